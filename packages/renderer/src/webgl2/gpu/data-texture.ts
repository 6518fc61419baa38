import { DATA_WIDTH, DataList } from '../../planning/data-list.js';
import type { Scope } from './scope.js';

const createUploadBuffer = (scope: Scope): WebGLBuffer => scope.own(scope.gl.createBuffer(), scope.gl.deleteBuffer);

/**
 * A `DataList` for `data-texture.glsl`. An upload may rebind a unit, so do it before you set a program's samplers.
 *
 * It goes through an unpack buffer. To write from memory into a texture that a frame under way has drawn with, ANGLE on Metal,
 * and so Safari, waits for that frame: see `replaceRegion` in https://github.com/google/angle/blob/main/src/libANGLE/renderer/metal/mtl_resources.mm
 */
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
    const { gl, bindings } = this.#scope;
    bindings.bindToWrite(this.texture, this.#scope.root.once(createUploadBuffer));
    gl.bufferData(gl.PIXEL_UNPACK_BUFFER, data, gl.STREAM_DRAW, from, width * rows * 4);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, rows, gl.RGBA, gl.FLOAT, 0);
  }
}
