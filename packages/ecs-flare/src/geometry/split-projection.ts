// A web map gives its layers one matrix for the whole way from the world to clip space. The systems need a view space with
// the eye at its origin and the lens's axis along z, so the pose is taken out of such a matrix again.

import * as mat4 from '#mat4';
import { dot } from '../data/dot.js';

type Vector = [x: number, y: number, z: number];

const rowOf = (matrix: Float64Array, row: number): Vector => [matrix[row], matrix[4 + row], matrix[8 + row]];
const scale = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
const normalize = (a: Vector): Vector => scale(a, 1 / Math.hypot(...a));
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Whether a projection also moves or turns the eye. An oblique near plane does not count. */
export function holdsPose(p: Float64Array): boolean {
  if (p[1] || p[3] || p[7]) return true;
  return p[11] ? !!(p[12] || p[13] || p[15]) : !!(p[8] || p[9]);
}

/**
 * Takes the pose out of a projection, in place, and writes it to `pose`: from the eye's space to the space that the
 * projection took. It has no scale, so distances keep their unit. A projection that has no eye becomes NaN.
 */
export function splitProjection(projection: Float64Array, pose: Float64Array): void {
  const [toX, toY, toW] = [rowOf(projection, 0), rowOf(projection, 1), rowOf(projection, 3)];
  const wPerDepth = Math.hypot(...toW);
  const z = normalize(wPerDepth ? scale(toW, -1) : cross(toX, toY));
  const across = normalize(cross(toY, z));
  const y = cross(z, across);
  // A mirror goes into the pose too, so that x and y grow as they do in the picture.
  const x = scale(across, Math.sign(dot(across, toX)));

  // The eye is the point whose x, y and w in clip space are 0. Parallel rays have none, and keep the origin.
  const eye: Vector = [0, 0, 0];
  if (wPerDepth) {
    const [ofX, ofY, ofW] = [cross(toY, toW), cross(toW, toX), cross(toX, toY)];
    for (let i = 0; i < 3; i++)
      eye[i] = -(ofX[i] * projection[12] + ofY[i] * projection[13] + ofW[i] * projection[15]) / dot(toX, ofX);
  }
  pose.set([...x, 0, ...y, 0, ...z, 0, ...eye, 1]);

  mat4.multiply(projection, projection, pose);
  const unit = wPerDepth || projection[15];
  for (let i = 0; i < 16; i++) projection[i] /= unit;
  // The systems compare these with 0, which rounding would miss.
  for (const zero of wPerDepth ? [1, 3, 7, 12, 13, 15] : [1, 8, 9]) projection[zero] = 0;
}
