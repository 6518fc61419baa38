import type { Gpu } from './gpu.js';
import type { Scope, Texture } from './scope.js';
import { type Attachment, viewOf } from './target.js';

/** Lets a shader read the game's picture, through a copy if it cannot be sampled. */
export class Picture {
  #copy?: Texture;

  constructor(readonly scope: Scope) {}

  /** Throws if it cannot be copied either. The error names the `reader`, and the view's `option` that would serve it too. */
  read(
    gpu: Gpu,
    { picture, layer = 0 }: Pick<Attachment, 'picture' | 'layer'>,
    reader: string,
    option: string,
  ): GPUTextureView {
    const usage = picture?.usage ?? 0;
    // Compatibility mode cannot bind one layer of an array.
    if (picture?.depthOrArrayLayers === 1 && usage & GPUTextureUsage.TEXTURE_BINDING) return viewOf(picture);
    if (!(picture && usage & GPUTextureUsage.COPY_SRC)) {
      throw new Error(
        `ecs-flare: ${reader} cannot read this target. Give the view a ${option}, or the target the usage TEXTURE_BINDING or COPY_SRC.`,
      );
    }
    const { format, width, height } = picture;
    const old = this.#copy?.texture;
    if (!this.#copy || old?.format !== format || old.width !== width || old.height !== height) {
      this.scope.free(old);
      this.#copy = this.scope.texture(format, width, height);
    }
    gpu.encoder.copyTextureToTexture({ texture: picture, origin: [0, 0, layer] }, this.#copy, [width, height]);
    return this.#copy.view;
  }
}
