import { powerOfTwo } from 'ecs-flare/internal';
import type { Scope, Texture } from './scope.js';

/** A texture to draw into, which only ever grows. */
export class Surface implements Texture {
  texture!: GPUTexture;
  view!: GPUTextureView;
  width = 0;
  height = 0;

  constructor(
    readonly scope: Scope,
    readonly format: GPUTextureFormat,
  ) {}

  /** Makes room for `width` by `height` texels. Growing drops the contents. */
  reserve(width: number, height: number): this {
    if (width <= this.width && height <= this.height) return this;
    this.scope.free(this.texture);
    this.width = Math.max(this.width, powerOfTwo(width));
    this.height = Math.max(this.height, powerOfTwo(height));
    return Object.assign(this, this.scope.texture(this.format, this.width, this.height));
  }
}
