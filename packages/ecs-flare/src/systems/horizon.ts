import { KNOWN } from '../device/known.js';
import { FRUSTUM } from '../geometry/frustum.js';
import type { ViewLight } from '../views/view-light.js';

/** Hides the part of a light's disc that lies under a plane. An eye under the plane has no horizon. */
export function applyHorizon(plane: readonly number[], { sight, camera, result }: ViewLight): void {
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
