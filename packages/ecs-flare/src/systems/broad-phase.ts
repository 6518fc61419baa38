import { layOut } from '../data/layout.js';
import { FRUSTUM, SUN_CAMERA } from '../geometry/frustum.js';
import type { LightGrid } from '../geometry/light-grid.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import { fillLightGrid } from './fill-light-grid.js';

/** A sphere in world space. */
export const SPHERE = /* @__PURE__ */ layOut({ centre: 3, radius: 1 });

/** From this many lights on, a grid finds those near a sphere faster than a look at each. */
const GRID_FROM = 6;

/** How far a sphere's centre lies along the row at `row` of a frustum. */
const along = (f: Float64Array, row: number, sphere: Float64Array): number =>
  f[row] * sphere[0] + f[row + 1] * sphere[1] + f[row + 2] * sphere[2] + f[row + 3];

/** Whether a sphere may touch the frustum of the `SUN_CAMERA` at `at`. */
function touchesSphere(f: Float64Array, at: number, sphere: Float64Array): boolean {
  const radius = sphere[SPHERE.radius] + f[at + FRUSTUM.slack];
  const depth = along(f, at + FRUSTUM.toZ, sphere);
  if (depth < -radius || depth - radius > f[at + FRUSTUM.far]) return false;
  const reach = f[at + FRUSTUM.width] + f[at + FRUSTUM.slope] * (depth + radius);
  return (
    Math.abs(along(f, at + FRUSTUM.toX, sphere)) <= reach + radius * f[at + SUN_CAMERA.rowLengths] &&
    Math.abs(along(f, at + FRUSTUM.toY, sphere)) <= reach + radius * f[at + SUN_CAMERA.rowLengths + 1]
  );
}

/** Whether a sphere is as far off as the light whose `SUN_CAMERA` is at `at`. A directional light may be anywhere. */
const mayHold = (f: Float64Array, at: number, sphere: Float64Array): boolean =>
  !f[at + SUN_CAMERA.radius] ||
  Math.abs(along(f, at + FRUSTUM.toZ, sphere) - f[at + SUN_CAMERA.distance]) <= sphere[SPHERE.radius];

/** Tells cheaply what cannot lie before any light of a view, so that an engine's adapter need not sync it. */
export class BroadPhase {
  /** The slots that the last `findBehind` or `findInside` found. Those past its count are stale. */
  readonly found: number[] = [];
  #grid!: LightGrid;
  #lights: readonly ViewLight[] = [];
  #lightCount = 0;
  /** The first `#singleCount` are tested one by one, if they need occluders. */
  #singles: readonly ViewLight[] = [];
  #singleCount = 0;
  #cameras: Float64Array = new Float64Array();
  readonly #box = new Float64Array(6);

  /** True if the view has so many lights that each test is a search of their grid. */
  get hasGrid(): boolean {
    return this.#lightCount >= GRID_FROM;
  }

  /** @internal Takes the sun cameras that a view has just computed. */
  reset(view: Pick<FlareView, 'frame' | 'selection' | 'sunCameras' | 'lightGrid'>): void {
    const { lightCount } = view.frame;
    const { lights } = view.selection;
    this.#lights = lights;
    this.#lightCount = lightCount;
    const { hasGrid } = this;
    if (hasGrid) fillLightGrid(view);
    this.#grid = view.lightGrid.grid;
    this.#singles = hasGrid ? view.lightGrid.outside : lights;
    this.#singleCount = hasGrid ? this.#singles.length : lightCount;
    this.#cameras = view.sunCameras.records;
  }

  /** Whether a `SPHERE` may lie before a light. One with NaN in it does not. */
  admits(sphere: Float64Array): boolean {
    if (sphere[SPHERE.radius] === Infinity) return true;
    for (let i = 0; i < this.#singleCount; i++) {
      const { slot, occluderLayers } = this.#singles[i];
      if (occluderLayers && touchesSphere(this.#cameras, slot * SUN_CAMERA.stride, sphere)) return true;
    }
    return this.#query(sphere, 1) > 0;
  }

  #query(sphere: Float64Array, enough?: number, part = 1): number {
    if (!this.hasGrid) return 0;
    const radius = sphere[SPHERE.radius] * part;
    for (let axis = 0; axis < 3; axis++) {
      this.#box[axis] = sphere[axis] - radius;
      this.#box[3 + axis] = sphere[axis] + radius;
    }
    return this.#grid.query(this.#box, 0, enough, part < 1);
  }

  /**
   * Puts in `found` the slots of all the lights that a `SPHERE` may lie before, and of some others, and returns how many.
   * With a `part` under 1, it may leave out those whose centre is not behind the sphere shrunk to that part of its radius.
   */
  findBehind(sphere: Float64Array, part = 1): number {
    const { found } = this;
    if (sphere[SPHERE.radius] === Infinity) {
      for (let i = 0; i < this.#lightCount; i++) found[i] = this.#lights[i].slot;
      return this.#lightCount;
    }
    let count = 0;
    for (let i = 0; i < this.#singleCount; i++) {
      const { slot } = this.#singles[i];
      if (touchesSphere(this.#cameras, slot * SUN_CAMERA.stride, sphere)) found[count++] = slot;
    }
    const inGrid = this.#query(sphere, undefined, part);
    for (let i = 0; i < inGrid; i++) found[count++] = this.#grid.found[i];
    return count;
  }

  /** The same, but of the lamps only those that may lie inside it. */
  findInside(sphere: Float64Array, part: number): number {
    const { found } = this;
    let count = 0;
    for (let i = 0, end = this.findBehind(sphere, part); i < end; i++)
      if (mayHold(this.#cameras, found[i] * SUN_CAMERA.stride, sphere)) found[count++] = found[i];
    return count;
  }
}
