import {
  type Camera,
  Color,
  type Material,
  type Mesh,
  type Object3D,
  type Texture,
  Vector2,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { darken } from '../planning/darken.js';
import { withFields } from '../planning/with-fields.js';
import { whileBound } from './bound-target.js';
import { readPaint, toMaterialFields } from './paint.js';

/** How much of a background the HUDs of a frame let through, for flares that must be drawn after them and lie under them. */
export class HudMask {
  readonly #target = new WebGLRenderTarget(1, 1, { stencilBuffer: true });

  constructor(readonly renderer: WebGLRenderer) {}

  /** Renders a HUD once more, so that it darkens the mask. The first of a frame starts from white. */
  add(hud: Object3D, camera: Camera, isFirst: boolean): Texture {
    const { renderer } = this;
    const target = this.#target;
    const { x, y } = renderer.getDrawingBufferSize(new Vector2());
    const [color, alpha] = [renderer.getClearColor(new Color()), renderer.getClearAlpha()];
    const materials = new Set<Material>();
    hud.traverseVisible((object) => {
      for (const material of [(object as Mesh).material ?? []].flat()) materials.add(material);
    });
    let render = (): void => withFields(renderer, { autoClear: false }, () => renderer.render(hud, camera));
    for (const material of materials) {
      const fields = toMaterialFields(darken(readPaint(material, false), { passes: null, byDepth: false }));
      // What writes no colour in a HUD only masks its other parts.
      if (material.colorWrite) render = withFields.bind(null, material, fields, render);
    }
    target.setSize(x, y);
    target.scissorTest = false;
    whileBound(renderer, target, () => {
      renderer.setClearColor(0xffffff, 1);
      renderer.clear(isFirst);
      renderer.setClearColor(color, alpha);
    });
    renderer.getViewport(target.viewport).multiplyScalar(renderer.getPixelRatio()).floor();
    renderer.getScissor(target.scissor).multiplyScalar(renderer.getPixelRatio()).floor();
    target.scissorTest = renderer.getScissorTest();
    whileBound(renderer, target, () => withFields(renderer.info, { autoReset: false }, render));
    return target.texture;
  }

  dispose(): void {
    this.#target.dispose();
  }
}
