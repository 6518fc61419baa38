import { grow, powerOfTwo } from 'ecs-flare/internal';
import type { Scope } from './scope.js';

/** Texels in a row of a data texture. `data-texture.glsl` has the same number. */
export const DATA_WIDTH = 1024;

/** A list of vec4 for shaders to read with `fetch` of `data-texture.glsl`. It grows by itself. */
export class DataTexture {
  texture: WebGLTexture | null = null;
  #floats = new Float32Array();
  #rows = 0;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** An array to write `texels` vec4 into before `upload`. It is reused, and keeps its contents as it grows. */
  stage(texels: number): Float32Array {
    this.#floats = grow(this.#floats, texels * 4);
    return this.#floats;
  }

  /** Makes room for `texels`. Growing drops the contents. */
  reserve(texels: number): void {
    const rows = Math.ceil(texels / DATA_WIDTH) || 1;
    if (rows <= this.#rows) return;
    this.#rows = powerOfTwo(rows);
    this.#scope.free(this.texture);
    this.texture = this.#scope.texture(this.#scope.gl.RGBA32F, DATA_WIDTH, this.#rows);
  }

  /**
   * Writes the first `texels` vec4 of `data`, by default the staged ones, from texel `at` on, and returns the texture.
   * It rebinds the active unit, so upload before you set a program's samplers.
   */
  upload(texels: number, data: Float32Array = this.#floats, at = 0): WebGLTexture {
    const { gl } = this.#scope;
    this.reserve(at + texels);
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    for (let done = 0; done < texels; ) {
      const x = (at + done) % DATA_WIDTH;
      const width = Math.min(texels - done, DATA_WIDTH - x);
      const rows = x ? 1 : Math.floor((texels - done) / width);
      const y = Math.floor((at + done) / DATA_WIDTH);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, rows, gl.RGBA, gl.FLOAT, data, done * 4);
      done += width * rows;
    }
    return this.texture as WebGLTexture;
  }
}
