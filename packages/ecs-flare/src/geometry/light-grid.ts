import { grow } from '../data/grow.js';
import { layOut } from '../data/layout.js';
import { DISC } from './disc.js';
import { HALF } from './frustum.js';

/** A light farther off the view's axis than this slope would stretch the grid, and so stays out of it. */
const MAX_SLOPE = 8;

/** A light in the picture: its centre and half its size, as slopes from the view's axis, and its greatest depth. */
const RECT = /* @__PURE__ */ layOut({ centre: 2, half: 2, depth: 1 });

/** The same for the search: its least and greatest x and y. */
const EDGES = /* @__PURE__ */ layOut({ low: 2, high: 2, depth: 1 });

/** Each level's cells are this many times as large, each way, as those of the level before. */
const LEVEL_STEP = 4;

/** A level has this many times as many columns as rows. A query reads a row as one range, so only rows cost it time. */
const COLUMNS_A_ROW = 8;

/** A grid for lights of about one size. Each is in the cell of its centre, and reaches at most `margin` from there. */
class Level {
  rows = 1;
  /** The number of its first cell among those of all levels. */
  firstCell = 0;
  /** In parts of the grid's width and height. Negative while the level is empty. */
  readonly margin = new Float64Array(2);
}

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
 * Finds the lights that a box may hide. All sun frusta of a view share its eye, so each is a small rectangle in the picture.
 * This is a hierarchical loose grid of those rectangles.
 */
export class LightGrid {
  /** The lights that the last query found, by the numbers that `add` got. */
  found = new Int32Array();
  count = 0;
  readonly #viewpoint: Viewpoint;
  /** In the order of `add`: each light's number, `RECT` and cell. */
  #added = new Int32Array();
  #addedRects = new Float64Array();
  #cells = new Int32Array();
  /** The lights and their `EDGES` cell after cell, so that a row of cells is one range. `#starts` has where each cell's begin. */
  #lights = new Int32Array();
  #rects = new Float64Array();
  #starts = new Int32Array();
  /** The least x and y of all rectangles, and one over their width and height. Sorted rectangles lie from 0 to 1. */
  readonly #bounds = new Float64Array(4);
  readonly #levels: Level[] = [];
  #levelCount = 0;
  /** The sign of view-space z in front of the eye; 0 when orthographic. */
  #forward = 0;

  constructor(viewpoint: Viewpoint) {
    this.#viewpoint = viewpoint;
  }

  /** Empties the grid, and makes room for some lights. */
  reset(lights: number): void {
    this.#forward = Math.sign(this.#viewpoint.projection[11]) | 0;
    this.count = this.#levelCount = 0;
    if (lights < this.found.length) return;
    this.found = grow(this.found, lights + 1);
    const { length } = this.found;
    [this.#added, this.#cells, this.#lights] = [0, 1, 2].map(() => new Int32Array(length));
    this.#addedRects = new Float64Array(length * RECT.stride);
    this.#rects = new Float64Array(length * EDGES.stride);
  }

  /** Adds the light whose `DISC` starts at `at`, and returns whether it fitted. */
  add(light: number, discs: Float64Array, at: number): boolean {
    const forward = this.#forward;
    const isLamp = discs[at + DISC.radius] > 0;
    // A directional light's rays fan out even in an orthographic view, so it is no rectangle there.
    if (!forward && !isLamp) return false;
    const u = at + DISC.u;
    const v = at + DISC.v;
    const centre = at + DISC.centre;
    const rects = this.#addedRects;
    const to = this.count * RECT.stride;
    const depth = forward ? discs[centre + 2] * forward : 1;
    const spread = forward ? Math.abs(discs[u + 2]) + Math.abs(discs[v + 2]) : 0;
    if (!(depth > spread)) return false;
    const perDepth = 1 / depth;
    const perNear = 1.001 / (depth - spread);
    for (let axis = 0; axis < 2; axis++) {
      const slope = discs[centre + axis] * perDepth;
      const byU = discs[u + axis] - slope * forward * discs[u + 2];
      const byV = discs[v + axis] - slope * forward * discs[v + 2];
      const half = (Math.abs(byU) + Math.abs(byV)) * perNear + Math.abs(slope) * 1e-12;
      if (forward && !(Math.abs(slope) + half < MAX_SLOPE)) return false;
      rects[to + RECT.centre + axis] = slope;
      rects[to + RECT.half + axis] = half;
    }
    if (isLamp && forward) rects[to + RECT.depth] = (depth + spread) * 1.001;
    else rects[to + RECT.depth] = Infinity;
    this.#added[this.count++] = light;
    return true;
  }

  /** Stretches the grid over the rectangles, and brings those into its units. */
  #fitBounds(): void {
    const rects = this.#addedRects;
    const { centre, half, stride } = RECT;
    const end = this.count * stride;
    for (let axis = 0; axis < 2; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = axis; at < end; at += stride) {
        if (rects[at + centre] - rects[at + half] < low) low = rects[at + centre] - rects[at + half];
        if (rects[at + centre] + rects[at + half] > high) high = rects[at + centre] + rects[at + half];
      }
      const scale = 0.999999 / (high - low || 1);
      this.#bounds[axis] = low;
      this.#bounds[2 + axis] = scale;
      for (let at = axis; at < end; at += stride) {
        rects[at + centre] = (rects[at + centre] - low) * scale;
        rects[at + half] *= scale;
      }
    }
  }

  /** Lays out levels down to one of a single row, and returns the cells of all. */
  #layOutLevels(): number {
    let cells = 0;
    for (let rows = Math.ceil(Math.sqrt(this.count) / 2); ; rows = Math.ceil(rows / LEVEL_STEP)) {
      this.#levels[this.#levelCount] ??= new Level();
      const level = this.#levels[this.#levelCount++];
      level.rows = rows;
      level.firstCell = cells;
      level.margin.fill(-1);
      cells += rows * rows * COLUMNS_A_ROW;
      if (rows <= 1) return cells;
    }
  }

  /** Sorts the lights into cells. Call it after the last `add`. */
  build(): void {
    const { count } = this;
    const { centre, half, stride } = RECT;
    this.#fitBounds();
    const cellCount = this.#layOutLevels();
    this.#starts = grow(this.#starts, cellCount + 1).fill(0, 0, cellCount + 1);
    const added = this.#addedRects;
    const rects = this.#rects;
    const cells = this.#cells;
    const starts = this.#starts;
    const levels = this.#levels;
    for (let i = 0, at = 0; i < count; i++, at += stride) {
      const halfX = added[at + half];
      const halfY = added[at + half + 1];
      let level = 0;
      while (level + 1 < this.#levelCount && (halfX + halfY) * levels[level].rows > LEVEL_STEP / 2) level++;
      const { rows, firstCell, margin } = levels[level];
      const columns = rows * COLUMNS_A_ROW;
      if (halfX > margin[0]) margin[0] = halfX;
      if (halfY > margin[1]) margin[1] = halfY;
      cells[i] = firstCell + ((added[at + centre + 1] * rows) | 0) * columns + ((added[at + centre] * columns) | 0);
      starts[cells[i]]++;
    }
    // A counting sort: the sums make each start the cell's end, and filling moves it back to the beginning.
    for (let cell = 1; cell <= cellCount; cell++) starts[cell] += starts[cell - 1];
    for (let i = 0; i < count; i++) {
      const to = --starts[cells[i]];
      this.#lights[to] = this.#added[i];
      const from = i * stride;
      const at = to * EDGES.stride;
      rects[at + EDGES.low] = added[from + centre] - added[from + half];
      rects[at + EDGES.low + 1] = added[from + centre + 1] - added[from + half + 1];
      rects[at + EDGES.high] = added[from + centre] + added[from + half];
      rects[at + EDGES.high + 1] = added[from + centre + 1] + added[from + half + 1];
      rects[at + EDGES.depth] = added[from + RECT.depth];
    }
  }

  /**
   * Puts in `found` the lights that the world box at `box` may hide, and returns how many. It may stop at `enough`.
   * With `onlyCentres`, it may leave out a light whose centre the box does not hide.
   */
  query(boxes: Float64Array, box: number, enough = this.count, onlyCentres = false): number {
    const { matrix: v, inverse } = this.#viewpoint;
    const forward = this.#forward;
    const bounds = this.#bounds;
    const slack = 1e-14 * (Math.abs(inverse[12]) + Math.abs(inverse[13]) + Math.abs(inverse[14]));
    const cx = (boxes[box] + boxes[box + 3]) * 0.5 - inverse[12];
    const cy = (boxes[box + 1] + boxes[box + 4]) * 0.5 - inverse[13];
    const cz = (boxes[box + 2] + boxes[box + 5]) * 0.5 - inverse[14];
    const ex = (boxes[box + 3] - boxes[box]) * HALF + slack;
    const ey = (boxes[box + 4] - boxes[box + 1]) * HALF + slack;
    const ez = (boxes[box + 5] - boxes[box + 2]) * HALF + slack;
    const depth = forward ? (v[2] * cx + v[6] * cy + v[10] * cz) * forward : 1;
    const spread = forward ? Math.abs(v[2]) * ex + Math.abs(v[6]) * ey + Math.abs(v[10]) * ez : 0;
    // Behind the eye, or empty and so NaN.
    if (!(depth + spread >= 0 && ex >= 0)) return 0;
    const nearest = depth - spread;
    const perNear = nearest > 0 ? 1 / nearest : 1e200;
    const perFar = 1 / (depth + spread + 1e-200);
    const x = v[0] * cx + v[4] * cy + v[8] * cz;
    const y = v[1] * cx + v[5] * cy + v[9] * cz;
    const width = Math.abs(v[0]) * ex + Math.abs(v[4]) * ey + Math.abs(v[8]) * ez;
    const height = Math.abs(v[1]) * ex + Math.abs(v[5]) * ey + Math.abs(v[9]) * ez;
    const left = (leastSlope(x - width, perNear, perFar) - bounds[0]) * bounds[2];
    const right = (-leastSlope(-x - width, perNear, perFar) - bounds[0]) * bounds[2];
    const bottom = (leastSlope(y - height, perNear, perFar) - bounds[1]) * bounds[3];
    const top = (-leastSlope(-y - height, perNear, perFar) - bounds[1]) * bounds[3];
    if (!(left < 1 && right >= 0 && bottom < 1 && top >= 0)) return 0;

    const { found } = this;
    const { low, high, depth: deepest, stride } = EDGES;
    const rects = this.#rects;
    const starts = this.#starts;
    const lights = this.#lights;
    let count = 0;
    for (let level = 0; level < this.#levelCount; level++) {
      const { rows, firstCell, margin } = this.#levels[level];
      if (margin[0] < 0) continue;
      const columns = rows * COLUMNS_A_ROW;
      const marginX = onlyCentres ? 0 : margin[0];
      const marginY = onlyCentres ? 0 : margin[1];
      const firstX = cellAt(left - marginX, columns);
      const endX = cellAt(right + marginX, columns) + 1;
      for (let row = cellAt(bottom - marginY, rows), last = cellAt(top + marginY, rows); row <= last; row++) {
        const cell = firstCell + row * columns;
        for (let i = starts[cell + firstX], end = starts[cell + endX]; i < end; i++) {
          const at = i * stride;
          // No branch: which way each test goes cannot be predicted.
          found[count] = lights[i];
          count +=
            +(rects[at + high] >= left) &
            +(rects[at + low] <= right) &
            +(rects[at + high + 1] >= bottom) &
            +(rects[at + low + 1] <= top) &
            +(rects[at + deepest] >= nearest);
        }
        if (count >= enough) return count;
      }
    }
    return count;
  }
}

/** The column or row that holds a place from 0 to 1, or the nearest. */
const cellAt = (place: number, count: number): number =>
  place <= 0 ? 0 : place >= 1 ? count - 1 : (place * count) | 0;

/** The least of x over depth in a range of depths. It has no branch, since the sign of x cannot be predicted. */
const leastSlope = (x: number, perNear: number, perFar: number): number =>
  ((x - Math.abs(x)) * perNear + (x + Math.abs(x)) * perFar) / 2;
