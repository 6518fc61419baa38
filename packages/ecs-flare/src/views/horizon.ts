import { numbers, reject } from '../checks/arguments.js';
import { CPU_RESULT } from '../device/cpu-result.js';
import { determinantOf } from '../geometry/determinant.js';
import { SUN_CAMERA } from '../geometry/frustum.js';

/** An endless plane that hides lights, for a view's `horizon`. */
export interface Horizon {
  /** a, b, c, d in the world. */
  readonly plane: readonly number[];
  /** @internal Takes a view's `SUN_CAMERA` and `CPU_RESULT` records. */
  hide(cameras: Float64Array, results: Float64Array, slot: number): void;
}

const alongNormal = (plane: readonly number[], vectors: Float64Array, at: number): number =>
  plane[0] * vectors[at] + plane[1] * vectors[at + 1] + plane[2] * vectors[at + 2];

/** The determinant of a plane's normal and the vectors at `a` and `b` of `rows`. */
const tripleProduct = (plane: readonly number[], rows: Float64Array, a: number, b: number): number =>
  plane[0] * (rows[a + 1] * rows[b + 2] - rows[a + 2] * rows[b + 1]) +
  plane[1] * (rows[a + 2] * rows[b] - rows[a] * rows[b + 2]) +
  plane[2] * (rows[a] * rows[b + 1] - rows[a + 1] * rows[b]);

/** Hides the part of a light's disc that lies under a plane. An eye under the plane has no horizon. */
function hide(plane: readonly number[], cameras: Float64Array, results: Float64Array, slot: number): void {
  const { toX, toY, toZ, eye, slope, width, distance } = SUN_CAMERA;
  const at = slot * SUN_CAMERA.stride;
  const height = alongNormal(plane, cameras, at + eye) + plane[3];
  if (!(height >= 0)) return;
  // The plane's normal in sun space, by Cramer's rule, since a lamp's shape shears the rows.
  const perVolume = 1 / determinantOf(cameras, at + toX);
  const x = tripleProduct(plane, cameras, at + toY, at + toZ) * perVolume;
  const y = tripleProduct(plane, cameras, at + toZ, at + toX) * perVolume;
  const z = tripleProduct(plane, cameras, at + toX, at + toY) * perVolume;
  const across = Math.sqrt(x * x + y * y);
  const reach = cameras[at + slope] + cameras[at + width] / cameras[at + distance];
  // How far the disc's centre is above the plane, in radii of the disc.
  const above = (z + height / cameras[at + distance]) / (across * reach);
  if (!(above < 1)) return;
  const chord = Math.sqrt(Math.max(1 - above * above, 0));
  const area = above > -1 ? Math.acos(-above) + above * chord : 0;
  const result = slot * CPU_RESULT.stride;
  if (area / Math.PI >= results[result + CPU_RESULT.visible]) return;
  const centroid = area > 0 ? (2 * chord ** 3) / (3 * area * across) : 0;
  results[result + CPU_RESULT.visible] = area / Math.PI;
  results[result + CPU_RESULT.centre] = x * centroid;
  results[result + CPU_RESULT.centre + 1] = y * centroid;
}

/** Makes a horizon. It hides what has ax + by + cz + d < 0 from an eye that has not. Default: the plane y = 0. */
export function createHorizon(plane: ArrayLike<number> = [0, 1, 0, 0]): Horizon {
  numbers(4)(plane, "the horizon's plane");
  const copy = Array.from(plane);
  if (!(copy[0] || copy[1] || copy[2])) reject("the horizon's plane", plane, 'one with a normal, such as [0, 1, 0, 0]');
  return { plane: copy, hide: (cameras, results, slot) => hide(copy, cameras, results, slot) };
}
