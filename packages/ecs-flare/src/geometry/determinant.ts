/** The determinant of three rows or columns that start 4 numbers apart, from `at` of `m` on. It is negative for a mirror. */
export const determinantOf = (m: ArrayLike<number>, at = 0): number =>
  m[at] * (m[at + 5] * m[at + 10] - m[at + 6] * m[at + 9]) +
  m[at + 1] * (m[at + 6] * m[at + 8] - m[at + 4] * m[at + 10]) +
  m[at + 2] * (m[at + 4] * m[at + 9] - m[at + 5] * m[at + 8]);

/** Whether a matrix is not finite, or leaves a cube at most this part of the squared volume that its edges could span. */
export function isSingular(m: ArrayLike<number>, part: number): boolean {
  let volume = 1;
  for (let i = 0; i < 12; i += 4) volume *= m[i] * m[i] + m[i + 1] * m[i + 1] + m[i + 2] * m[i + 2];
  return !(determinantOf(m) ** 2 > volume * part);
}
