// A full-screen GUI is a `Layer`, which Babylon.js draws before its post-processes. Flares that come after those must
// leave it on top, so the layers are drawn once more, alone, on white. What they leave of that is their transmittance.
import type { AbstractEngine, Camera, Layer, RenderTargetWrapper, Scene } from '@babylonjs/core';
import type { Paint } from '../planning/darken.js';
import type { Size } from '../planning/rects.js';
import { beforeEachDraw, deviceTextureOf } from './internals.js';

/** The foreground layers that a camera's picture has. With `isBeforeLateLayers`, not those that skip the post-processes. */
export function layersInPicture(scene: Scene, camera: Camera, isBeforeLateLayers: boolean): Layer[] {
  const { frameGraph, layers = [] } = scene as Partial<Scene>;
  if (frameGraph)
    return frameGraph.tasks.flatMap((task) =>
      task.disabled ? [] : ((task as { gui?: { layer: Layer | null } }).gui?.layer ?? []),
    );
  return layers.filter(
    (layer) =>
      layer.isEnabled &&
      !layer.isBackground &&
      !layer.renderOnlyInRenderTargetTextures &&
      layer.layerMask & camera.layerMask &&
      (layer.applyPostProcess || !isBeforeLateLayers),
  );
}

/** How one back end has Babylon draw layers into a target of ours. */
export interface LayerBackEnd {
  /** Runs `work` with another target bound, and then puts back the target and the blend. */
  aside(target: RenderTargetWrapper, work: () => void): void;
  /** Called just before each draw, to set the blend of `darken`. */
  darken(paint: Paint): void;
}

/** The target that layers are drawn into alone. */
export class LayerTarget {
  #target: RenderTargetWrapper | null = null;

  constructor(
    readonly engine: AbstractEngine,
    readonly backEnd: LayerBackEnd,
  ) {}

  /** Draws some layers as a camera has them in a picture of some size, and returns the device's texture with their transmittance. */
  draw(layers: Layer[], camera: Camera, size: Size): object | null {
    const { engine, backEnd } = this;
    if (this.#target?.width !== size.width || this.#target.height !== size.height) {
      this.dispose();
      this.#target = engine.createRenderTargetTexture(size, { generateDepthBuffer: false, label: 'ecs-flare' });
    }
    const target = this.#target;
    backEnd.aside(target, () => {
      engine.clear({ r: 1, g: 1, b: 1, a: 1 }, true, false, false);
      engine.setViewport(camera.viewport);
      const stop = beforeEachDraw(engine, (paint) => backEnd.darken(paint));
      try {
        for (const layer of layers) layer.render();
      } finally {
        stop();
      }
    });
    return deviceTextureOf({ getInternalTexture: () => target.texture });
  }

  dispose(): void {
    this.#target?.dispose();
    this.#target = null;
  }
}
