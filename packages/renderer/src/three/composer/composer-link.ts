import type { ViewOutput } from 'ecs-flare';
import { reject } from 'ecs-flare/internal';
import type { Material, Mesh, Object3D, ShaderMaterial, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { DrawOptions } from '../../adapter/attached-flares.js';
import { checkDrawOptions } from '../../adapter/draw-options.js';
import { wrapMethod } from '../../planning/wrap-method.js';
import { ThreeWebGLAdapter } from '../adapter.js';
import { type Conversion, CopyPass } from './copy-pass.js';

/** The material of a full-screen pass, which renders one mesh or a scene that holds only that. */
const materialOf = (rendered: Object3D): Partial<ShaderMaterial> | undefined =>
  ((rendered.children.length === 1 ? rendered.children[0] : rendered) as Mesh).material as ShaderMaterial | undefined;

/** What the passes of both composers share: their tie to the flares, and the steps that they draw with. */
export class ComposerLink {
  /** Whether a pass has made display values of the scene's light in this frame, as far as its shader tells. */
  isFinished = false;
  readonly #copy = new CopyPass();
  readonly #matches = new WeakMap<Material, { source: string; finishes: boolean }>();
  #flares: ThreeWebGLAdapter | null = null;
  #undo: (() => void)[] = [];

  /** A composer does not tell a pass what came before it. `finishing` matches the shaders that finish the picture. */
  constructor(
    readonly finishing: RegExp,
    readonly options: DrawOptions,
  ) {
    checkDrawOptions('FlarePass', options);
  }

  #finishes(material: ShaderMaterial): boolean {
    const source = material.fragmentShader;
    if (this.#matches.get(material)?.source !== source)
      this.#matches.set(material, { source, finishes: this.finishing.test(source) });
    return !!this.#matches.get(material)?.finishes;
  }

  /** Makes the pass the one place where some flares are drawn, until `unbind`. */
  bind(flares: unknown): void {
    if (!(flares instanceof ThreeWebGLAdapter))
      reject('flares', flares, 'from attachFlares of @ecs-flare/renderer/three, for a WebGLRenderer');
    const { placement, renderer, planner } = flares;
    this.#flares = flares;
    flares.placement = 'manual';
    this.#undo = [
      () => Object.assign(flares, { placement }),
      wrapMethod(renderer, 'render', (rendered) => {
        const material = materialOf(rendered);
        if (rendered === planner.scene) this.isFinished &&= !!planner.scene.overrideMaterial;
        else if (material?.fragmentShader && this.#finishes(material as ShaderMaterial)) this.isFinished = true;
      }),
    ];
  }

  unbind(): void {
    for (const step of this.#undo.splice(0)) step();
    this.#flares = null;
  }

  /** Whether `draw` may change the picture. */
  get isActive(): boolean {
    return !!this.#flares?.enabled;
  }

  /** Copies one buffer into another, or with null to the screen. */
  copy(renderer: WebGLRenderer, from: WebGLRenderTarget, to: WebGLRenderTarget | null, conversion: Conversion): void {
    renderer.setRenderTarget(to);
    this.#copy.render(renderer, from.texture, conversion);
  }

  /** Draws the flares into a buffer's texture. A multisampled buffer's samples do not get them. */
  draw(renderer: WebGLRenderer, buffer: WebGLRenderTarget, output: ViewOutput): void {
    renderer.setRenderTarget(buffer);
    this.#flares?.draw(undefined, { output });
  }

  /** Copies a buffer to the screen, and draws the flares over it in the same pass. */
  present(renderer: WebGLRenderer, buffer: WebGLRenderTarget, conversion: Conversion): void {
    const flares = this.#flares;
    let isPainted = false;
    const paint = (): void => {
      isPainted = true;
      this.copy(renderer, buffer, null, conversion);
    };
    renderer.setRenderTarget(null);
    if (flares) {
      flares.paint = paint;
      flares.draw();
      flares.paint = undefined;
    }
    if (!isPainted) paint();
  }

  dispose(): void {
    this.unbind();
    this.#copy.dispose();
  }
}
