import { expect } from 'vitest';
import { errorOf } from '../../../tools/src/scene/error.js';

/** Expects a value for each light, with a mean and a worst error within bounds. */
export function expectError(values: number[], expected: number[], meanBound: number, worstBound: number) {
  const { mean, worst, count } = errorOf(values, expected);
  expect(count).toBe(expected.length);
  expect(mean).toBeLessThanOrEqual(meanBound);
  expect(worst).toBeLessThanOrEqual(worstBound);
}
