import { type Batch, BODY, DISC, type FrameLight, grow, layOut, type ViewFrame } from 'ecs-flare/internal';
import { mat3 } from 'gl-matrix';
import { BULB_CLEARANCE, frontOfBody, PixelScale } from './bulb-clearance.js';

const FOOTPRINT = /* @__PURE__ */ layOut({
  /** The light's bounds in pixels. */
  min: 2,
  max: 2,
  /** The 3×3 from a pixel to its disc. */
  toDisc: 9,
  /** A lamp's distance along the view's axis; `Infinity` for a directional light. */
  depth: 1,
  /** Its radius, and its disc's, over its distance. */
  radius: 1,
  discRadius: 1,
  disc: DISC.stride,
});

/** Sky is written as 1e38. */
const SKY = 1e37;

/** A larger light is counted on a sparser grid of about this many pixels across. */
const MAX_PIXELS_ACROSS = 96;

const toPixel = /* @__PURE__ */ new Float64Array(9);
const toDisc = /* @__PURE__ */ new Float64Array(9);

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
  /** What the read gives for each pixel: a colour in bytes or in floats, its brightest channel, or one distance. */
  holds: 'bytes' | 'floats' | 'levels' | 'distances' = 'bytes';
  readonly #scale = new PixelScale();
  #data = new Float64Array();

  /** Notes where each light of a batch is now. */
  capture(frame: ViewFrame, batch: Batch, holds: Footprints['holds']): void {
    const { projection: p, viewport } = frame;
    this.#data = grow(this.#data, batch.count * FOOTPRINT.stride);
    const data = this.#data;
    const all = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < batch.count; i++) {
      const disc = frame.discs[batch.lights[i].slot];
      const radius = disc[DISC.radius];
      const record = i * FOOTPRINT.stride;
      this.lights[i] = batch.lights[i];
      data.set(disc, record + FOOTPRINT.disc);
      for (let column = 0; column < 9; column += 3) {
        const from = column === 0 ? DISC.u : column === 3 ? DISC.v : DISC.centre;
        const point = from === DISC.centre && radius ? 1 : 0;
        const w = p[11] * disc[from + 2] + p[15] * point;
        for (let axis = 0; axis < 2; axis++) {
          const clip = p[axis] * disc[from] + p[4 + axis] * disc[from + 1] + p[8 + axis] * disc[from + 2];
          toPixel[column + axis] = ((clip + p[12 + axis] * point + w) * viewport[2 + axis]) / 2 + viewport[axis] * w;
        }
        toPixel[column + 2] = w;
      }
      data.set(mat3.invert(toDisc, toPixel) ?? toDisc.fill(0), record + FOOTPRINT.toDisc);
      const unit = p[11] ? Math.hypot(disc[DISC.centre], disc[DISC.centre + 1], disc[DISC.centre + 2]) : 1;
      data[record + FOOTPRINT.depth] = radius ? disc[DISC.centre + 2] * frame.forward : Infinity;
      data[record + FOOTPRINT.radius] = (radius * BULB_CLEARANCE) / unit;
      data[record + FOOTPRINT.discRadius] = Math.hypot(disc[DISC.u], disc[DISC.u + 1], disc[DISC.u + 2]) / unit;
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
        data[record + FOOTPRINT.min + axis] = Math.min(Math.max(Math.floor(min), viewport[axis]), end - 1);
        data[record + FOOTPRINT.max + axis] = Math.min(Math.floor(max) + 1, end);
        all[axis] = Math.min(all[axis], data[record + FOOTPRINT.min + axis]);
        all[2 + axis] = Math.max(all[2 + axis], data[record + FOOTPRINT.max + axis]);
      }
    }
    this.count = batch.count;
    this.frame = frame.number;
    this.holds = holds;
    this.#scale.read(frame);
    [this.x, this.y] = all;
    this.width = all[2] - all[0];
    this.height = all[3] - all[1];
  }

  /** The part of light `index`'s pixels that show it: those as far off as it is, or those that reach `level`. */
  visiblePart(index: number, pixels: Uint8Array | Float32Array, level: number): number {
    const data = this.#data;
    const at = index * FOOTPRINT.stride;
    const m = at + FOOTPRINT.toDisc;
    const [left, bottom] = data.subarray(at + FOOTPRINT.min);
    const [right, top] = data.subarray(at + FOOTPRINT.max);
    const step = Math.ceil(Math.max(right - left, top - bottom) / MAX_PIXELS_ACROSS) || 1;
    const isShaped = data[at + FOOTPRINT.disc + DISC.body] !== BODY.ball;
    let inside = 0;
    let shown = 0;
    let nearest = Infinity;
    let nearestShows = 0;
    for (let y = bottom + 0.5; y < top; y += step) {
      for (let x = left + 0.5; x < right; x += step) {
        const u = data[m] * x + data[m + 3] * y + data[m + 6];
        const v = data[m + 1] * x + data[m + 4] * y + data[m + 7];
        const w = data[m + 2] * x + data[m + 5] * y + data[m + 8];
        const fromCentre = w > 0 ? (u * u + v * v) / (w * w) : Infinity;
        if (fromCentre > 1 && fromCentre >= nearest) continue;
        const pixel = ((y - 0.5 - this.y) * this.width + x - 0.5 - this.x) | 0;
        let shows: boolean;
        if (this.holds === 'levels') shows = pixels[pixel] >= level;
        else if (this.holds !== 'distances') {
          shows = Math.max(pixels[pixel * 4], pixels[pixel * 4 + 1], pixels[pixel * 4 + 2]) >= level;
        } else if (data[at + FOOTPRINT.depth] === Infinity) shows = pixels[pixel] > SKY;
        else if (isShaped) shows = pixels[pixel] >= frontOfBody(data, at + FOOTPRINT.disc, u / w, v / w, this.#scale);
        else if (!this.#scale.isPerspective)
          shows = pixels[pixel] >= data[at + FOOTPRINT.depth] - data[at + FOOTPRINT.radius];
        else {
          // Where the pixel's ray enters the sphere. It meets the disc at 1 / w along the axis.
          const length = 1 + fromCentre * data[at + FOOTPRINT.discRadius] ** 2;
          shows =
            pixels[pixel] * w * length >=
            1 - Math.sqrt(Math.max(0, 1 - length * (1 - data[at + FOOTPRINT.radius] ** 2)));
        }
        if (fromCentre < nearest) {
          nearest = fromCentre;
          nearestShows = +shows;
        }
        if (fromCentre > 1) continue;
        inside++;
        shown += +shows;
      }
    }
    // A light smaller than a pixel is all there or all gone.
    return inside ? shown / inside : nearestShows;
  }
}
