/** What texture masking must stay within on each reference scene. */
export const MASKING_BOUNDS = { mean: 0.005, worst: 0.02 };

/** The mean and the worst absolute error over the lights that were measured, and how many those were. */
export function errorOf(values: (number | null)[], expected: number[]): { mean: number; worst: number; count: number } {
  const errors = values.flatMap((value, i) => (value === null ? [] : [Math.abs(value - expected[i])]));
  const mean = errors.reduce((sum, error) => sum + error, 0) / errors.length;
  return { mean, worst: Math.max(...errors), count: errors.length };
}
