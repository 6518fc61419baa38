// The smallest box that a few likely orientations give around some samples.
import { dot } from '../data/dot.js';
import { SAMPLE, type Samples, Triangle } from './samples.js';
import type { Steps } from './steps.js';

/** Three unit vectors at right angles. */
type Frame = number[][];

/** A box. Its axes are unit vectors, from the longest side to the shortest. */
export interface Box {
  centre: number[];
  axes: Frame;
  halfSizes: number[];
}

/** Orientations are compared on at most this many points, and principal axes are worked out from this many. */
const TRIAL_POINTS = 1024;
const AXIS_POINTS = 4096;

/** A later orientation must give a box that is smaller by this factor, so that a ball keeps its mesh's axes. */
const BETTER = 0.97;

const cross = (a: ArrayLike<number>, b: ArrayLike<number>): number[] =>
  [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);

const createIdentity = (): Frame => [0, 1, 2].map((axis) => [0, 1, 2].map((i) => +(i === axis)));

/** The x, y, z of at most `most` samples, evenly picked. */
export function pointsOf({ records }: Samples, ids: readonly number[], most: number): Float64Array {
  const count = Math.min(ids.length, most);
  const points = new Float64Array(count * 3);
  for (let i = 0; i < count; i++) {
    // Every nth would fall in step with the sequence that placed them.
    const picked = count < ids.length ? Math.floor(((i + ((i * i * Math.SQRT2) % 1)) * ids.length) / count) : i;
    for (let axis = 0; axis < 3; axis++) points[i * 3 + axis] = records[ids[picked] * SAMPLE.stride + axis];
  }
  return points;
}

/** The principal axes of some points, by Jacobi rotations of their covariance. */
function principalAxes(points: Float64Array): Frame {
  const mean = [0, 0, 0];
  const c = [0, 1, 2].map(() => [0, 0, 0]);
  for (let at = 0; at < points.length; at++) mean[at % 3] += (points[at] * 3) / points.length;
  for (let at = 0; at < points.length; at += 3)
    for (let i = 0; i < 3; i++)
      for (let j = 0; j < 3; j++) c[i][j] += (points[at + i] - mean[i]) * (points[at + j] - mean[j]);
  const axes = createIdentity();
  for (let turn = 0; turn < 15; turn++) {
    const [p, q] = [turn % 3, (turn + 1) % 3];
    const angle = Math.atan((2 * c[p][q]) / (c[p][p] - c[q][q])) / 2 || 0;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (const rows of [axes, c])
      for (let i = 0; i < 3; i++)
        [rows[p][i], rows[q][i]] = [cos * rows[p][i] + sin * rows[q][i], cos * rows[q][i] - sin * rows[p][i]];
    for (const row of c) [row[p], row[q]] = [cos * row[p] + sin * row[q], cos * row[q] - sin * row[p]];
  }
  return axes;
}

/** The frames that a triangle's normal makes with each of its edges. A cube or a square has no principal axes. */
function framesOf(triangle: Triangle): Frame[] {
  const { first, second } = triangle;
  const normal = [...triangle.normal];
  return [first, second, first.map((value, i) => value - second[i])].map((edge) => {
    const along = [...edge].map((value) => value / Math.sqrt(dot(edge, edge)));
    return [along, cross(normal, along), normal];
  });
}

/** The box in a frame around some points. */
export function boxAround(points: Float64Array, frame: Frame): Box {
  const sides = frame.map((axis) => {
    const [x, y, z] = axis;
    let [low, high] = [Infinity, -Infinity];
    for (let at = 0; at < points.length; at += 3) {
      const along = x * points[at] + y * points[at + 1] + z * points[at + 2];
      if (along < low) low = along;
      if (along > high) high = along;
    }
    return { axis, middle: (low + high) / 2, half: (high - low) / 2 };
  });
  sides.sort((a, b) => b.half - a.half);
  return {
    centre: [0, 1, 2].map((i) => sides.reduce((sum, { axis, middle }) => sum + axis[i] * middle, 0)),
    axes: sides.map(({ axis }) => axis),
    halfSizes: sides.map(({ half }) => half),
  };
}

/** A tight box around a few of some samples. */
export function* fitBox(samples: Samples, ids: readonly number[]): Steps<Box> {
  const points = pointsOf(samples, ids, TRIAL_POINTS);
  const triangle = new Triangle(samples.surface);
  const frames = [principalAxes(pointsOf(samples, ids, AXIS_POINTS))];
  for (const part of [0.2, 0.7]) {
    triangle.load(samples.records[ids[Math.floor(ids.length * part)] * SAMPLE.stride + SAMPLE.triangle]);
    frames.push(...framesOf(triangle));
  }
  const areaOf = ({ halfSizes: [a, b, c] }: Box): number => a * b + b * c + a * c;
  // Of a flat patch, a box with any thickness is worse.
  const costOf = (box: Box): number => areaOf(box) * (box.halfSizes[2] + box.halfSizes[1] / 4);
  let best = boxAround(points, createIdentity());
  for (const frame of frames) {
    if (ids.length > TRIAL_POINTS) yield;
    const box = boxAround(points, frame);
    if (costOf(box) < costOf(best) * BETTER) best = box;
  }
  return best;
}

/** Where some points lie in a box: along each axis, from -1 to 1. A side shorter than `least` counts as that long. */
export function placesIn({ centre, axes, halfSizes }: Box, points: Float64Array, least: number): Float64Array {
  const places = new Float64Array(points.length);
  for (let axis = 0; axis < 3; axis++) {
    const [x, y, z] = axes[axis].map((value) => value / Math.max(halfSizes[axis], least));
    for (let at = 0; at < points.length; at += 3)
      places[at + axis] =
        x * (points[at] - centre[0]) + y * (points[at + 1] - centre[1]) + z * (points[at + 2] - centre[2]);
  }
  return places;
}
