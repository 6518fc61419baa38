import { setCamera } from 'ecs-flare';
import { type Camera, type Layers, type RenderTarget, Vector4 } from 'three';
import type { EyeSteps } from './eye-steps.js';
import { takeItemsAbove } from './in-scene/render-order.js';
import type { ManualDraw } from './manual-draw.js';
import { appendCallback, objectsOf, onRenderList, type RenderList, usersOf, whenSorted } from './render-list.js';
import type { Eye, Plan } from './render-planner.js';
import { uploadProxyOf } from './upload-proxy.js';
import { isScreen } from './view-state.js';
import { isMultisampled, readViewport } from './webgl-state.js';

/** What is kept of a render from its beginning to its end. */
interface Joined {
  /** As in `Destination`. */
  target: RenderTarget | null;
  /** True if three takes it to the screen through a buffer and an output step of its own, which the flares wait for. */
  hasOutputStep: boolean;
  list: RenderList;
}

/** Takes part in each render of one scene by a `WebGLRenderer`. */
export class Renders {
  /** What the game had bound when it called `render`, which may then bind a buffer of its own. */
  gamesTarget: RenderTarget | null | undefined;
  readonly #viewport = new Vector4();
  /** The plans whose flares are still to be drawn. */
  readonly #pending = new WeakMap<Plan, Joined>();

  constructor(
    readonly steps: EyeSteps,
    readonly manual: ManualDraw,
    readonly renderOrder: number,
  ) {}

  /** Call it from the scene's `onBeforeRender`. */
  begin(camera: Camera): void {
    const { steps, gamesTarget } = this;
    const { adapter, renderer, planner } = steps;
    const { scene } = planner;
    const bound = renderer.getRenderTarget();
    this.gamesTarget = undefined;
    const isRedirected = gamesTarget !== undefined && gamesTarget !== bound;
    const hasOutputStep = isRedirected && adapter.placement !== 'scene' && this.renderOrder === Infinity;
    const target = hasOutputStep || isScreen(bound) ? null : bound;
    const plan = planner.begin(
      {
        camera,
        target,
        viewport: readViewport(renderer, this.#viewport),
        clears: (renderer.autoClear && renderer.autoClearColor) || !!scene.background,
        isHeadset: renderer.xr.isPresenting && camera === renderer.xr.getCamera(),
        replacesOutput: false,
      },
      (eye) => steps.describe(eye, target, bound),
    );
    if (planner.isInChosenRender) this.manual.noteRender(bound, this.#viewport);
    if (!plan?.eyes.length) return;
    onRenderList(renderer, scene, (list) =>
      adapter.sync.reporter.attempt(() => this.#join(plan, { target, hasOutputStep, list })),
    );
  }

  /** Call it when the render has its list, and has yet to fill it. */
  #join(plan: Plan, joined: Joined): void {
    const { adapter, renderer, planner } = this.steps;
    const { reporter } = adapter.sync;
    const { scene } = planner;
    const { list } = joined;
    this.#pending.set(plan, joined);

    // For a light at the picture's edge, three must be made to upload the occluders that it is about to cull.
    if (!plan.canUseList) for (const { pass } of plan.eyes) pass.queue(null);
    const queued = plan.eyes.flatMap(({ pass }) => (pass.progress === 'queued' ? pass.engineTiles : []));
    const drawn = new Set(queued.flatMap(({ items }) => items.map(({ object }) => object)));
    const ownCount = scene.children.length;
    for (const object of drawn) scene.children.push(uploadProxyOf(object));

    whenSorted(renderer, list, () => {
      scene.children.splice(ownCount, drawn.size);
      reporter.attempt(() => {
        for (const { pass } of plan.eyes) {
          pass.queue(objectsOf(list));
          pass.measureAhead();
        }
      });
      const above = takeItemsAbove(list, this.renderOrder);
      appendCallback(list, (layers: Layers) => {
        const eye = plan.eyes.find(({ camera }) => camera.layers === layers);
        if (!joined.hasOutputStep) this.#pending.delete(plan);
        if (eye) reporter.attempt(() => this.#finish(eye, joined, plan.draws && !joined.hasOutputStep));
      });
      list.transparent.push(...above);
    });
  }

  #finish(eye: Eye, { target, list }: Joined, draws: boolean): void {
    const { steps } = this;
    const { renderer } = steps;
    const { camera, pass } = eye;
    if (!pass.hasWork(draws)) return;
    const bound = renderer.getRenderTarget();
    steps.describe(eye, target, bound);
    // three gives a camera its reversed projection at the first draw.
    if (pass.progress === 'queued')
      setCamera(pass.view, camera.matrixWorldInverse.elements, camera.projectionMatrix.elements);
    pass.finish(
      (tiles) =>
        steps.drawTiles(eye, tiles, {
          isShared: (material) => usersOf(list, material) > 1,
          isMultisampled: isMultisampled(renderer, bound),
        }),
      draws,
    );
  }

  /** Call it from the scene's `onAfterRender`, which follows three's output step. */
  end(camera: Camera): void {
    const plan = this.steps.planner.end(camera);
    const joined = plan && this.#pending.get(plan);
    // With a `RenderPass` among its effects, three skips its own list, and that pass renders the scene.
    if (joined && this.steps.adapter.placement === 'auto')
      for (const eye of plan.eyes) this.#finish(eye, joined, plan.draws);
  }
}
