import { layOut } from '../data/layout.js';

/** An ellipsoid about the origin, with some thickness in each direction. */
export const ELLIPSOID = /* @__PURE__ */ layOut({
  /** Its three half axes, right-handed. They take a point of the unit ball to it. */
  halfAxes: 9,
  /** Three rows that take a point back. */
  toUnit: 9,
});

/** No ellipsoid is thinner than this part of its longest half axis. */
const LEAST_THICKNESS = 1e-3;

/** The squared length of the vector that `findLongest` found last. A fraction that a call returns would be allocated. */
const longestSquare = /* @__PURE__ */ new Float64Array(1);

/** Of the three vectors from `first` on, how far from there the longest starts. */
function findLongest(e: Float64Array, first: number): number {
  let longest = 0;
  longestSquare[0] = 0;
  for (let at = first; at < first + 9; at += 3) {
    const square = e[at] * e[at] + e[at + 1] * e[at + 1] + e[at + 2] * e[at + 2];
    if (square <= longestSquare[0]) continue;
    longestSquare[0] = square;
    longest = at - first;
  }
  return longest;
}

/** Writes into the row of `toUnit` for the half axis at `axis` the cross product of the other two. */
function crossOthers(e: Float64Array, axis: number): void {
  const a = (axis + 3) % 9;
  const b = (axis + 6) % 9;
  const row = ELLIPSOID.toUnit + axis;
  e[row] = e[a + 1] * e[b + 2] - e[a + 2] * e[b + 1];
  e[row + 1] = e[a + 2] * e[b] - e[a] * e[b + 2];
  e[row + 2] = e[a] * e[b + 1] - e[a + 1] * e[b];
}

/** Crosses each pair of half axes, and returns where the axis starts whose two others span the most area. */
function findThinnest(e: Float64Array): number {
  for (let axis = 0; axis < 9; axis += 3) crossOthers(e, axis);
  return findLongest(e, ELLIPSOID.toUnit);
}

/** Gives half axes that lie along one line, of which that at `longest` is the longest, a second direction. */
function widenLine(e: Float64Array, longest: number): void {
  const next = (longest + 3) % 9;
  const across = Math.abs(e[longest]) > Math.abs(e[longest + 2]) ? 0 : 1;
  e[next + across] -= e[longest + across + 1] * LEAST_THICKNESS * 3;
  e[next + across + 1] += e[longest + across] * LEAST_THICKNESS * 3;
}

/** Completes an `ELLIPSOID` from any finite half axes: sheared, mirrored or flat. Returns false if all are zero. */
export function completeEllipsoid(e: Float64Array): boolean {
  const longest = findLongest(e, ELLIPSOID.halfAxes);
  const square = longestSquare[0];
  if (!(square > 1e-24)) return false;
  const least = Math.sqrt(square) * LEAST_THICKNESS;
  let thin = findThinnest(e);
  if (longestSquare[0] < square * least * least) {
    widenLine(e, longest);
    thin = findThinnest(e);
  }
  const normal = ELLIPSOID.toUnit + thin;
  const area = Math.sqrt(longestSquare[0]);
  const height = (e[thin] * e[normal] + e[thin + 1] * e[normal + 1] + e[thin + 2] * e[normal + 2]) / area;
  if (height < least) {
    // An axis and its opposite span the same shape, so a mirrored one is turned round.
    const sign = height < 0 ? -1 : 1;
    const lift = Math.max(least - height * sign, 0) / area;
    for (let i = 0; i < 3; i++) e[thin + i] = e[thin + i] * sign + e[normal + i] * lift;
    crossOthers(e, (thin + 3) % 9);
    crossOthers(e, (thin + 6) % 9);
  }
  const perVolume = 1 / (area * Math.max(Math.abs(height), least));
  for (let i = ELLIPSOID.toUnit; i < ELLIPSOID.stride; i++) e[i] *= perVolume;
  return true;
}
