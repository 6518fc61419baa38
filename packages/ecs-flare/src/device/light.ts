import type { LightResult } from './known.js';

/** Where a view sees a light, and how it fades there. */
export interface LightPlace {
  /** The frame since which the view has measured this light without a break. Older results are void. */
  readonly sinceFrame: number;
  /** True when no fade of an earlier frame belongs to this light. */
  readonly fresh: boolean;
  /** The light's centre in normalized device coordinates: -1 to 1 inside the picture, y up. */
  readonly ndcX: number;
  readonly ndcY: number;
  /** From the eye to the light's centre, in world units. `Infinity` for a directional light. */
  readonly distance: number;
  /** World units; 0 for a directional light. */
  readonly radius: number;
  /** Seconds for a full fade; 0 for none. */
  readonly fadeInSeconds: number;
  readonly fadeOutSeconds: number;
}

/** One light as a device sees it in one view. The object lives as long as the light, and each frame rewrites it. */
export interface FrameLight {
  /** The light's texel in the view's visibility texture. */
  readonly slot: number;
  readonly sight: LightPlace;
  /** A `DISC`. */
  readonly disc: Float64Array;
  readonly result: LightResult;
}
