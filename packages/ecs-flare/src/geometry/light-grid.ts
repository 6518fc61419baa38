import { grow } from '../device/grow.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import { HALF, SLACK } from './frustum.js';

/** A light farther off the view's axis than this slope would stretch the grid, and so uses the trees instead. */
const MAX_SLOPE = 8;

/** Numbers for each light: least x and y, greatest x and y, greatest depth. */
const STRIDE = 5;

/**
 * Culls for many lights at once. All sun frusta of a view share its eye, so each is a small rectangle in the picture.
 * With those in a grid, one pass over the occluders finds every pair, in time that is linear in both.
 */
export class LightGrid {
  /** For each light of the view, its first pair; 0 for none, and -1 if it is not in the grid. */
  heads = new Int32Array(0);
  /** Two numbers a pair: the occluder's slot, and the light's next pair. */
  pairs = new Int32Array(0);
  #rects = new Float64Array(0);
  /** For each cell its first link; a link is a light and the next link. */
  #cells = new Int32Array(0);
  #links = new Int32Array(0);
  /** The least x and y of all rectangles, then the cells for each unit. */
  readonly #frame = new Float64Array(4);
  #side = 1;

  #addRect(index: number, { disc, radius }: ViewLight, forward: number): boolean {
    // A directional light's rays fan out even in an orthographic view, so it is no rectangle there.
    if (!forward && !radius) return false;
    const rects = this.#rects;
    const depth = forward ? disc[8] * forward : 1;
    const spread = forward ? Math.abs(disc[2]) + Math.abs(disc[5]) : 0;
    for (let axis = 0; axis < 2; axis++) {
      const extent = (Math.abs(disc[axis]) + Math.abs(disc[3 + axis])) * 1.001 + Math.abs(disc[6 + axis]) * 1e-12;
      const low = disc[6 + axis] - extent;
      const high = disc[6 + axis] + extent;
      if (forward && !(Math.max(-low, high) < (depth - spread) * MAX_SLOPE)) return false;
      rects[index * STRIDE + axis] = low / (low < 0 ? depth - spread : depth + spread);
      rects[index * STRIDE + 2 + axis] = high / (high > 0 ? depth - spread : depth + spread);
    }
    return true;
  }

  /** Puts in the grid the view's lights for which `wants` holds, and returns whether all of those fitted. */
  fill(view: FlareView, wants: (seen: ViewLight) => boolean): boolean {
    const { lightCount, projection } = view.frame;
    const forward = Math.sign(projection[11]);
    const side = Math.ceil(Math.sqrt(lightCount));
    this.#side = side;
    this.heads = grow(this.heads, lightCount);
    this.#rects = grow(this.#rects, lightCount * STRIDE);
    this.#cells = grow(this.#cells, side * side).fill(0);
    const rects = this.#rects;
    const frame = this.#frame.fill(Infinity, 0, 2).fill(-Infinity, 2);
    let allFit = true;
    for (let i = 0; i < lightCount; i++) {
      const seen = view.selected[i];
      const { disc } = seen;
      this.heads[i] = -1;
      if (!wants(seen)) continue;
      if (!this.#addRect(i, seen, forward)) {
        allFit = false;
        continue;
      }
      this.heads[i] = 0;
      rects[i * STRIDE + 4] =
        seen.radius && forward ? (Math.abs(disc[8]) + Math.abs(disc[2]) + Math.abs(disc[5])) * 1.001 : Infinity;
      for (let axis = 0; axis < 2; axis++) {
        frame[axis] = Math.min(frame[axis], rects[i * STRIDE + axis]);
        frame[2 + axis] = Math.max(frame[2 + axis], rects[i * STRIDE + 2 + axis]);
      }
    }
    for (let axis = 0; axis < 2; axis++) frame[2 + axis] = (side - 1e-6) / (frame[2 + axis] - frame[axis] || 1);
    for (let i = 0, link = 2; i < lightCount; i++) {
      if (this.heads[i]) continue;
      const at = i * STRIDE;
      for (let y = ((rects[at + 1] - frame[1]) * frame[3]) | 0; y <= (rects[at + 3] - frame[1]) * frame[3]; y++) {
        for (let x = ((rects[at] - frame[0]) * frame[2]) | 0; x <= (rects[at + 2] - frame[0]) * frame[2]; x++) {
          if (link >= this.#links.length) this.#links = grow(this.#links, link + 2);
          this.#links[link] = i;
          this.#links[link + 1] = this.#cells[y * side + x];
          this.#cells[y * side + x] = link;
          link += 2;
        }
      }
    }
    return allFit;
  }

  /** Pairs each of the first `count` world boxes with the lights whose rectangles it may cover. */
  sweep(view: FlareView, boxes: Float64Array, count: number): void {
    const { matrix: v, inverse, frame: viewFrame } = view;
    const { heads } = this;
    const rects = this.#rects;
    const cells = this.#cells;
    const links = this.#links;
    const frame = this.#frame;
    const side = this.#side;
    const forward = Math.sign(viewFrame.projection[11]);
    const slack = view.selected[0].frustum[SLACK];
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
      const firstX = Math.min(Math.max((left - frame[0]) * frame[2], 0), side) | 0;
      const firstY = Math.min(Math.max((bottom - frame[1]) * frame[3], 0), side) | 0;
      const lastX = Math.min((right - frame[0]) * frame[2], side - 1);
      const lastY = Math.min((top - frame[1]) * frame[3], side - 1);
      for (let row = firstY; row <= lastY; row++) {
        for (let column = firstX; column <= lastX; column++) {
          for (let link = cells[row * side + column]; link; link = links[link + 1]) {
            const light = links[link];
            const at = light * STRIDE;
            if (rects[at] > right || rects[at + 2] < left || rects[at + 1] > top || rects[at + 3] < bottom) continue;
            // A light that spans cells meets the box in several, and its newest pair shows whether it has already.
            if (rects[at + 4] < depth - spread || (heads[light] && this.pairs[heads[light]] === slot)) continue;
            if (pair >= this.pairs.length) this.pairs = grow(this.pairs, pair + 2);
            this.pairs[pair] = slot;
            this.pairs[pair + 1] = heads[light];
            heads[light] = pair;
            pair += 2;
          }
        }
      }
    }
  }
}
