import type { Batch, FrameLight, ViewFrame } from 'ecs-flare/device';
import { grow } from 'ecs-flare/internal';
import { mat3 } from 'gl-matrix';
import type { LateResults } from '../late-results.js';

/** Numbers for each light: its pixel bounds (left, bottom, right, top), the 3×3 from a pixel to its disc, its distance. */
const STRIDE = 14;

/** A larger light is counted on a sparser grid of about this many pixels across. */
const MAX_PIXELS_ACROSS = 96;

const toPixel = /* @__PURE__ */ new Float64Array(9);
const toDisc = /* @__PURE__ */ new Float64Array(9);

/** For each pixel that was read, the distance of the nearest light that covers it. */
let nearestLight = /* @__PURE__ */ new Float32Array();

/** Which pixels the lights of one frame cover, kept until that frame's pixels have been read. */
export class Footprints {
  readonly lights: FrameLight[] = [];
  count = 0;
  frame = 0;
  /** The rectangle that holds them all, in pixels of the target. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  isFloat = false;
  #data = new Float64Array();

  /** Notes where each light of a batch is now. */
  capture(frame: ViewFrame, batch: Batch): void {
    const { projection: p, viewport } = frame;
    this.#data = grow(this.#data, batch.count * STRIDE);
    const data = this.#data;
    const all = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < batch.count; i++) {
      const { disc, radius } = batch.lights[i];
      this.lights[i] = batch.lights[i];
      for (let column = 0; column < 9; column += 3) {
        const point = column === 6 && radius ? 1 : 0;
        const w = p[11] * disc[column + 2] + p[15] * point;
        for (let axis = 0; axis < 2; axis++) {
          const clip = p[axis] * disc[column] + p[4 + axis] * disc[column + 1] + p[8 + axis] * disc[column + 2];
          toPixel[column + axis] = ((clip + p[12 + axis] * point + w) * viewport[2 + axis]) / 2 + viewport[axis] * w;
        }
        toPixel[column + 2] = w;
      }
      data.set(mat3.invert(toDisc, toPixel) ?? toDisc.fill(0), i * STRIDE + 4);
      data[i * STRIDE + 13] = batch.lights[i].distance;
      for (let axis = 0; axis < 2; axis++) {
        let min = Infinity;
        let max = -Infinity;
        for (let corner = 0; corner < 4; corner++) {
          const u = corner & 1 ? 1 : -1;
          const v = corner & 2 ? 1 : -1;
          const w = toPixel[2] * u + toPixel[5] * v + toPixel[8];
          const at = (toPixel[axis] * u + toPixel[3 + axis] * v + toPixel[6 + axis]) / w;
          min = w > 0 ? Math.min(min, at) : -Infinity;
          max = w > 0 ? Math.max(max, at) : Infinity;
        }
        const end = viewport[axis] + viewport[2 + axis];
        data[i * STRIDE + axis] = Math.min(Math.max(Math.floor(min), viewport[axis]), end - 1);
        data[i * STRIDE + 2 + axis] = Math.min(Math.floor(max) + 1, end);
        all[axis] = Math.min(all[axis], data[i * STRIDE + axis]);
        all[2 + axis] = Math.max(all[2 + axis], data[i * STRIDE + 2 + axis]);
      }
    }
    this.count = batch.count;
    this.frame = frame.number;
    this.isFloat = frame.output === 'linear';
    [this.x, this.y] = all;
    this.width = all[2] - all[0];
    this.height = all[3] - all[1];
  }

  /** Calls `visit` with the number of each pixel on light `index`'s disc; for a light under a pixel, the nearest. */
  #eachPixel(index: number, visit: (pixel: number) => void): void {
    const data = this.#data;
    const at = index * STRIDE;
    const m = at + 4;
    const step = Math.ceil(Math.max(data[at + 2] - data[at], data[at + 3] - data[at + 1]) / MAX_PIXELS_ACROSS) || 1;
    let nearest = Infinity;
    let nearestPixel = 0;
    for (let y = data[at + 1] + 0.5; y < data[at + 3]; y += step) {
      for (let x = data[at] + 0.5; x < data[at + 2]; x += step) {
        const u = data[m] * x + data[m + 3] * y + data[m + 6];
        const v = data[m + 1] * x + data[m + 4] * y + data[m + 7];
        const w = data[m + 2] * x + data[m + 5] * y + data[m + 8];
        const fromCentre = w > 0 ? (u * u + v * v) / (w * w) : Infinity;
        const pixel = ((y - 0.5 - this.y) * this.width + x - 0.5 - this.x) | 0;
        if (fromCentre <= 1) visit(pixel);
        if (fromCentre < nearest) {
          nearest = fromCentre;
          nearestPixel = pixel;
        }
      }
    }
    if (nearest > 1) visit(nearestPixel);
  }

  /**
   * Gives `results` the part of each light's pixels in which some channel is at least `level`. A bright pixel that a
   * nearer light also covers says nothing about the farther one, so there the light's other pixels stand in.
   */
  countInto(results: LateResults, pixels: Uint8Array | Float32Array, level: number): void {
    const area = this.width * this.height;
    nearestLight = grow(nearestLight, area).fill(Infinity, 0, area);
    let distance = 0;
    let inside = 0;
    let own = 0;
    let ownBright = 0;
    let sharedBright = 0;
    const claim = (pixel: number): void => {
      nearestLight[pixel] = Math.min(nearestLight[pixel], distance);
    };
    const tally = (pixel: number): void => {
      const bright = Math.max(pixels[pixel * 4], pixels[pixel * 4 + 1], pixels[pixel * 4 + 2]) >= level ? 1 : 0;
      inside++;
      if (nearestLight[pixel] < distance) sharedBright += bright;
      else {
        own++;
        ownBright += bright;
      }
    };
    for (const visit of [claim, tally]) {
      for (let i = 0; i < this.count; i++) {
        distance = Math.fround(this.#data[i * STRIDE + 13]);
        inside = own = ownBright = sharedBright = 0;
        this.#eachPixel(i, visit);
        const bright = ownBright + sharedBright * (own ? ownBright / own : 1);
        if (visit === tally) results.put(this.lights[i], bright / inside, this.frame);
      }
    }
  }
}
