import type { ViewOutput } from 'ecs-flare';
import { reject } from 'ecs-flare/internal';
import type { Material, Scene, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { DrawOptions } from '../../adapter/attached-flares.js';
import { checkDrawOptions } from '../../adapter/draw-options.js';
import { wrapMethod } from '../../planning/wrap-method.js';
import { ThreeWebGLAdapter } from '../adapter.js';
import { fullScreenMeshOf } from '../full-screen-pass.js';
import { type Conversion, CopyPass } from './copy-pass.js';

/** Tells whether a pass's material makes display values of the scene's light. */
export type Finishes = (material: Material) => boolean;

/**
 * A composer does not tell a pass what came before it, so this watches for a pass that finishes the scene's picture. It holds
 * the scene weakly, since a game may drop a composer without disposing of its passes.
 */
function watchFinish(
  renderer: WebGLRenderer,
  scene: WeakRef<Scene>,
  finishes: Finishes,
): { isFinished: boolean; stop(): void } {
  const watch = {
    isFinished: false,
    stop: wrapMethod(renderer, 'render', (rendered, camera) => {
      if (rendered === scene.deref()) watch.isFinished &&= !!(rendered as Scene).overrideMaterial;
      else if (!watch.isFinished) {
        const mesh = fullScreenMeshOf(rendered, camera);
        watch.isFinished = !!mesh && finishes(mesh.material);
      }
    }),
  };
  return watch;
}

/** What the passes of both composers share: their tie to the flares, and the steps that they draw with. */
export class ComposerLink {
  readonly #copy = new CopyPass();
  #flares: ThreeWebGLAdapter | null = null;
  #watch: ReturnType<typeof watchFinish> | null = null;

  constructor(
    readonly finishes: Finishes,
    readonly options: DrawOptions,
  ) {
    checkDrawOptions('FlarePass', options);
  }

  bind(flares: unknown): void {
    if (!(flares instanceof ThreeWebGLAdapter))
      reject('flares', flares, 'from attachFlares of @ecs-flare/renderer/three, for a WebGLRenderer');
    this.#flares = flares;
    this.#watch = watchFinish(flares.renderer, new WeakRef(flares.renders.eyes.scene), this.finishes);
  }

  /** What the picture holds at the pass's place. Call it once in each frame. */
  takeOutput(): ViewOutput {
    const isFinished = this.#watch?.isFinished;
    if (this.#watch) this.#watch.isFinished = false;
    return this.options.output ?? (isFinished ? 'srgb' : 'linear');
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

  /** Draws the flares into a buffer's texture, or with null on the screen. A multisampled buffer's samples do not get them. */
  draw(renderer: WebGLRenderer, buffer: WebGLRenderTarget | null, output?: ViewOutput): void {
    if (renderer.getRenderTarget() !== buffer) renderer.setRenderTarget(buffer);
    this.#flares?.renders.drawOwed(output);
  }

  /** Copies a buffer to the screen, and draws the flares over it. */
  present(renderer: WebGLRenderer, buffer: WebGLRenderTarget, conversion: Conversion): void {
    this.copy(renderer, buffer, null, conversion);
    this.draw(renderer, null);
  }

  dispose(): void {
    this.#watch?.stop();
    this.#flares = this.#watch = null;
    this.#copy.dispose();
  }
}
