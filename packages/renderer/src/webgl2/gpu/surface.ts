import { powerOfTwo } from 'ecs-flare/internal';
import type { Scope } from './scope.js';

/** A texture with its framebuffer, which only ever grows. */
export class Surface {
  texture!: WebGLTexture;
  framebuffer!: WebGLFramebuffer;
  width = 0;
  height = 0;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Makes room for `width` by `height` texels. Growing drops the contents. */
  reserve(format: GLenum, width: number, height: number, filter?: GLenum): this {
    if (width <= this.width && height <= this.height) return this;
    const scope = this.#scope;
    scope.free(this.texture);
    scope.free(this.framebuffer);
    this.width = Math.max(this.width, powerOfTwo(width));
    this.height = Math.max(this.height, powerOfTwo(height));
    this.texture = scope.texture(format, this.width, this.height, filter);
    this.framebuffer = scope.framebuffer(this.texture);
    return this;
  }
}
