import { inRanges, type Steps } from './steps.js';
import type { EmissiveMap, Wrap } from './surface.js';

/** A texel with less linear light than this is dark. Compression leaves about as much noise. */
export const MIN_LIGHT = 0.02;

/** Lit texels are counted in square blocks of 2 to this power across. */
const BLOCK_BITS = 3;

const decodeSrgb = (value: number): number => (value > 0.04045 ? ((value + 0.055) / 1.055) ** 2.4 : value / 12.92);

function wrap(at: number, mode: Wrap): number {
  if (mode === 'repeat') return at - Math.floor(at);
  return mode === 'mirror' ? 1 - Math.abs(at - 2 * Math.floor(at / 2) - 1) : Math.min(Math.max(at, 0), 1);
}

/** An emissive map that can tell at once how much of a rectangle is lit, so that dark triangles need no samples. */
export class LitMap {
  /** The linear light of each byte. */
  readonly light: Float32Array;
  readonly #map: Required<EmissiveMap>;
  /** A summed-area table of the lit texels by block, with a row and a column of zeros first. */
  readonly #sums: Uint32Array;
  readonly #columns: number;
  readonly #range = [0, 0, 0, 0];

  constructor({ data, width, height, isSrgb = true, wrapU = 'repeat', wrapV = 'repeat' }: EmissiveMap) {
    this.#map = { data, width, height, isSrgb, wrapU, wrapV };
    this.light = new Float32Array(256).map((_, byte) => (isSrgb ? decodeSrgb(byte / 255) : byte / 255));
    this.#columns = ((width - 1) >> BLOCK_BITS) + 2;
    this.#sums = new Uint32Array(this.#columns * (((height - 1) >> BLOCK_BITS) + 2));
  }

  /** Fills the table. */
  *count(): Steps<this> {
    const { data, width, height } = this.#map;
    const [sums, columns] = [this.#sums, this.#columns];
    const least = this.light.findIndex((light) => light >= MIN_LIGHT);
    const countRows = (from: number, to: number): void => {
      for (let y = from; y < to; y++) {
        const row = ((y >> BLOCK_BITS) + 1) * columns + 1;
        for (let x = 0, at = y * width * 4; x < width; x++, at += 4)
          if (data[at] >= least || data[at + 1] >= least || data[at + 2] >= least) sums[row + (x >> BLOCK_BITS)]++;
      }
    };
    yield* inRanges(height, countRows, Math.ceil(16384 / width));
    const addUp = (from: number, to: number): void => {
      for (let at = Math.max(from, columns); at < to; at++)
        if (at % columns) sums[at] += sums[at - 1] + sums[at - columns] - sums[at - columns - 1];
    };
    yield* inRanges(sums.length, addUp, 8192);
    return this;
  }

  /** Notes the first block and the one past the last that a range of u or v touches. One that crosses an edge takes all. */
  #findBlocks(axis: number, low: number, high: number, size: number, mode: Wrap): void {
    const crosses = mode !== 'clamp' && Math.floor(low) !== Math.floor(high);
    const from = crosses ? 0 : wrap(low, mode);
    const to = crosses ? 1 : wrap(high, mode);
    this.#range[axis] = Math.min(Math.min(from, to) * size, size - 1) >> BLOCK_BITS;
    this.#range[axis + 2] = (Math.min(Math.max(from, to) * size, size - 1) >> BLOCK_BITS) + 1;
  }

  /** About what part of a rectangle of uvs is lit. It is 0 only if none is. */
  litPart(lowU: number, lowV: number, highU: number, highV: number): number {
    const { width, height, wrapU, wrapV } = this.#map;
    const [sums, columns, range] = [this.#sums, this.#columns, this.#range];
    this.#findBlocks(0, lowU, highU, width, wrapU);
    this.#findBlocks(1, lowV, highV, height, wrapV);
    const [left, right] = [range[0], range[2]];
    const [bottom, top] = [range[1] * columns, range[3] * columns];
    const lit = sums[top + right] - sums[top + left] - sums[bottom + right] + sums[bottom + left];
    return (
      lit / (Math.min((right - left) << BLOCK_BITS, width) * Math.min((range[3] - range[1]) << BLOCK_BITS, height))
    );
  }

  /** Writes the linear r, g, b of the texel at u, v, and returns the brightest of them. */
  read(out: Float32Array, at: number, u: number, v: number): number {
    const { data, width, height, wrapU, wrapV } = this.#map;
    const x = Math.min(wrap(u, wrapU) * width, width - 1) | 0;
    const y = Math.min(wrap(v, wrapV) * height, height - 1) | 0;
    for (let i = 0; i < 3; i++) out[at + i] = this.light[data[(y * width + x) * 4 + i]];
    return Math.max(out[at], out[at + 1], out[at + 2]);
  }
}
