// A full-screen GUI is a `Layer`, which Babylon.js draws before its post-processes. Flares that come after those must
// leave it on top, so the layers are drawn once more, alone, and their alpha hides the flares.
import type { AbstractEngine, Camera, Layer, RenderTargetWrapper, Scene } from '@babylonjs/core';
import { deviceTextureOf } from './internals.js';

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

/** Runs `work` with another target bound, and then puts back what was. */
export type Aside = (target: RenderTargetWrapper, work: () => void) => void;

/** The target that layers are drawn into alone. */
export class LayerTarget {
  #target: RenderTargetWrapper | null = null;

  constructor(
    readonly engine: AbstractEngine,
    readonly aside: Aside,
  ) {}

  /** Draws some layers as a camera has them in the bound target, and returns the device's texture with their alpha. */
  draw(layers: Layer[], camera: Camera): object | null {
    const { engine } = this;
    const size = { width: engine.getRenderWidth(), height: engine.getRenderHeight() };
    if (this.#target?.width !== size.width || this.#target.height !== size.height) {
      this.dispose();
      this.#target = engine.createRenderTargetTexture(size, { generateDepthBuffer: false, label: 'ecs-flare' });
    }
    const target = this.#target;
    this.aside(target, () => {
      engine.clear({ r: 0, g: 0, b: 0, a: 0 }, true, false, false);
      engine.setViewport(camera.viewport);
      for (const layer of layers) layer.render();
    });
    return deviceTextureOf({ getInternalTexture: () => target.texture });
  }

  dispose(): void {
    this.#target?.dispose();
    this.#target = null;
  }
}
