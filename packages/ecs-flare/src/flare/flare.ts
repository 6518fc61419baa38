import { type Check, checkThat } from '../checks/arguments.js';
import type { FlareData } from '../device/sprites.js';
import type { LensData } from './lens-data.js';
import type { Responses } from './responses.js';
import type { Shimmer } from './shimmer.js';

/** A flare that is ready to draw: a preset, or from `createFlare`. Any number of emitters and worlds can share one. */
export interface Flare {
  /** Tells a flare from its definition, which cannot be drawn. */
  readonly kind: 'Flare';
  /** The `name` of its definition; empty if that has none. */
  readonly name: string;
}

/** A flare with its series expanded and its defaults filled in, as the systems read it. */
export interface CompiledFlare extends Flare, FlareData {
  /** Its enabled `lens` element, if it has one. */
  readonly lens?: LensData;
  /** Null for a flare that has none. */
  readonly responses: Responses | null;
  readonly shimmer: Shimmer | null;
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
