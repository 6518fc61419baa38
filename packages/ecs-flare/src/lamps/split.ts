// Decides whether a group of samples is one lamp, and else takes it apart.
import { type Box, placesIn, pointsOf } from './fit-box.js';
import { SAMPLE, type Samples } from './samples.js';

/** What has less than this part of a group's brightest light is a halo that was painted around it. */
const HALO = 0.25;

/** Hues that differ by more than this in a channel, with the brightest as 1, belong to different lamps. */
const HUE_GAP = 0.4;

/** A group is long if it is this many times as long as wide. */
const LONG = 6;

/** A view of a group is judged on a grid of this many cells across. */
const GRID = 6;

/** The core of a group that a map has lit, without its halo. Null if there is little else. */
export function withoutHalo({ records }: Samples, ids: readonly number[]): number[] | null {
  const levelOf = (id: number): number => records[id * SAMPLE.stride + SAMPLE.level];
  const least = ids.reduce((most, id) => Math.max(most, levelOf(id)), 0) * HALO;
  const core = ids.filter((id) => levelOf(id) >= least);
  return core.length < ids.length * 0.9 ? core : null;
}

/** The two sides of a group that has two hues side by side, as a tail lamp and its indicator have. Else null. */
export function splitByHue({ records }: Samples, ids: readonly number[], box: Box): number[][] | null {
  const hueAt = (id: number, i: number): number =>
    records[id * SAMPLE.stride + SAMPLE.color + i] / records[id * SAMPLE.stride + SAMPLE.level];
  const meanOf = (some: readonly number[], read: (id: number, i: number) => number): number[] =>
    [0, 1, 2].map((i) => some.reduce((sum, id) => sum + read(id, i), 0) / some.length);
  const few = ids.filter((_, i) => i % Math.ceil(ids.length / 256) === 0);
  const mean = meanOf(few, hueAt);
  const spreads = meanOf(few, (id, i) => Math.abs(hueAt(id, i) - mean[i]));
  const channel = spreads.indexOf(Math.max(...spreads));
  const sidesOf = (some: readonly number[]): number[][] =>
    [true, false].map((isOver) => some.filter((id) => hueAt(id, channel) > mean[channel] === isOver));
  const [over, under] = sidesOf(few);
  if (Math.min(over.length, under.length) < few.length * 0.15) return null;
  if (!(meanOf(over, hueAt)[channel] - meanOf(under, hueAt)[channel] > HUE_GAP)) return null;
  // A white core in a red rim is one lamp.
  const [a, b] = [over, under].map((side) => meanOf(side, (id, i) => records[id * SAMPLE.stride + i]));
  return Math.hypot(...a.map((value, i) => value - b[i])) > box.halfSizes[1] / 2 ? sidesOf(ids) : null;
}

/** Whether a box is that of a tube or a light bar. */
export const isLong = ({ halfSizes }: Box): boolean => halfSizes[0] > halfSizes[1] * LONG;

/** Seen along one axis: what part of the box's ellipse some places cover, and whether its middle is among that. */
function coverOf(places: Float64Array, axis: number): { part: number; hasMiddle: boolean } {
  const covered = new Uint8Array(GRID * GRID);
  const cellOf = (place: number): number => Math.min(Math.max(Math.floor(((place + 1) * GRID) / 2), 0), GRID - 1);
  for (let at = 0; at < places.length; at += 3)
    covered[cellOf(places[at + ((axis + 1) % 3)]) * GRID + cellOf(places[at + ((axis + 2) % 3)])] = 1;
  const within = (radius: number): Uint8Array =>
    covered.filter((_, i) => Math.hypot((i % GRID) + 0.5 - GRID / 2, Math.floor(i / GRID) + 0.5 - GRID / 2) < radius);
  const inEllipse = within(GRID / 2);
  return { part: inEllipse.filter(Boolean).length / inEllipse.length, hasMiddle: within(1).includes(1) };
}

/** Whether a group leaves much of its box's ellipse dark, as an arc, a ring or a corner does. A lantern's open glass does not. */
export function isBent(samples: Samples, ids: readonly number[], box: Box): boolean {
  const [, width, depth] = box.halfSizes;
  // Too few samples leave holes by themselves.
  if (ids.length < 3 * GRID * GRID || width < 2 * samples.spacing) return false;
  const places = placesIn(box, pointsOf(samples, ids, 1024), width * 1e-3);
  const isFull = (axis: number): boolean => {
    const { part, hasMiddle } = coverOf(places, axis);
    return hasMiddle && part > 0.7;
  };
  return depth < width / 2 ? !isFull(2) : [0, 1, 2].filter(isFull).length < 2;
}

/** The two halves of a group, across its longest side. */
export function halve({ records }: Samples, ids: readonly number[], { centre, axes: [along] }: Box): number[][] {
  const halves: number[][] = [[], []];
  for (const id of ids) {
    let side = 0;
    for (let i = 0; i < 3; i++) side += (records[id * SAMPLE.stride + i] - centre[i]) * along[i];
    halves[+(side > 0)].push(id);
  }
  return halves.filter((half) => half.length);
}
