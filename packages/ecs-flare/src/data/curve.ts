/** The value at `x` of a curve stored as x, y, x, y. An empty curve gives 1. */
export function curveAt(curve: ArrayLike<number>, x: number): number {
  if (!curve.length) return 1;
  let next = 0;
  while (next < curve.length && curve[next] < x) next += 2;
  if (!next) return curve[1];
  if (next === curve.length) return curve[next - 1];
  const along = (x - curve[next - 2]) / (curve[next] - curve[next - 2]);
  return curve[next - 1] + (curve[next + 1] - curve[next - 1]) * along;
}

/** The value of a list of points at `x`, for work that is not done in each frame. */
export const pointsAt = (points: readonly (readonly number[])[], x: number): number => curveAt(points.flat(), x);

/** The r, g, b of a gradient's stops [t, r, g, b] at `t`. With none it is white. */
export const colorAt = (stops: readonly (readonly number[])[], t: number): number[] =>
  [1, 2, 3].map((channel) =>
    pointsAt(
      stops.map((stop) => [stop[0], stop[channel]]),
      t,
    ),
  );
