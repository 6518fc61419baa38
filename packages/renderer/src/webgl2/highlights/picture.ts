import type { ViewFrame } from 'ecs-flare/internal';
import { colorSourceOf } from '../gpu/color-source.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';

const floatTextures = /* @__PURE__ */ new WeakMap<WebGLTexture, boolean>();

/** Whether one of the game's textures can hold more than white. It is inspected once, since that waits. */
function holdsFloats({ gl, scope }: Gpu, texture: WebGLTexture): boolean {
  if (!floatTextures.has(texture)) {
    const framebuffer = scope.framebuffer(texture);
    const bits: number = gl.getParameter(gl.RED_BITS);
    scope.free(framebuffer);
    // Floats that cannot be drawn into have no bits to tell.
    floatTextures.set(texture, !bits || bits > 10);
  }
  return floatTextures.get(texture) as boolean;
}

/** The scene's picture for one view, as a shader can read it. */
export class Picture {
  #copy?: { texture: WebGLTexture; framebuffer: WebGLFramebuffer; shape: string };

  constructor(readonly scope: Scope) {}

  /** The view's `colorTexture`, or else a copy of its target. Null if that stops at white. */
  read(gpu: Gpu, { colorTexture, viewport }: ViewFrame): WebGLTexture | null {
    if (colorTexture) return holdsFloats(gpu, colorTexture) ? colorTexture : null;
    const { gl } = gpu;
    const { scope } = this;
    const { isFloat, resolvesAs } = colorSourceOf(gpu);
    if (!isFloat) return null;
    const format = resolvesAs || gl.RGBA16F;
    const [x, y] = viewport;
    const [right, top] = [Math.max(x + viewport[2], 1), Math.max(y + viewport[3], 1)];
    const shape = `${format} ${right} ${top}`;
    if (this.#copy?.shape !== shape) {
      scope.free(this.#copy?.texture);
      scope.free(this.#copy?.framebuffer);
      const texture = scope.texture(format, right, top);
      this.#copy = { texture, framebuffer: scope.framebuffer(texture), shape };
    }
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gpu.target);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#copy.framebuffer);
    gl.blitFramebuffer(x, y, right, top, x, y, right, top, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    return this.#copy.texture;
  }
}
