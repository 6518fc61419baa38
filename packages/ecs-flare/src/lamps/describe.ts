import type { Vec3 } from '../checks/arguments.js';
import { type Box, boxAround, placesIn, pointsOf } from './fit-box.js';
import { SAMPLE, type Samples, vertexOf } from './samples.js';
import { inRanges, type Steps } from './steps.js';
import type { GlowingSurface } from './surface.js';

/** A lamp that `findLamps` has found. Lengths are in the units and the axes of its surface. */
export interface FoundLamp {
  /** Its centre, for `LightSource`. */
  position: Vec3;
  /** For `LightSource`: the geometric mean of its two longest half axes. */
  radius: number;
  /** Linear r, g, b, whose brightest is 1. Multiply it by the material's emissive colour. */
  color: Vec3;
  /** How bright its map is there, 0 to 1. 1 without a map. */
  intensity: number;
  /** The fields of its `LampShape`. Null for a ball that shines all round, which needs none. */
  shape: { axisX: Vec3; axisY: Vec3; axisZ: Vec3; form: 'ellipsoid' | 'box'; facing: Vec3 } | null;
  /** Whether it faces one way, and more of its surface lies behind it. It is then dark from there, even if both sides are drawn. */
  isBacked: boolean;
  /** The area that glows. */
  area: number;
  /** That of the whole part, if the lamp is one piece of a long or bent one. Else the same as `area`. */
  wholeArea: number;
  /** Some of its vertices, which tell what bones carry it. */
  vertices: number[];
}

/** A ball's vertices reach at most this many times as far as its faces. An icosahedron's reach 1.18 times. */
const ROUND = 1.2;

/** An ellipsoid's surface lies at most this far out in its box, where a corner is at 1.73. */
const SMOOTH = 1.06;

/** Under this length, a mean normal means nothing. */
const ALL_ROUND = 0.2;

/** The corners of the triangles that some samples lie on. */
function cornersOf({ surface, records }: Samples, ids: readonly number[]): Float64Array {
  const triangleOf = (i: number): number => records[ids[i] * SAMPLE.stride + SAMPLE.triangle];
  const corners = new Float64Array(ids.length * 9);
  let length = 0;
  for (let i = 0; i < ids.length; i++) {
    if (i && triangleOf(i) === triangleOf(i - 1)) continue;
    for (let k = 0; k < 9; k++)
      corners[length++] = surface.positions[vertexOf(surface, triangleOf(i), (k / 3) | 0) * 3 + (k % 3)];
  }
  return corners.subarray(0, length);
}

/** How far the farthest of some points is from a centre. */
function reachOf(points: Float64Array, [x, y, z]: readonly number[]): number {
  let most = 0;
  for (let at = 0; at < points.length; at += 3)
    most = Math.max(most, (points[at] - x) ** 2 + (points[at + 1] - y) ** 2 + (points[at + 2] - z) ** 2);
  return Math.sqrt(most);
}

/** Whether some of a surface's vertices lie further behind a place than `depth`, against a normal of about unit length. */
function hasBehind(
  { positions, indices }: GlowingSurface,
  place: readonly number[],
  normal: readonly number[],
  depth: number,
): boolean {
  const count = indices?.length ?? positions.length / 3;
  for (let i = 0; i < count; i += Math.ceil(count / 256)) {
    const at = (indices ? indices[i] : i) * 3;
    if (normal.reduce((sum, value, axis) => sum + value * (place[axis] - positions[at + axis]), 0) > depth) return true;
  }
  return false;
}

/** The lamp of a group of samples in about a box. `isWhole` says that it has all of each triangle that it lies on. */
export function* describeLamp(samples: Samples, ids: readonly number[], near: Box, isWhole: boolean): Steps<FoundLamp> {
  const { records, surface, spacing } = samples;
  const [color, normal] = [0, 1].map(() => [0, 0, 0]);
  let [area, light] = [0, 0];
  yield* inRanges(ids.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const at = ids[i] * SAMPLE.stride;
      const [share, level] = [records[at + SAMPLE.area], records[at + SAMPLE.level]];
      area += share;
      light += share * level;
      for (let k = 0; k < 3; k++) {
        color[k] += share * records[at + SAMPLE.color + k];
        normal[k] += share * level * records[at + SAMPLE.normal + k];
      }
    }
  });
  const points = isWhole ? cornersOf(samples, ids) : pointsOf(samples, ids, Infinity);
  if (points.length > 30_000) yield;
  const box = boxAround(points, near.axes);
  if (points.length > 30_000) yield;
  const reach = reachOf(points, box.centre);
  const isRound = reach < box.halfSizes[2] * ROUND;
  const farthest = reachOf(placesIn(box, points, box.halfSizes[1] * 1e-3), [0, 0, 0]);
  const isSmooth = isRound || (farthest < SMOOTH && box.halfSizes[2] > box.halfSizes[1] * 0.05);
  // A speck of a few samples is at least as large as they stand for.
  const sizes = box.halfSizes.map((half, i) =>
    isRound ? reach : Math.max(half * (isSmooth ? farthest : 1), i < 2 && !isWhole ? spacing / 2 : 0),
  );
  const [axisX, axisY, axisZ] = box.axes.map((axis, i) => axis.map((value) => value * sizes[i]));
  const hasFacing = Math.hypot(...normal) > light * ALL_ROUND;
  const facing = normal.map((value) => (hasFacing ? (value / light) * (1 - 1e-6) : 0));
  const triangles = [0.1, 0.3, 0.5, 0.7, 0.9].map(
    (part) => records[ids[Math.floor(ids.length * part)] * SAMPLE.stride + SAMPLE.triangle],
  );
  return {
    position: box.centre,
    radius: Math.sqrt(sizes[0] * sizes[1]),
    color: color.map((value) => value / Math.max(...color)),
    intensity: Math.min(light / area, 1),
    shape: isRound && !hasFacing ? null : { axisX, axisY, axisZ, form: isSmooth ? 'ellipsoid' : 'box', facing },
    isBacked: hasFacing && !!surface.map && hasBehind(surface, box.centre, facing, sizes[0]),
    area,
    wholeArea: area,
    vertices: triangles.flatMap((triangle) => [0, 1, 2].map((corner) => vertexOf(surface, triangle, corner))),
  };
}
