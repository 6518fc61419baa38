import { layOut } from '../data/layout.js';
import { BALL_DISC, DISC } from './disc.js';

/**
 * A sun frustum, in world space or in a mesh's. Three rows take a point to sun space. Inside it, near ≤ z ≤ far, and |x|
 * and |y| are at most width + slope·z.
 */
export const FRUSTUM = /* @__PURE__ */ layOut({
  /** The rows for x across, y up and z toward the light. A lamp's shape shears and shortens them. */
  toX: 4,
  toY: 4,
  toZ: 4,
  /** The tangent of half the FOV; 0 when orthographic. */
  slope: 1,
  /** Half the width at the eye; 0 unless orthographic. */
  width: 1,
  /** 0 and the distance to the light's centre, unless the view's own planes cut in before. */
  near: 1,
  far: 1,
  /** How far rounding may have moved a point. Tests allow for it, so that they only ever keep too much. */
  slack: 1,
});

/** A light's sun camera in one view. It starts with its `FRUSTUM` in world space. */
export const SUN_CAMERA = /* @__PURE__ */ layOut({
  ...FRUSTUM.widths,
  /** In world space. */
  eye: 3,
  /** The unit vector from there to the light. */
  forward: 3,
  /** Radians; 0 when orthographic. */
  fov: 1,
  /** The z of a lamp's centre, and its radius along z, in world units. `Infinity` and 0 for a directional light. */
  distance: 1,
  radius: 1,
  /** How far a lamp's own body reaches from its centre toward the eye, in z. */
  bodyDepth: 1,
  /** With x and y divided by this, the lamp is a ball. 1 unless it has a shape, as are the lengths of their rows. */
  zoom: 1,
  rowLengths: 2,
  disc: BALL_DISC.stride,
});

/** What a lamp with axes has beside its `SUN_CAMERA`. It lies apart, so that the cameras of many balls fit the CPU's cache. */
export const SHAPED_CAMERA = /* @__PURE__ */ layOut({
  disc: DISC.stride,
  /** For a box: three rows that take a vector of that ball's space to where its body spans -radius to radius. */
  toBox: 9,
});

/** Writes into `out` the `FRUSTUM` of the `SUN_CAMERA` at `at`, as it stands in the local space of `matrix`. */
export function toLocalFrustum(out: Float64Array, cameras: Float64Array, at: number, matrix: readonly number[]): void {
  const { toX, toZ, slope, stride } = FRUSTUM;
  // The eye comes off first, so that the large parts of two far positions cancel exactly.
  const dx = matrix[12] - cameras[at + SUN_CAMERA.eye];
  const dy = matrix[13] - cameras[at + SUN_CAMERA.eye + 1];
  const dz = matrix[14] - cameras[at + SUN_CAMERA.eye + 2];
  for (let row = toX; row <= toZ; row += 4) {
    const x = cameras[at + row];
    const y = cameras[at + row + 1];
    const z = cameras[at + row + 2];
    out[row] = x * matrix[0] + y * matrix[1] + z * matrix[2];
    out[row + 1] = x * matrix[4] + y * matrix[5] + z * matrix[6];
    out[row + 2] = x * matrix[8] + y * matrix[9] + z * matrix[10];
    out[row + 3] = x * dx + y * dy + z * dz;
  }
  for (let i = slope; i < stride; i++) out[i] = cameras[at + i];
}

/** Makes a box's half size a little larger than any rounding of its sums. */
export const HALF = 0.5 + 1e-12;

/** Whether the box at `box` may touch the frustum at `at`. An empty box gives NaN, and so does not. */
export function touchesBox(frustum: Float64Array, at: number, boxes: Float64Array, box: number): boolean {
  const cx = (boxes[box] + boxes[box + 3]) * 0.5;
  const cy = (boxes[box + 1] + boxes[box + 4]) * 0.5;
  const cz = (boxes[box + 2] + boxes[box + 5]) * 0.5;
  const ex = (boxes[box + 3] - boxes[box]) * HALF;
  const ey = (boxes[box + 4] - boxes[box + 1]) * HALF;
  const ez = (boxes[box + 5] - boxes[box + 2]) * HALF;
  const far = frustum[at + FRUSTUM.far];
  const slack = frustum[at + FRUSTUM.slack];
  const toZ = at + FRUSTUM.toZ;
  let reach = 0;
  for (let row = toZ, toX = at + FRUSTUM.toX; row >= toX; row -= 4) {
    const x = frustum[row];
    const y = frustum[row + 1];
    const z = frustum[row + 2];
    const centre = x * cx + y * cy + z * cz + frustum[row + 3];
    const extent = Math.abs(x) * ex + Math.abs(y) * ey + Math.abs(z) * ez + slack;
    if (row === toZ) {
      if (!(centre + extent >= frustum[at + FRUSTUM.near] && centre - extent <= far)) return false;
      reach = frustum[at + FRUSTUM.width] + frustum[at + FRUSTUM.slope] * Math.min(centre + extent, far);
    } else if (Math.abs(centre) - extent > reach) return false;
  }
  return true;
}
