import { grow, powerOfTwo } from 'ecs-flare/internal';

/** Texels in a row of a data texture. The shaders' `fetch` has the same number. */
export const DATA_WIDTH = 1024;

/** A list of vec4 in a texture, for shaders to read with `fetch`. It grows by itself. */
export abstract class DataList<Texture = unknown> {
  texture!: Texture;
  #floats = new Float32Array();
  #rows = 0;
  /** What `update` has put into the texture. NaN where that is not known. */
  #uploaded = new Float32Array();

  /** Frees the texture, and returns one of `rows`. */
  protected abstract replace(rows: number): Texture;
  /** Writes a rectangle of texels from `data`, starting at its number `from`. */
  protected abstract write(x: number, y: number, width: number, rows: number, data: Float32Array, from: number): void;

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
    this.texture = this.replace(this.#rows);
    this.#uploaded = new Float32Array();
  }

  /** Writes the first `texels` vec4 of `data`, by default the staged ones, from texel `at` on, and returns the texture. */
  upload(texels: number, data: Float32Array = this.#floats, at = 0): Texture {
    this.reserve(at + texels);
    for (let done = 0; done < texels; ) {
      const x = (at + done) % DATA_WIDTH;
      const width = Math.min(texels - done, DATA_WIDTH - x);
      const rows = x ? 1 : Math.floor((texels - done) / width);
      this.write(x, Math.floor((at + done) / DATA_WIDTH), width, rows, data, done * 4);
      done += width * rows;
    }
    return this.texture;
  }

  /** Like `upload`, but it keeps a copy, and writes nothing while the texels stay the same. Do not mix the two on a texel. */
  update(texels: number, data: Float32Array = this.#floats, at = 0): Texture {
    this.reserve(at + texels);
    if (!this.#uploaded.length) this.#uploaded = new Float32Array(this.#rows * DATA_WIDTH * 4).fill(NaN);
    const uploaded = this.#uploaded;
    const length = texels * 4;
    const start = at * 4;
    let same = 0;
    while (same < length && uploaded[start + same] === data[same]) same++;
    if (same === length) return this.texture;
    uploaded.set(data.subarray(same, length), start + same);
    return this.upload(texels, data, at);
  }
}
