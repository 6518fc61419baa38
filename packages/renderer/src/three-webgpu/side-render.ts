import { BufferGeometry, type Camera, Mesh, MeshBasicMaterial, Scene } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { withFields } from '../planning/with-fields.js';
import type { Draw } from './internals.js';

/** A render of ours inside one of the game's, in which we hand three each draw ourselves. */
export class SideRender {
  /** It has no lights and no background, and one mesh that is never drawn but gets our callback called. */
  readonly #scene = new Scene().add(
    Object.assign(new Mesh(new BufferGeometry(), new MeshBasicMaterial()), { frustumCulled: false }),
  );

  constructor(readonly renderer: WebGPURenderer) {
    this.#scene.children[0].layers.enableAll();
  }

  /** Renders into the current target. `drawAll` gets the arguments that three would have drawn our mesh with. */
  run(camera: Camera, clears: boolean, drawAll: (...draw: Draw) => void): void {
    const { renderer } = this;
    const theirs = renderer.getRenderObjectFunction();
    let isDue = true;
    // A reflector's material may render this scene again, and gets nothing.
    const drawOnce = (...draw: Draw): void => {
      if (!isDue) return;
      isDue = false;
      drawAll(...draw);
    };
    renderer.setRenderObjectFunction(drawOnce as never);
    const settings = {
      autoClear: clears,
      autoClearColor: true,
      autoClearDepth: true,
      autoClearStencil: true,
      opaque: true,
      sortObjects: false,
    };
    try {
      withFields(renderer, settings, () => renderer.render(this.#scene, camera));
    } finally {
      renderer.setRenderObjectFunction(theirs);
    }
  }

  /** Has three draw one part of an object. */
  draw(...draw: Draw): void {
    (this.renderer.renderObject as (...draw: unknown[]) => void).apply(this.renderer, draw);
  }
}
