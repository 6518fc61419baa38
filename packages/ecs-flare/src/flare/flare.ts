import { type Check, checkThat } from '../checks/arguments.js';
import { layOut } from '../data/layout.js';
import type { FlareData } from '../device/sprites.js';
import type { LensData } from './lens-data.js';
import type { Responses } from './responses.js';

/** One sprite of a flare, before any light places it. Angles are stored as cosine and sine. */
export const ELEMENT = /* @__PURE__ */ layOut({
  position: 1,
  size: 2,
  tint: 3,
  intensity: 1,
  /** Its shape's row, from the flare's first. */
  shapeRow: 1,
  /** `edgeCutoff`, or -1 for dirt. */
  cutoff: 1,
  aligned: 1,
  /** The size in pixels from which it may be drawn at reduced resolution. */
  softFrom: 1,
  /** The full-resolution sprite list of its blend; the soft one stands just before. */
  list: 1,
  turn: 2,
  movement: 2,
  offset: 2,
  rotation: 2,
  lightColor: 1,
  stretch: 2,
  /** 0 for the view's height, 1 for its width and 2 for pixels. */
  unit: 1,
  dimming: 1,
  /** 1 if it fades out as its light's lens is traced. */
  standsIn: 1,
});

/** A flare that is ready to draw: a preset, or from `createFlare`. Any number of emitters and worlds can share one. */
export interface Flare {
  /** Tells a flare from its definition, which cannot be drawn. */
  readonly kind: 'Flare';
  /** The `name` of its definition; empty if that has none. */
  readonly name: string;
}

/** A flare with its series expanded and its defaults filled in, as the systems read it. */
export interface CompiledFlare extends Flare, FlareData {
  /** One `ELEMENT` after another. */
  readonly sprites: Float64Array;
  /** Its enabled `lens` element, if it has one. */
  readonly lens?: LensData;
  /** Null for a flare that has none. */
  readonly responses: Responses | null;
  /** The most that visibility, which only the GPU knows, can scale a sprite by. */
  readonly largestScale: number;
  /** The definition's `intensity`, `scale`, `offScreenMargin`, `edgeFade` and `followVisiblePart`. */
  readonly gain: number;
  readonly scale: number;
  readonly margin: number;
  readonly fadeWidth: number;
  readonly follow: number;
}

// Inherited, so that a copy such as `{ ...sun, elements }` is refused and its changes are not silently ignored.
const MARK = { kind: 'Flare' };

/** Marks compiled data as a flare. */
export const toFlare = (data: Omit<CompiledFlare, 'kind'>): CompiledFlare => Object.assign(Object.create(MARK), data);

/** Allows a `Flare`. */
export const isFlare: Check = /* @__PURE__ */ checkThat(
  'a preset, or from createFlare',
  (flare: Flare) => flare?.kind === MARK.kind,
);
