import { layOut } from '../data/layout.js';
import { HALF, SUN_CAMERA } from './frustum.js';

/** A box in world space: its centre, and the three vectors from there to the middles of its faces. */
export const ORIENTED_BOX = /* @__PURE__ */ layOut({ centre: 3, halfAxes: 9 });

// How a box lies to a sun frustum. Only one that spans it from side to side, both ways, can hide the whole light.
export const OUTSIDE = 0;
export const TOUCHES = 1;
export const SPANS = 2;

/** Writes the `ORIENTED_BOX` that the matrix `m` makes of a local box. */
export function orientBox(out: Float64Array, box: Float64Array, m: readonly number[]): void {
  const { centre, halfAxes } = ORIENTED_BOX;
  for (let i = 0; i < 3; i++) out[centre + i] = m[12 + i];
  for (let axis = 0; axis < 3; axis++) {
    const middle = (box[axis] + box[axis + 3]) * 0.5;
    const half = (box[axis + 3] - box[axis]) * HALF;
    for (let i = 0; i < 3; i++) {
      out[centre + i] += m[axis * 4 + i] * middle;
      out[halfAxes + axis * 3 + i] = m[axis * 4 + i] * half;
    }
  }
}

/** Half the length of an `ORIENTED_BOX` along the row x, y, z. */
const extentAlong = (box: Float64Array, x: number, y: number, z: number): number =>
  Math.abs(x * box[3] + y * box[4] + z * box[5]) +
  Math.abs(x * box[6] + y * box[7] + z * box[8]) +
  Math.abs(x * box[9] + y * box[10] + z * box[11]);

/** How an `ORIENTED_BOX` may lie to the `SUN_CAMERA` at `at`: `OUTSIDE`, `TOUCHES` or `SPANS`. */
export function classifyBox(cameras: Float64Array, at: number, box: Float64Array): number {
  const { toX, toY, toZ, eye, slope, width, near, far, slack } = SUN_CAMERA;
  const dx = box[0] - cameras[at + eye];
  const dy = box[1] - cameras[at + eye + 1];
  const dz = box[2] - cameras[at + eye + 2];
  let x = cameras[at + toZ];
  let y = cameras[at + toZ + 1];
  let z = cameras[at + toZ + 2];
  const depth = x * dx + y * dy + z * dz;
  const thickness = extentAlong(box, x, y, z) + cameras[at + slack];
  if (!(depth + thickness >= cameras[at + near] && depth - thickness <= cameras[at + far])) return OUTSIDE;
  const widest = cameras[at + width] + cameras[at + slope] * Math.min(depth + thickness, cameras[at + far]);
  const narrowest = cameras[at + width] + cameras[at + slope] * (depth - thickness);
  let result = SPANS;
  for (let row = at + toX; row <= at + toY; row += 4) {
    x = cameras[row];
    y = cameras[row + 1];
    z = cameras[row + 2];
    const gap = Math.abs(x * dx + y * dy + z * dz) - extentAlong(box, x, y, z) - cameras[at + slack];
    if (gap > widest) return OUTSIDE;
    if (-gap < narrowest) result = TOUCHES;
  }
  return result;
}
