/** A curve's argument and result. They travel in an object because passing a double to a call can allocate. */
export class CurveInput {
  x = 0.5;
  y = 0.5;
}

/** Sets `point.y` to the value at `point.x` of a curve stored as x, y, x, y. An empty curve gives 1. */
export function curveAt(curve: Float64Array, point: CurveInput): CurveInput {
  const { x } = point;
  let next = 0;
  while (next < curve.length && curve[next] < x) next += 2;
  if (!curve.length) point.y = 1;
  else if (!next) point.y = curve[1];
  else if (next === curve.length) point.y = curve[next - 1];
  else {
    const along = (x - curve[next - 2]) / (curve[next] - curve[next - 2]);
    point.y = curve[next - 1] + (curve[next + 1] - curve[next - 1]) * along;
  }
  return point;
}

/** The value of a list of points at `x`, for work that is not done in each frame. */
export const pointsAt = (points: readonly (readonly number[])[], x: number): number =>
  curveAt(new Float64Array(points.flat()), Object.assign(new CurveInput(), { x })).y;
