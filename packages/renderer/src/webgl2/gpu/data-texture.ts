import { DATA_WIDTH, DataList } from '../../planning/data-list.js';
import type { Scope } from './scope.js';

/** A `DataList` for `data-texture.glsl`. An upload rebinds the active unit, so do it before you set a program's samplers. */
export class DataTexture extends DataList<WebGLTexture> {
  readonly #scope: Scope;

  constructor(scope: Scope) {
    super();
    this.#scope = scope;
  }

  protected replace(rows: number): WebGLTexture {
    this.#scope.free(this.texture);
    return this.#scope.texture(this.#scope.gl.RGBA32F, DATA_WIDTH, rows);
  }

  protected write(x: number, y: number, width: number, rows: number, data: Float32Array, from: number): void {
    const { gl } = this.#scope;
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, rows, gl.RGBA, gl.FLOAT, data, from);
  }
}
