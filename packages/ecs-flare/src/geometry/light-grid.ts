import { grow } from '../data/grow.js';
import { layOut } from '../data/layout.js';
import { DISC } from './disc.js';
import { FRUSTUM, HALF } from './frustum.js';

/** A light farther off the view's axis than this slope would stretch the grid, and so uses the trees instead. */
const MAX_SLOPE = 8;

/** A light in the picture: its least and greatest x and y, and its greatest depth. */
const RECT = /* @__PURE__ */ layOut({ min: 2, max: 2, depth: 1 });

/** Where the lights and the boxes are seen from. */
export interface Viewpoint {
  /** World to view space. Only its rotation and scale are used. */
  readonly matrix: Float64Array;
  /** View to world space. Its translation is the eye. */
  readonly inverse: Float64Array;
  /** View space to clip space. */
  readonly projection: Float64Array;
}

/**
 * Culls for many lights at once. All sun frusta of a view share its eye, so each is a small rectangle in the picture.
 * With those in a grid, one pass over the boxes finds every pair, in time that is linear in both.
 */
export class LightGrid {
  /** For each light, its first pair; 0 for none, and -1 if it is not in the grid. */
  heads = new Int32Array(0);
  /** Two numbers a pair: the box's slot, and the light's next pair. */
  pairs = new Int32Array(0);
  #rects = new Float64Array(0);
  /** The lights of each cell, cell after cell, so that a row of cells is one run. `#starts` has where each cell's begin. */
  #members = new Int32Array(0);
  #starts = new Int32Array(0);
  /** The least x and y of all rectangles, and the cells for each unit. */
  readonly #origin = new Float64Array(2);
  readonly #perUnit = new Float64Array(2);
  #lights = 0;
  #side = 1;
  /** The sign of view-space z in front of the eye; 0 when orthographic. */
  #forward = 0;

  /** Empties the grid, and makes room for some lights. */
  reset({ projection }: Viewpoint, lights: number): void {
    this.#forward = Math.sign(projection[11]) | 0;
    this.#lights = lights;
    this.#side = Math.ceil(Math.sqrt(lights));
    this.heads = grow(this.heads, lights).fill(-1);
    this.#rects = grow(this.#rects, lights * RECT.stride);
    this.#starts = grow(this.#starts, this.#side * this.#side + 1).fill(0);
  }

  /** Puts light `index` in the grid, and returns whether it fitted. */
  add(index: number, disc: Float64Array, isLamp: boolean): boolean {
    const forward = this.#forward;
    // A directional light's rays fan out even in an orthographic view, so it is no rectangle there.
    if (!forward && !isLamp) return false;
    const { u, v, centre } = DISC;
    const rects = this.#rects;
    const at = index * RECT.stride;
    const depth = forward ? disc[centre + 2] * forward : 1;
    const spread = forward ? Math.abs(disc[u + 2]) + Math.abs(disc[v + 2]) : 0;
    for (let axis = 0; axis < 2; axis++) {
      const middle = disc[centre + axis];
      const extent = (Math.abs(disc[u + axis]) + Math.abs(disc[v + axis])) * 1.001 + Math.abs(middle) * 1e-12;
      const low = middle - extent;
      const high = middle + extent;
      if (forward && !(Math.max(-low, high) < (depth - spread) * MAX_SLOPE)) return false;
      rects[at + RECT.min + axis] = low / (low < 0 ? depth - spread : depth + spread);
      rects[at + RECT.max + axis] = high / (high > 0 ? depth - spread : depth + spread);
    }
    rects[at + RECT.depth] = isLamp && forward ? (depth + spread) * 1.001 : 1e300;
    this.heads[index] = 0;
    return true;
  }

  /** Stretches the grid over the rectangles, and links each to its cells. Call it after the last `add`. */
  link(): void {
    const { min, max, stride } = RECT;
    const { heads } = this;
    const rects = this.#rects;
    const origin = this.#origin;
    const perUnit = this.#perUnit;
    const side = this.#side;
    for (let axis = 0; axis < 2; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = 0; i < this.#lights; i++) {
        if (heads[i]) continue;
        low = Math.min(low, rects[i * stride + min + axis]);
        high = Math.max(high, rects[i * stride + max + axis]);
      }
      origin[axis] = low;
      perUnit[axis] = (side - 1e-6) / (high - low || 1);
    }
    // A counting sort: the sums make each start the cell's end, and filling moves it back to the beginning.
    const starts = this.#starts;
    this.#spread(null);
    for (let cell = 1; cell <= side * side; cell++) starts[cell] += starts[cell - 1];
    this.#members = grow(this.#members, starts[side * side]);
    this.#spread(this.#members);
  }

  /** Puts each light into `members` for each of its cells, or without that list only counts it there. */
  #spread(members: Int32Array | null): void {
    const { min, max, stride } = RECT;
    const rects = this.#rects;
    const starts = this.#starts;
    const origin = this.#origin;
    const perUnit = this.#perUnit;
    for (let i = 0; i < this.#lights; i++) {
      if (this.heads[i]) continue;
      const at = i * stride;
      const firstX = ((rects[at + min] - origin[0]) * perUnit[0]) | 0;
      const lastX = ((rects[at + max] - origin[0]) * perUnit[0]) | 0;
      const lastY = ((rects[at + max + 1] - origin[1]) * perUnit[1]) | 0;
      for (let y = ((rects[at + min + 1] - origin[1]) * perUnit[1]) | 0; y <= lastY; y++) {
        for (let cell = y * this.#side + firstX, last = y * this.#side + lastX; cell <= last; cell++) {
          if (members) members[--starts[cell]] = i;
          else starts[cell]++;
        }
      }
    }
  }

  #cellAt(place: number, axis: number): number {
    return Math.min(Math.max((place - this.#origin[axis]) * this.#perUnit[axis], 0), this.#side);
  }

  /**
   * Pairs each of the first `count` world boxes with the lights that it may cover. Any light's frustum gives the slack.
   * With `onlyAsks` it makes no pair, and returns true as soon as it finds one.
   */
  sweep(
    { matrix: v, inverse }: Viewpoint,
    boxes: Float64Array,
    count: number,
    frustum: Float64Array,
    onlyAsks = false,
  ): boolean {
    const slack = frustum[FRUSTUM.slack];
    const { min, max, depth: deepest, stride } = RECT;
    const { heads } = this;
    const rects = this.#rects;
    const starts = this.#starts;
    const members = this.#members;
    const origin = this.#origin;
    const perUnit = this.#perUnit;
    const side = this.#side;
    const forward = this.#forward;
    let pair = 2;
    for (let slot = 0; slot < count; slot++) {
      const box = slot * 6;
      const cx = (boxes[box] + boxes[box + 3]) * 0.5 - inverse[12];
      const cy = (boxes[box + 1] + boxes[box + 4]) * 0.5 - inverse[13];
      const cz = (boxes[box + 2] + boxes[box + 5]) * 0.5 - inverse[14];
      const ex = (boxes[box + 3] - boxes[box]) * HALF + slack;
      const ey = (boxes[box + 4] - boxes[box + 1]) * HALF + slack;
      const ez = (boxes[box + 5] - boxes[box + 2]) * HALF + slack;
      const depth = forward ? (v[2] * cx + v[6] * cy + v[10] * cz) * forward : 1;
      const spread = forward ? Math.abs(v[2]) * ex + Math.abs(v[6]) * ey + Math.abs(v[10]) * ez : 0;
      // Behind the eye, or empty and so NaN.
      if (!(depth + spread >= 0 && ex >= 0)) continue;
      const perNear = 1 / Math.max(depth - spread, 1e-300);
      const perFar = 1 / Math.max(depth + spread, 1e-300);
      const x = v[0] * cx + v[4] * cy + v[8] * cz;
      const y = v[1] * cx + v[5] * cy + v[9] * cz;
      const width = Math.abs(v[0]) * ex + Math.abs(v[4]) * ey + Math.abs(v[8]) * ez;
      const height = Math.abs(v[1]) * ex + Math.abs(v[5]) * ey + Math.abs(v[9]) * ez;
      const left = (x - width) * (x < width ? perNear : perFar);
      const right = (x + width) * (x > -width ? perNear : perFar);
      const bottom = (y - height) * (y < height ? perNear : perFar);
      const top = (y + height) * (y > -height ? perNear : perFar);
      const firstX = this.#cellAt(left, 0) | 0;
      const firstY = this.#cellAt(bottom, 1) | 0;
      const lastX = Math.min((right - origin[0]) * perUnit[0], side - 1);
      const lastY = Math.min((top - origin[1]) * perUnit[1], side - 1);
      if (!(lastX >= firstX)) continue;
      const nearest = depth - spread;
      for (let row = firstY; row <= lastY; row++) {
        for (let i = starts[row * side + firstX], end = starts[row * side + (lastX | 0) + 1]; i < end; i++) {
          const light = members[i];
          const at = light * stride;
          if (rects[at + deepest] < nearest || rects[at + min] > right || rects[at + max] < left) continue;
          if (rects[at + min + 1] > top || rects[at + max + 1] < bottom) continue;
          if (onlyAsks) return true;
          // A light that spans cells meets the box in several, and its newest pair shows whether it has already.
          if (heads[light] && this.pairs[heads[light]] === slot) continue;
          if (pair >= this.pairs.length) this.pairs = grow(this.pairs, pair + 2);
          this.pairs[pair] = slot;
          this.pairs[pair + 1] = heads[light];
          heads[light] = pair;
          pair += 2;
        }
      }
    }
    return false;
  }
}
