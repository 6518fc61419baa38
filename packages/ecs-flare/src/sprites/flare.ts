import { type Check, checkThat } from '../checks/arguments.js';
import type { FlareData } from '../device/sprites.js';
import type { Responses } from './responses.js';

// Where each number of a compiled sprite is. Angles are stored as cosine and sine.
export const POSITION = 0;
export const TURN = 1;
export const MOVEMENT = 3;
export const OFFSET = 5;
export const SIZE = 7;
export const ROTATION = 9;
export const TINT = 11;
export const INTENSITY = 14;
export const LIGHT_COLOR = 15;
export const STRETCH = 16;
export const CUTOFF = 18;
export const SOFT_FROM = 19;
export const ALIGNED = 20;
export const UNIT = 21;
export const LIST = 22;
export const SHAPE = 23;
export const DIMMING = 24;
/** Numbers in a compiled sprite. */
export const STRIDE = 25;

/** A flare that is ready to draw: a preset, or from `createFlare`. Any number of emitters and worlds can share one. */
export interface Flare {
  readonly kind: 'Flare';
  /** The `name` of its definition; empty if that has none. */
  readonly name: string;
}

/** A flare with its series expanded and its defaults filled in, as the systems read it. */
export interface CompiledFlare extends Flare, FlareData {
  readonly sprites: Float64Array;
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
