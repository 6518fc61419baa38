import { setCamera } from 'ecs-flare';
import { type Camera, type Layers, type Object3D, Vector4, type WebGLRenderer } from 'three';
import type { Covers } from '../hosts/engine-draws.js';
import type { WebGL2Host } from '../webgl2-host/webgl2-host.js';
import { drawCovers } from './draw-covers.js';
import type { DrawnObject } from './drawn-object.js';
import { objectsOf, type RenderList, standInFor, takeTurn, whenSorted } from './render-list.js';
import type { Aim, Turn, Turns } from './turns.js';
import { readTarget, readViewport } from './webgl-state.js';

/** Takes part in each render of one scene by a `WebGLRenderer`. */
export class Renders {
  readonly #viewport = new Vector4();

  constructor(
    readonly host: WebGL2Host<Object3D, Camera, DrawnObject>,
    readonly turns: Turns,
    readonly renderer: WebGLRenderer,
    readonly renderOrder: number,
  ) {}

  readonly aim: Aim = (entry, eye, isOneOfMany) => {
    const { views } = this.host.frames;
    const viewport = (isOneOfMany && eye.viewport) || readViewport(this.renderer, this.#viewport);
    views.configure(entry, readTarget(this.renderer, eye));
    views.configure(entry, { viewport: viewport.toArray() });
  };

  #takeTurn({ eye, entry, covers }: Turn, list: RenderList, draws: boolean): void {
    const { host, renderer } = this;
    if (!entry.view.frame.lightCount) return;
    this.aim(entry, eye, false);
    // three gives a camera its reversed projection at the first draw.
    if (covers) setCamera(entry.view, eye.matrixWorldInverse.elements, eye.projectionMatrix.elements);
    const drawInto = (all: Covers<DrawnObject>): undefined =>
      host.drawCovers(entry, all, (framebuffer) => {
        const viewport = readViewport(renderer, this.#viewport);
        const render = { renderer, scene: this.turns.scene, eye, list, viewport };
        drawCovers({ ...render, scissor: host.guest.scissor, reporter: host.frames.reporter }, all, framebuffer);
      });
    host.finish(entry, covers, drawInto, draws);
  }

  /** Call it when a render has its list, and has yet to fill it. */
  join(camera: Camera, list: RenderList, depth: number): void {
    const { host, renderer, turns } = this;
    const { scene } = turns;
    const target = renderer.getRenderTarget();
    if (!turns.isChosen(camera, depth, renderer.xr.isPresenting && camera === renderer.xr.getCamera(), !target)) return;
    const clears = (renderer.autoClear && renderer.autoClearColor) || !!scene.background;
    const plan = turns.plan(camera, { target, viewport: readViewport(renderer, this.#viewport), clears }, this.aim);

    // For a light at the picture's edge, three must be made to upload the occluders that it is about to cull.
    const isListed = plan.turns.every((turn) => turn.isListed);
    if (!isListed) turns.start(plan, null);
    const drawn = new Set(
      plan.turns.flatMap(({ covers }) => covers?.flatMap(({ items }) => items.map(({ object }) => object)) ?? []),
    );
    const own = scene.children.length;
    for (const object of drawn) scene.children.push(standInFor(object));

    whenSorted(renderer, list, () => {
      scene.children.splice(own, drawn.size);
      if (isListed) turns.start(plan, objectsOf(list));
      takeTurn(list, this.renderOrder, (layers: Layers) => {
        plan.picture.isRendering = false;
        const turn = plan.turns.find(({ eye }) => eye.layers === layers);
        if (turn) host.frames.attempt(() => this.#takeTurn(turn, list, plan.draws));
      });
    });
  }
}
