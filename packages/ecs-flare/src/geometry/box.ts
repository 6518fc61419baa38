// A box is six numbers: its least x, y, z, then its greatest.
import { type Check, numbers, reject, type Vec3 } from '../checks/arguments.js';

/** A box along the axes. */
export interface Bounds {
  /** The least x, y, z, in local units. */
  min: Vec3;
  /** The greatest x, y, z, in local units. */
  max: Vec3;
}

/** Allows `Bounds`. */
export const isBounds: Check = (value, field) => {
  const { min, max } = (value ?? {}) as Bounds;
  numbers(3)(min, `${field}.min`);
  numbers(3)(max, `${field}.max`);
  if (min[0] > max[0] || min[1] > max[1] || min[2] > max[2]) reject(`${field}.min`, min, 'nowhere above max');
};

/** The box of some bounds. */
export const boundsToBox = ({ min, max }: Bounds): Float64Array =>
  Float64Array.of(min[0], min[1], min[2], max[0], max[1], max[2]);

/** Makes the box at `at` empty. */
export function clearBox(boxes: Float64Array, at: number): void {
  for (let axis = at; axis < at + 3; axis++) {
    boxes[axis] = Infinity;
    boxes[axis + 3] = -Infinity;
  }
}

/** Writes at `at` the box that holds `box` once the matrix `m` has moved it. */
export function transformBox(boxes: Float64Array, at: number, box: Float64Array, m: number[]): void {
  for (let axis = 0; axis < 3; axis++) {
    let min = m[12 + axis];
    let max = min;
    for (let i = 0; i < 3; i++) {
      const a = m[i * 4 + axis] * box[i];
      const b = m[i * 4 + axis] * box[i + 3];
      min += Math.min(a, b);
      max += Math.max(a, b);
    }
    boxes[at + axis] = min;
    boxes[at + 3 + axis] = max;
  }
}
