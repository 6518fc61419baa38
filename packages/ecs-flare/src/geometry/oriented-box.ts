import { layOut } from '../data/layout.js';
import { HALF, SUN_CAMERA } from './frustum.js';

/** A box in world space: its centre, and the three vectors from there to the middles of its faces. */
export const ORIENTED_BOX = /* @__PURE__ */ layOut({ centre: 3, halfAxes: 9 });

// How a box lies to a sun frustum. One that only touches it cannot hide the whole light. One that spans it may, and one that
// covers it does if it is solid.
export const OUTSIDE = 0;
export const TOUCHES = 1;
export const SPANS = 2;
export const COVERS = 3;

/** A frustum is taken as this much wider when a box is to hide all of it, so that rounding never hides a light that shows. */
export const COVER_MARGIN = 1.001;

/** Writes at `at` the `ORIENTED_BOX` that the matrix `m` makes of a local box. */
export function orientBox(out: Float64Array, at: number, box: Float64Array, m: readonly number[]): void {
  const centre = at + ORIENTED_BOX.centre;
  const halfAxes = at + ORIENTED_BOX.halfAxes;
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

/** The dot product of x, y, z and the vector at `at` of `boxes`. */
const dotAt = (x: number, y: number, z: number, boxes: Float64Array, at: number): number =>
  x * boxes[at] + y * boxes[at + 1] + z * boxes[at + 2];

/**
 * How far the ray lies beside an outline, across its edge x, y, as the half width of a square. The outline's centre is p.
 * `reach` is its half width that way, times the edge's length. An edge that is seen end on gives NaN, and separates nothing.
 */
const gapAcross = (x: number, y: number, px: number, py: number, reach: number): number =>
  (Math.abs(px * y - py * x) - reach) / (Math.abs(x) + Math.abs(y));

/**
 * How the `ORIENTED_BOX` at `box` lies to the `SUN_CAMERA` at `at`. It tests the separating axes of two outlines, as seen
 * along the light's ray: the box's, and the frustum's square at the box's front and back.
 */
export function classifyBox(cameras: Float64Array, at: number, boxes: Float64Array, box: number): number {
  const { toX, toY, toZ, eye, slope, width, near, far, slack, bodyDepth } = SUN_CAMERA;
  const dx = boxes[box] - cameras[at + eye];
  const dy = boxes[box + 1] - cameras[at + eye + 1];
  const dz = boxes[box + 2] - cameras[at + eye + 2];
  let x = cameras[at + toZ];
  let y = cameras[at + toZ + 1];
  let z = cameras[at + toZ + 2];
  const depth = x * dx + y * dy + z * dz;
  const thickness =
    Math.abs(dotAt(x, y, z, boxes, box + 3)) +
    Math.abs(dotAt(x, y, z, boxes, box + 6)) +
    Math.abs(dotAt(x, y, z, boxes, box + 9)) +
    cameras[at + slack];
  const front = depth - thickness;
  const back = depth + thickness;
  if (!(back >= cameras[at + near] && front <= cameras[at + far])) return OUTSIDE;
  // The box's centre p and its half axes a, b and c, across the ray.
  x = cameras[at + toX];
  y = cameras[at + toX + 1];
  z = cameras[at + toX + 2];
  const px = x * dx + y * dy + z * dz;
  const ax = dotAt(x, y, z, boxes, box + 3);
  const bx = dotAt(x, y, z, boxes, box + 6);
  const cx = dotAt(x, y, z, boxes, box + 9);
  x = cameras[at + toY];
  y = cameras[at + toY + 1];
  z = cameras[at + toY + 2];
  const py = x * dx + y * dy + z * dz;
  const ay = dotAt(x, y, z, boxes, box + 3);
  const by = dotAt(x, y, z, boxes, box + 6);
  const cy = dotAt(x, y, z, boxes, box + 9);
  const ab = Math.abs(ax * by - ay * bx);
  const bc = Math.abs(bx * cy - by * cx);
  const ca = Math.abs(cx * ay - cy * ax);
  // The widest gap is the half width of the square around the ray that just touches the outline. Negative if the outline holds it.
  const gx = Math.abs(px) - Math.abs(ax) - Math.abs(bx) - Math.abs(cx);
  const gy = Math.abs(py) - Math.abs(ay) - Math.abs(by) - Math.abs(cy);
  const ga = gapAcross(ax, ay, px, py, ab + ca);
  const gb = gapAcross(bx, by, px, py, ab + bc);
  const gc = gapAcross(cx, cy, px, py, bc + ca);
  const widest = cameras[at + width] + cameras[at + slope] * Math.min(back, cameras[at + far]) + cameras[at + slack];
  // Which gap is the widest cannot be predicted, so `|` spares a branch for each. A helper would allocate for its arguments.
  if (+(gx > widest) | +(gy > widest) | +(ga > widest) | +(gb > widest) | +(gc > widest)) return OUTSIDE;
  const spanGap = -(cameras[at + width] + cameras[at + slope] * front);
  if (+(gx > spanGap) | +(gy > spanGap) | +(ga > spanGap) | +(gb > spanGap) | +(gc > spanGap)) return TOUCHES;
  const coverGap = -widest * COVER_MARGIN;
  const isBeforeLight = front > cameras[at + near] && back < cameras[at + far] - cameras[at + bodyDepth];
  return isBeforeLight && !(gx > coverGap || gy > coverGap || ga > coverGap || gb > coverGap || gc > coverGap)
    ? COVERS
    : SPANS;
}
