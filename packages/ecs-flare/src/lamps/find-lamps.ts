import { describeLamp, type FoundLamp } from './describe.js';
import { fitBox } from './fit-box.js';
import { joinSamples } from './join.js';
import { SAMPLE, type Samples, sampleSurface } from './samples.js';
import { halve, isBent, isLong, splitByHue, withoutHalo } from './split.js';
import type { Steps } from './steps.js';
import { checkSurface, type GlowingSurface } from './surface.js';

/** Samples hang together over gaps of this many times their spacing. */
const TOUCHING = 2.5;

/** Glowing parts join over gaps of this part of their usual width, as a lantern's panes do over its bars. */
const NEAR = 0.2;

/** A long part is cut into at most this many lamps, and a bent one into this many. */
const MAX_LONG_PIECES = 4;
const MAX_BENT_PIECES = 8;

/** A group is taken apart at most this many times over. */
const MAX_DEPTH = 8;

/** Of one surface, only this many groups with the most light are looked at. */
const MAX_GROUPS = 2048;

/** Some samples that hang together, and how they came to be a group. */
interface Group {
  ids: readonly number[];
  /** How many pieces its glowing part has been cut into. */
  pieces: number;
  depth: number;
}

function lightOf({ records }: Samples, ids: readonly number[]): number {
  let light = 0;
  for (const id of ids) light += records[id * SAMPLE.stride + SAMPLE.area] * records[id * SAMPLE.stride + SAMPLE.level];
  return light;
}

/** Joins samples that touch, and then the parts that are near each other. */
function* groupSamples(samples: Samples, ids: readonly number[]): Steps<number[][]> {
  const parts = yield* joinSamples(samples, ids, samples.spacing * TOUCHING);
  if (parts.length < 2) return parts;
  let passed = 0;
  const usual = parts
    .sort((a, b) => a.length - b.length)
    .find((part) => {
      passed += part.length;
      return passed >= ids.length / 2;
    });
  const gap = (yield* fitBox(samples, usual as number[])).halfSizes[1] * 2 * NEAR;
  yield;
  return gap > samples.spacing * TOUCHING ? yield* joinSamples(samples, ids, gap) : parts;
}

/** Adds the lamps of one group to `lamps`. */
function* addLamps(samples: Samples, { ids, pieces, depth }: Group, lamps: FoundLamp[]): Steps<void> {
  const isMapped = !!samples.surface.map;
  const box = yield* fitBox(samples, ids);
  const mayPart = depth < MAX_DEPTH;
  const core = mayPart && isMapped && withoutHalo(samples, ids);
  const sides = core ? [core] : mayPart && isMapped && splitByHue(samples, ids, box);
  if (sides) {
    for (const side of sides) {
      yield;
      for (const part of yield* groupSamples(samples, side)) {
        yield* addLamps(samples, { ids: part, pieces, depth: depth + 1 }, lamps);
        yield;
      }
    }
    return;
  }
  const isCut = (pieces < MAX_LONG_PIECES && isLong(box)) || (pieces < MAX_BENT_PIECES && isBent(samples, ids, box));
  if (!isCut || !mayPart || ids.length < 16) {
    lamps.push(yield* describeLamp(samples, ids, box, !isMapped && pieces === 1));
    return;
  }
  const first = lamps.length;
  for (const half of halve(samples, ids, box)) {
    yield;
    for (const part of yield* joinSamples(samples, half, samples.spacing * TOUCHING))
      yield* addLamps(samples, { ids: part, pieces: pieces * 2, depth: depth + 1 }, lamps);
  }
  const cut = lamps.slice(first);
  const wholeArea = cut.reduce((sum, { area }) => sum + area, 0);
  for (const lamp of cut) lamp.wholeArea = wholeArea;
}

/** `findLamps` in steps of under a millisecond, for a game that spreads them over frames. Its result is that of the generator. */
export function* findLampsInSteps(surface: GlowingSurface): Generator<void, FoundLamp[], void> {
  checkSurface(surface);
  const samples = yield* sampleSurface(surface);
  const lamps: FoundLamp[] = [];
  const all: number[] = [];
  while (all.length < samples.count) all.push(all.length);
  const groups = (samples.count ? yield* groupSamples(samples, all) : [])
    .map((ids) => ({ ids, light: lightOf(samples, ids) }))
    .sort((a, b) => b.light - a.light)
    .slice(0, MAX_GROUPS);
  for (const { ids } of groups) {
    if (lamps.length || ids.length > 4096) yield;
    yield* addLamps(samples, { ids, pieces: 1, depth: 0 }, lamps);
  }
  return lamps.sort((a, b) => b.area * b.intensity - a.area * a.intensity);
}

/**
 * Finds the lamps of a surface that glows, all over or by an emissive map: those with the most light first. Parts that touch or
 * nearly do are one lamp, and a long or bent part is several.
 */
export function findLamps(surface: GlowingSurface): FoundLamp[] {
  const steps = findLampsInSteps(surface);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
