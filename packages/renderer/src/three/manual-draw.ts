import type { ViewOutput } from 'ecs-flare';
import { type Camera, type Light, type Object3D, type RenderTarget, Scene, Vector4, WebGLRenderTarget } from 'three';
import type { TileJobs } from '../adapter/engine-draws.js';
import { bindingOf } from './bound-target.js';
import { type DrawnObject, isShared, withFields } from './drawn-object.js';
import type { EyeSteps } from './eye-steps.js';
import { resolvedFramebufferOf } from './internals.js';
import type { Eye } from './render-planner.js';
import { uploadProxyOf } from './upload-proxy.js';
import { isScreen } from './view-state.js';
import { isMultisampled } from './webgl-state.js';

/** Measures and draws outside the scene's renders, for `draw` and for a composer's pass. */
export class ManualDraw {
  /** What the scene was last rendered into, for the methods that read it. */
  #sceneTarget: RenderTarget | null = null;
  readonly #sceneViewport = new Vector4();
  /** three only draws inside a render. This one draws nothing, into a pixel of our own. */
  #side: { scene: Scene; target: WebGLRenderTarget } | undefined;

  constructor(readonly steps: EyeSteps) {}

  /** Call it for each render of the scene by a chosen camera. */
  noteRender(target: RenderTarget | null, viewport: Vector4): void {
    this.#sceneTarget = target;
    this.#sceneViewport.copy(viewport);
  }

  /** Runs `work` inside a render that has uploaded some tiles' objects, and has the scene's lights for their shaders. */
  #inSideRender(camera: Camera, tiles: TileJobs<DrawnObject>, work: () => void): void {
    const { renderer, planner } = this.steps;
    this.#side ??= { scene: new Scene(), target: new WebGLRenderTarget(1, 1, { depthBuffer: false }) };
    const { scene, target } = this.#side;
    const objects = new Set<Object3D>(tiles.flatMap(({ items }) => items.map(({ object }) => object)));
    planner.scene.traverseVisible((object) => {
      if ((object as Light).isLight && object.layers.test(camera.layers)) objects.add(object);
    });
    const fields = { children: [...objects].map(uploadProxyOf), matrixWorldAutoUpdate: false, onAfterRender: work };
    const bound = bindingOf(renderer);
    renderer.setRenderTarget(target);
    try {
      withFields(scene, fields, () =>
        withFields(renderer.shadowMap, { autoUpdate: false, needsUpdate: false }, () =>
          withFields(renderer.xr, { enabled: false }, () =>
            withFields(renderer.info, { autoReset: false }, () => renderer.render(scene, camera)),
          ),
        ),
      );
    } finally {
      renderer.setRenderTarget(...bound);
    }
  }

  #drawTiles(eye: Eye, tiles: TileJobs<DrawnObject>): { isComplete: true } {
    const { steps } = this;
    this.#inSideRender(eye.camera, tiles, () =>
      steps.drawTiles(eye, tiles, {
        isShared: (material) => isShared(steps.planner.scene, material),
        isMultisampled: isMultisampled(steps.renderer, this.#sceneTarget),
      }),
    );
    return { isComplete: true };
  }

  /** A view's `target` for one of three's. With several samples a pixel, it is the resolved picture. */
  #framebufferOf(target: RenderTarget | null): object {
    return { framebuffer: target && (resolvedFramebufferOf(this.steps.renderer, target) ?? null) };
  }

  /**
   * Draws a camera's flares over the bound target. `paint` runs when only that is left to do, so that a picture which it
   * puts there and the flares share one pass.
   */
  draw(camera: Camera, output: ViewOutput | undefined, paint?: () => void): void {
    const { steps } = this;
    const bound = steps.renderer.getRenderTarget();
    const describe = (eye: Eye): void => {
      steps.describe(eye, isScreen(bound) ? null : bound, this.#sceneTarget, output);
      if (bound?.samples) eye.pass.view.frame.target = this.#framebufferOf(bound);
    };
    const eyes = steps.planner.planDraw(camera, describe);
    for (const eye of eyes) {
      const { pass, index } = eye;
      if (pass.progress === 'queued' && pass.readsScene && this.#sceneViewport.width) {
        if (index < 0) pass.configure({ viewport: this.#sceneViewport.toArray() });
        pass.view.frame.target = this.#framebufferOf(this.#sceneTarget);
      }
      pass.finish((tiles) => this.#drawTiles(eye, tiles), false);
    }
    paint?.();
    for (const eye of eyes) {
      describe(eye);
      eye.pass.draw();
    }
  }

  dispose(): void {
    this.#side?.target.dispose();
  }
}
