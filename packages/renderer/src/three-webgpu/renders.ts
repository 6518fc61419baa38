import type { Camera, Group, Object3D } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import type { Host } from '../hosts/host.js';
import type { DrawingDevice } from '../planning/device.js';
import type { DrawnObject } from '../three/drawn-object.js';
import { objectsOf } from '../three/render-list.js';
import type { Aim, Plan, Turns } from '../three/turns.js';
import { CoverRenders } from './draw-covers.js';
import {
  attachmentOf,
  type Draw,
  isInDirectPipeline,
  isOnWebGPU,
  keepBack,
  nestingOf,
  type RenderContext,
  renderListOf,
} from './internals.js';
import { SideRender } from './side-render.js';
import { fromBottom, readDepth, readTarget } from './targets.js';

/** Our part in a render that is under way. `later` are its draws that go over the flares. */
interface Joined extends Plan {
  later: Draw[];
}

/** As three sorts: by the order of the nearest group, and if that is 0 by the object's own. */
function orderOf(object: Object3D): number {
  let group = object.parent;
  while (group && !(group as Group).isGroup) group = group.parent;
  return group?.renderOrder || object.renderOrder;
}

/** Takes part in each render of one scene by a `WebGPURenderer`. */
export class Renders {
  readonly covers: CoverRenders;
  readonly #side: SideRender;
  /** By how deeply it is nested, whether a render is of our scene, and our part in it. */
  readonly #isOurs: boolean[] = [];
  readonly #joined: (Joined | undefined)[] = [];
  /** The game's own, which a `DirectRenderPipeline` hides while it renders. */
  #outputColorSpace: string;

  constructor(
    readonly host: Host<Object3D, Camera, DrawnObject, DrawingDevice>,
    readonly turns: Turns,
    readonly renderer: WebGPURenderer,
    readonly renderOrder: number,
  ) {
    this.#side = new SideRender(renderer);
    this.covers = new CoverRenders(renderer, this.#side, turns.scene, host.frames.reporter);
    this.#outputColorSpace = renderer.outputColorSpace;
  }

  /** Call it from the scene's `onBeforeRender`. */
  noteScene(): void {
    this.#isOurs[nestingOf(this.renderer)] = true;
  }

  #aimAt(context: RenderContext): Aim {
    const { renderer } = this;
    const { views } = this.host.frames;
    const isDirect = isInDirectPipeline(renderer);
    if (!isDirect) this.#outputColorSpace = renderer.outputColorSpace;
    return (entry, eye, isOneOfMany) => {
      const { height, viewportValue, scissor, scissorValue, renderTarget } = context;
      const ratio =
        !context.textures || 'isPostProcessingRenderTarget' in (renderTarget as object) ? renderer.getPixelRatio() : 1;
      views.configure(entry, readDepth(renderer, eye));
      views.configure(entry, readTarget(renderer, context, this.#outputColorSpace));
      views.configure(entry, {
        viewport:
          isOneOfMany && eye.viewport ? fromBottom(eye.viewport, height, ratio) : fromBottom(viewportValue, height),
        scissor: scissor ? fromBottom(scissorValue, height) : null,
      });
      entry.view.frame.isLogFromNear = true;
    };
  }

  /** Call it before the back end begins a render. */
  begin(context: RenderContext): void {
    const { renderer, turns } = this;
    const depth = nestingOf(renderer);
    const { camera, textures, renderTarget, viewportValue: viewport } = context;
    const { scene } = turns;
    const isOurs = this.#isOurs[depth];
    this.#isOurs[depth] = false;
    this.#joined[depth] = undefined;
    // A shadow map has an override material, and a depth prepass may have no colour at all.
    if (!isOurs || scene.overrideMaterial || textures?.length === 0) return;
    const isHeadset = renderer.xr.isPresenting && camera === renderer.xr.getCamera();
    const outerRenders = this.#joined.slice(0, depth).filter(Boolean).length;
    if (
      !turns.isChosen(
        camera,
        outerRenders,
        isHeadset,
        !textures || 'isPostProcessingRenderTarget' in (renderTarget as object),
      )
    )
      return;

    const clears = context.clearColor || !!(scene.background ?? scene.backgroundNode);
    const plan = {
      ...turns.plan(camera, { target: textures && renderTarget, viewport, clears }, this.#aimAt(context)),
      later: [],
    };
    const list = renderListOf(renderer, scene, camera);
    turns.start(plan, list && objectsOf(list));
    this.#joined[depth] = plan;
    if (plan.draws && this.renderOrder < Infinity)
      keepBack(renderer, (object) => orderOf(object) > this.renderOrder, plan.later);
  }

  /** Call it when three has submitted a render's draws, and has yet to read the picture. */
  finish(context: RenderContext): void {
    const { host, renderer } = this;
    const plan = this.#joined[nestingOf(renderer)];
    if (!plan) return;
    const { camera } = context;
    plan.picture.isRendering = false;
    for (const { eye, entry, covers } of plan.turns) {
      if (!host.needsFinish(entry, covers, plan.draws)) continue;
      if (isOnWebGPU(renderer)) entry.view.frame.target = attachmentOf(renderer, context);
      host.finish(entry, covers, (all) => this.covers.draw(all, eye), plan.draws);
    }
    if (!plan.later.length) return;
    this.#side.run(camera, false, () => {
      for (const draw of plan.later) this.#side.draw(...draw);
    });
  }
}
