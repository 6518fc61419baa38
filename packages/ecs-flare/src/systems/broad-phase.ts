import { layOut } from '../data/layout.js';
import { FRUSTUM } from '../geometry/frustum.js';
import { LightGrid } from '../geometry/light-grid.js';
import type { FlareView } from '../views/view.js';
import { needsOccluders, type ViewLight } from '../views/view-light.js';

/** A sphere in world space. */
export const SPHERE = /* @__PURE__ */ layOut({ centre: 3, radius: 1 });

/** From this many lights on, a grid finds those near a sphere faster than a look at each. */
const GRID_FROM = 6;

/** Whether a sphere may touch the cone inside a light's sun frustum, corners included. */
function touches({ camera: { frustum: f } }: ViewLight, sphere: Float64Array): boolean {
  const { toX, toY, toZ } = FRUSTUM;
  const radius = sphere[SPHERE.radius] + f[FRUSTUM.slack];
  const depth = f[toZ] * sphere[0] + f[toZ + 1] * sphere[1] + f[toZ + 2] * sphere[2] + f[toZ + 3];
  if (depth < -radius || depth - radius > f[FRUSTUM.far]) return false;
  const reach = f[FRUSTUM.width] + f[FRUSTUM.slope] * (depth + radius) + radius;
  if (!(Math.abs(f[toX] * sphere[0] + f[toX + 1] * sphere[1] + f[toX + 2] * sphere[2] + f[toX + 3]) <= reach))
    return false;
  return Math.abs(f[toY] * sphere[0] + f[toY + 1] * sphere[1] + f[toY + 2] * sphere[2] + f[toY + 3]) <= reach;
}

/** Tells cheaply what cannot lie before any light of a view, so that an engine's adapter need not mirror it. */
export class BroadPhase {
  /** The lights that need occluders are the first `count`. */
  readonly lights: ViewLight[] = [];
  count = 0;
  /** Those that are not in the grid. */
  readonly #single: ViewLight[] = [];
  #singleCount = 0;
  readonly #grid = new LightGrid();
  readonly #box = new Float64Array(6);
  #view: Pick<FlareView, 'camera'> | null = null;

  /** @internal Takes the sun cameras that a view has just computed. */
  reset(view: Pick<FlareView, 'camera' | 'frame' | 'selection'>): void {
    const { lightCount } = view.frame;
    const hasGrid = lightCount >= GRID_FROM;
    this.count = this.#singleCount = 0;
    this.#view = hasGrid ? view : null;
    if (hasGrid) this.#grid.reset(view.camera, lightCount);
    for (let i = 0; i < lightCount; i++) {
      const seen = view.selection.lights[i];
      if (!needsOccluders(seen.sight)) continue;
      this.lights[this.count++] = seen;
      if (!hasGrid || !this.#grid.add(i, seen.disc, seen.sight.radius > 0)) this.#single[this.#singleCount++] = seen;
    }
    if (hasGrid) this.#grid.link();
  }

  /** Whether a `SPHERE` may lie before a light. One with NaN in it does not. */
  admits(sphere: Float64Array): boolean {
    if (sphere[SPHERE.radius] === Infinity) return true;
    for (let i = 0; i < this.#singleCount; i++) if (touches(this.#single[i], sphere)) return true;
    if (!this.#view) return false;
    for (let axis = 0; axis < 3; axis++) {
      this.#box[axis] = sphere[axis] - sphere[SPHERE.radius];
      this.#box[3 + axis] = sphere[axis] + sphere[SPHERE.radius];
    }
    return this.#grid.sweep(this.#view.camera, this.#box, 1, this.lights[0].camera.frustum, true);
  }
}
