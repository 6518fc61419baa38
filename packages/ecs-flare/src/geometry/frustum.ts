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

/** How far a point lies along the row at `row` of a frustum. */
const centreAlong = (f: Float64Array, row: number, x: number, y: number, z: number): number =>
  f[row] * x + f[row + 1] * y + f[row + 2] * z + f[row + 3];

/** How far a box of some half sizes reaches from its centre along that row. */
const extentAlong = (f: Float64Array, row: number, x: number, y: number, z: number): number =>
  Math.abs(f[row]) * x + Math.abs(f[row + 1]) * y + Math.abs(f[row + 2]) * z;

/** Whether the box at `box` may touch the frustum at `at`. An empty box gives NaN, and so does not. */
export function touchesBox(frustum: Float64Array, at: number, boxes: Float64Array, box: number): boolean {
  const cx = (boxes[box] + boxes[box + 3]) * 0.5;
  const cy = (boxes[box + 1] + boxes[box + 4]) * 0.5;
  const cz = (boxes[box + 2] + boxes[box + 5]) * 0.5;
  const ex = (boxes[box + 3] - boxes[box]) * HALF;
  const ey = (boxes[box + 4] - boxes[box + 1]) * HALF;
  const ez = (boxes[box + 5] - boxes[box + 2]) * HALF;
  const slack = frustum[at + FRUSTUM.slack];
  const far = frustum[at + FRUSTUM.far];
  const depth = centreAlong(frustum, at + FRUSTUM.toZ, cx, cy, cz);
  const halfDepth = extentAlong(frustum, at + FRUSTUM.toZ, ex, ey, ez) + slack;
  const farthest = depth + halfDepth;
  if (!(farthest >= frustum[at + FRUSTUM.near] && depth - halfDepth <= far)) return false;
  const reach = frustum[at + FRUSTUM.width] + frustum[at + FRUSTUM.slope] * Math.min(farthest, far) + slack;
  const toX = at + FRUSTUM.toX;
  const toY = at + FRUSTUM.toY;
  return (
    Math.abs(centreAlong(frustum, toX, cx, cy, cz)) - extentAlong(frustum, toX, ex, ey, ez) <= reach &&
    Math.abs(centreAlong(frustum, toY, cx, cy, cz)) - extentAlong(frustum, toY, ex, ey, ez) <= reach
  );
}
