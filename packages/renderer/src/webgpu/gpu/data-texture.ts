import { DATA_WIDTH, DataList } from '../../planning/data-list.js';
import type { Scope, Texture } from './scope.js';

/** A `DataList` for `fetch` of `texels.wgsl`. Uploads land before the commands of a submit, so use each once in one. */
export class DataTexture extends DataList<Texture> {
  constructor(readonly scope: Scope) {
    super();
  }

  protected replace(rows: number): Texture {
    this.scope.free(this.texture?.texture);
    return this.scope.texture('rgba32float', DATA_WIDTH, rows);
  }

  protected write(x: number, y: number, width: number, rows: number, data: Float32Array, from: number): void {
    // A browser may copy all that it is handed, and the array has room to spare.
    const part = data.subarray(from, from + width * rows * 4) as Float32Array<ArrayBuffer>;
    this.scope.device.queue.writeTexture(
      { texture: this.texture.texture, origin: [x, y] },
      part,
      { bytesPerRow: width * 16 },
      [width, rows],
    );
  }
}
