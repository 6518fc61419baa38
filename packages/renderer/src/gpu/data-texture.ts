import type { Scope } from './scope.js';

/** Texels in a row of a data texture. `data-texture.glsl` has the same number. */
export const DATA_WIDTH = 1024;

/** A list of vec4 for shaders to read with `fetch` of `data-texture.glsl`. It grows by itself. */
export class DataTexture {
  texture: WebGLTexture | null = null;
  #rows = 0;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Makes room for `texels`, and returns true when that dropped the contents. */
  reserve(texels: number): boolean {
    const rows = Math.ceil(texels / DATA_WIDTH) || 1;
    if (rows <= this.#rows) return false;
    this.#rows = 2 ** Math.ceil(Math.log2(rows));
    this.#scope.free(this.texture);
    this.texture = this.#scope.texture(this.#scope.gl.RGBA32F, DATA_WIDTH, this.#rows);
    return true;
  }

  /**
   * Writes the first `texels` vec4 of `data`, from texel `at` on, and returns the texture.
   * It rebinds the active unit, so upload before you set a program's samplers.
   */
  upload(data: Float32Array, texels: number, at = 0): WebGLTexture {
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
