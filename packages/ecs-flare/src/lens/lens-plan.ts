import { contrastOf } from './contrast.js';
import { type Entrance, fitEntrance } from './entrance.js';
import { faultOf } from './faults.js';
import { focusOf, imageScaleOf, type Prescription, pairsOf } from './prescription.js';
import { type Bounces, Tracer } from './tracer.js';

/** The fields of a `lens` element that decide which rays are traced. */
export interface Optics {
  readonly surfaces: Prescription;
  readonly fNumber: number;
  readonly sensorMm: number;
  readonly coatingsNm: readonly number[];
  readonly keep: number;
  readonly ghosts: readonly (readonly [number, number, number])[];
  readonly grid: number;
}

/** One ghost of a lens. */
export interface Ghost extends Bounces {
  /** From `contrastOf`. */
  readonly contrast: number;
}

/** A ghost that is drawn. */
export interface DrawnGhost extends Ghost {
  readonly gain: number;
  /** Of the up to three times that its rays cross the iris, the tightest, from 0. It gives the ghost its shape. */
  readonly crossing: number;
}

/** How far past a rim or the iris a soft edge may reach, as a part of the radius. */
export const EDGE_REACH = 1.1;

/** The contrast of all of a lens's ghosts together, in linear light, at an intensity of 1. */
const CONTRAST = 0.02;

/** Ranking every ghost is slow, and an editor asks again after each change. The last few answers are kept. */
const rankings = /* @__PURE__ */ new Map<string, Ghost[]>();
const KEPT_RANKINGS = 8;

/** Which ghosts of a lens are drawn, how brightly, and where their rays enter. It holds no ghost's place or shape. */
export class LensPlan {
  readonly tracer: Tracer;
  readonly focalLengthMm: number;
  /** From `imageScaleOf`. */
  readonly imageScaleMm: number;
  /** The dimmest comes first, so that rounding in a sum of half floats loses the least. */
  readonly ghosts: DrawnGhost[];
  /** From a ghost's brightness, for a light that brings 1 to each mm² of the plane z = 0, to linear light. */
  readonly exposure: number;
  /** The ghosts' entrances at even steps of the light's place, each found when it is first needed. */
  readonly #entrances = new Map<number, Entrance[]>();

  /** If the lens forms no picture, it throws the bare cause. */
  constructor(readonly optics: Optics) {
    const { surfaces, fNumber, sensorMm, coatingsNm, keep, ghosts } = optics;
    const fault = faultOf(surfaces, (index) => `surfaces[${index}]`);
    if (fault) throw new RangeError(fault);
    this.focalLengthMm = focusOf(surfaces).focalLengthMm;
    this.imageScaleMm = imageScaleOf(surfaces);
    this.tracer = new Tracer(surfaces, fNumber, coatingsNm);
    this.tracer.sensorLimit = sensorMm / 2;

    const gainOf = ({ front, back }: Bounces): number | undefined =>
      ghosts.find((listed) => listed[0] === front && listed[1] === back)?.[2];
    const chosen = keep
      ? this.rank().filter((ghost, place) => place < keep || gainOf(ghost))
      : ghosts.map(([front, back]) => this.#judge(front, back));
    // Before any gain, so that turning one ghost down leaves the others as they were.
    this.exposure = CONTRAST / (Math.hypot(...chosen.map(({ contrast }) => contrast)) || Infinity);
    this.ghosts = chosen
      .map((ghost) => ({ ...ghost, gain: gainOf(ghost) ?? 1, crossing: this.#tightestCrossing(ghost) }))
      .filter(({ gain }) => gain)
      .sort((a, b) => a.contrast * a.gain - b.contrast * b.gain);
  }

  #judge(front: number, back: number): Ghost {
    this.tracer.rimLimit = 1;
    const contrast = contrastOf(this.tracer, { front, back }, this.optics.sensorMm / 2, this.imageScaleMm);
    return { front, back, contrast };
  }

  #tightestCrossing(ghost: Bounces): number {
    const { tracer } = this;
    const path: NonNullable<Tracer['path']> = [];
    tracer.aim(0);
    tracer.path = path;
    tracer.trace(ghost, this.focalLengthMm * 1e-8, 0);
    tracer.path = null;
    const heights = path.filter(([, , surface]) => surface === tracer.stop).map(([, x]) => Math.abs(x));
    return heights.indexOf(Math.max(...heights));
  }

  /** Every ghost of the lens, the most striking first. */
  rank(): Ghost[] {
    const { surfaces, fNumber, sensorMm, coatingsNm } = this.optics;
    const key = JSON.stringify([surfaces, fNumber, sensorMm, coatingsNm]);
    const ranked =
      rankings.get(key) ??
      pairsOf(surfaces)
        .map(([front, back]) => this.#judge(front, back))
        .sort((a, b) => b.contrast - a.contrast);
    rankings.set(key, ranked);
    if (rankings.size > KEPT_RANKINGS) rankings.delete(rankings.keys().next().value as string);
    return ranked;
  }

  /** Steps between the frame's centre and its corner at which entrances are found. A finer grid deserves more. */
  get steps(): number {
    return Math.max(this.optics.grid, 16);
  }

  /** The entrance of each of `ghosts`, with the light at one of those steps. */
  entrancesAt(step: number): Entrance[] {
    const { tracer, steps } = this;
    let entrances = this.#entrances.get(step);
    if (entrances) return entrances;
    tracer.rimLimit = EDGE_REACH;
    tracer.aim(((step / steps) * this.optics.sensorMm) / 2 / this.imageScaleMm);
    entrances = this.ghosts.map((ghost) => fitEntrance(tracer, ghost, steps * 2));
    this.#entrances.set(step, entrances);
    return entrances;
  }
}
