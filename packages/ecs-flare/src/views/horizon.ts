import { numbers, reject } from '../checks/arguments.js';
import { KNOWN } from '../device/known.js';
import { FRUSTUM } from '../geometry/frustum.js';
import type { ViewLight } from './view-light.js';

/** An endless plane that hides lights, for a view's `horizon`. */
export interface Horizon {
  /** a, b, c, d in the world. */
  readonly plane: readonly number[];
  /** @internal */ hide(seen: ViewLight): void;
}

/** Hides the part of a light's disc that lies under a plane. An eye under the plane has no horizon. */
function hide(plane: readonly number[], { sight, camera, result }: ViewLight): void {
  const { eye, frustum } = camera;
  const height = plane[0] * eye[0] + plane[1] * eye[1] + plane[2] * eye[2] + plane[3];
  if (!(height >= 0)) return;
  // The plane's normal in sun space.
  const { toX, toY, toZ } = FRUSTUM;
  const x = plane[0] * frustum[toX] + plane[1] * frustum[toX + 1] + plane[2] * frustum[toX + 2];
  const y = plane[0] * frustum[toY] + plane[1] * frustum[toY + 1] + plane[2] * frustum[toY + 2];
  const z = plane[0] * frustum[toZ] + plane[1] * frustum[toZ + 1] + plane[2] * frustum[toZ + 2];
  const across = Math.sqrt(x * x + y * y);
  const reach = frustum[FRUSTUM.slope] + (sight.radius && frustum[FRUSTUM.width] / sight.distance);
  // How far the disc's centre is above the plane, in radii of the disc.
  const above = (z + height / sight.distance) / (across * reach);
  if (!(above < 1)) return;
  const chord = Math.sqrt(Math.max(1 - above * above, 0));
  const area = above > -1 ? Math.acos(-above) + above * chord : 0;
  const { known } = result;
  if (area / Math.PI >= known[KNOWN.visible]) return;
  const centroid = area && (2 * chord ** 3) / (3 * area * across);
  known[KNOWN.visible] = area / Math.PI;
  known[KNOWN.centre] = x * centroid;
  known[KNOWN.centre + 1] = y * centroid;
}

/** Makes a horizon. It hides what has ax + by + cz + d < 0 from an eye that has not. Default: the plane y = 0. */
export function createHorizon(plane: ArrayLike<number> = [0, 1, 0, 0]): Horizon {
  numbers(4)(plane, "the horizon's plane");
  const copy = Array.from(plane);
  if (!(copy[0] || copy[1] || copy[2])) reject("the horizon's plane", plane, 'one with a normal, such as [0, 1, 0, 0]');
  return { plane: copy, hide: (seen) => hide(copy, seen) };
}
