// A lamp with a shape is measured in the space where its ellipsoid is a ball. These functions go there and back.
import type { Shape } from '../components/lamp-shape.js';
import { layOut } from '../data/layout.js';
import { BALL_DISC, BODY, DISC } from '../geometry/disc.js';
import { ELLIPSOID } from '../geometry/ellipsoid.js';
import { SHAPED_CAMERA, SUN_CAMERA } from '../geometry/frustum.js';
import type { SunCameras } from '../views/sun-camera.js';

/** A shaped lamp's sun camera while it is worked out. */
export const STRETCHED = /* @__PURE__ */ layOut({
  /** Its unit x, y and z in the space where the lamp is the unit ball. */
  basis: 9,
  /** The same as rows that take a vector of the world there. That of z has length 1, as has the longer of the others. */
  rows: 9,
  /** As in `SUN_CAMERA`. */
  radius: 1,
  zoom: 1,
  /** The length of each row; in radii until that row is scaled. */
  rowLengths: 3,
  /** The z that one world unit along the ray to the lamp's centre adds. */
  zPerUnit: 1,
  /** A box's body in half axes. */
  boxSize: 1,
  /** The radius of the lamp's disc, which lies through its centre, in radii. */
  reach: 1,
});

/** A box's faces lie this far within its body. */
const BOX_SIZE = 1.02;

/** How far 32 bits may move a face on the GPU, as a part of its distance. It matters to a thin lamp that is far away. */
export const ROUNDING = 2e-6;

/** Writes the row for the basis vector at `axis`, in radii, and its length. */
function writeRow(out: Float64Array, axis: number, ellipsoid: Float64Array): void {
  let square = 0;
  for (let i = 0; i < 3; i++) {
    const column = ELLIPSOID.toUnit + i;
    const item =
      out[axis] * ellipsoid[column] + out[axis + 1] * ellipsoid[column + 3] + out[axis + 2] * ellipsoid[column + 6];
    out[STRETCHED.rows + axis + i] = item;
    square += item * item;
  }
  out[STRETCHED.rowLengths + axis / 3] = Math.sqrt(square);
}

/** Writes the z of a `STRETCHED`, its `radius` and its `zPerUnit`, from the unit direction at `ray` of `projected`. */
export function aimAtShape(out: Float64Array, { ellipsoid }: Shape, projected: Float64Array, ray: number): void {
  let square = 0;
  for (let i = 0; i < 3; i++) {
    const row = ELLIPSOID.toUnit + i * 3;
    const item =
      ellipsoid[row] * projected[ray] +
      ellipsoid[row + 1] * projected[ray + 1] +
      ellipsoid[row + 2] * projected[ray + 2];
    out[STRETCHED.basis + 6 + i] = item;
    square += item * item;
  }
  const radiiPerUnit = Math.sqrt(square);
  for (let i = 6; i < 9; i++) out[STRETCHED.basis + i] /= radiiPerUnit;
  writeRow(out, 6, ellipsoid);
  const radius = 1 / out[STRETCHED.rowLengths + 2];
  for (let i = 6; i < 9; i++) out[STRETCHED.rows + i] *= radius;
  out[STRETCHED.radius] = radius;
  out[STRETCHED.zPerUnit] = radiiPerUnit * radius;
}

/** Completes a `STRETCHED` whose basis is written, for a lamp whose distance is at `distance` of `projected`. */
export function stretchRows(out: Float64Array, { ellipsoid }: Shape, projected: Float64Array, distance: number): void {
  writeRow(out, 0, ellipsoid);
  writeRow(out, 3, ellipsoid);
  const lengthX = out[STRETCHED.rowLengths];
  const lengthY = out[STRETCHED.rowLengths + 1];
  const perLonger = 1 / Math.max(lengthX, lengthY);
  for (let i = 0; i < 6; i++) out[STRETCHED.rows + i] *= perLonger;
  out[STRETCHED.zoom] = perLonger / out[STRETCHED.radius];
  out[STRETCHED.rowLengths] = lengthX * perLonger;
  out[STRETCHED.rowLengths + 1] = lengthY * perLonger;
  const thinnest = Math.min(perLonger, out[STRETCHED.radius]);
  out[STRETCHED.boxSize] = BOX_SIZE + (ROUNDING * Math.abs(projected[distance])) / thinnest;
}

/** Writes the `toBox` of the `SHAPED_CAMERA` at `at`. */
export function writeBox(records: Float64Array, at: number, stretched: Float64Array): void {
  const perSize = 1 / stretched[STRETCHED.boxSize];
  for (let row = 0; row < 3; row++) {
    for (let i = 0; i < 3; i++)
      records[at + SHAPED_CAMERA.toBox + row * 3 + i] = stretched[STRETCHED.basis + i * 3 + row] * perSize;
  }
}

/** Turns the disc of a slot's ball into that of its shape, and writes the whole `DISC` into its `SHAPED_CAMERA`. */
export function writeShapedDisc(
  { records, shaped }: SunCameras,
  slot: number,
  stretched: Float64Array,
  { ellipsoid, form }: Shape,
  { matrix: v, inverse }: { matrix: Float64Array; inverse: Float64Array },
): void {
  const disc = slot * SUN_CAMERA.stride + SUN_CAMERA.disc;
  const whole = slot * SHAPED_CAMERA.stride + SHAPED_CAMERA.disc;
  const reach = stretched[STRETCHED.reach];
  for (let axis = 0; axis < 6; axis += 3) {
    const a = stretched[STRETCHED.basis + axis] * reach;
    const b = stretched[STRETCHED.basis + axis + 1] * reach;
    const c = stretched[STRETCHED.basis + axis + 2] * reach;
    const x = ellipsoid[0] * a + ellipsoid[3] * b + ellipsoid[6] * c;
    const y = ellipsoid[1] * a + ellipsoid[4] * b + ellipsoid[7] * c;
    const z = ellipsoid[2] * a + ellipsoid[5] * b + ellipsoid[8] * c;
    const to = disc + (axis ? DISC.v : DISC.u);
    for (let i = 0; i < 3; i++) records[to + i] = v[i] * x + v[4 + i] * y + v[8 + i] * z;
  }
  for (let row = 0; row < 3; row++) {
    const x = ellipsoid[ELLIPSOID.toUnit + row * 3];
    const y = ellipsoid[ELLIPSOID.toUnit + row * 3 + 1];
    const z = ellipsoid[ELLIPSOID.toUnit + row * 3 + 2];
    const to = whole + DISC.toUnitX + row * 4;
    for (let i = 0; i < 3; i++) shaped[to + i] = x * inverse[i * 4] + y * inverse[i * 4 + 1] + z * inverse[i * 4 + 2];
  }
  records[disc + DISC.body] = form === 'box' ? BODY.box : BODY.ellipsoid;
  for (let i = 0; i < BALL_DISC.stride; i++) shaped[whole + i] = records[disc + i];
}
