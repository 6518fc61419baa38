import type { Flare } from 'ecs-flare';

/** Options of `highlights`. */
export interface HighlightsOptions {
  /** What each highlight gets. Default: a small four-pointed star. */
  flare?: Flare;
  /** The level that a pixel's brightest channel must pass, after the exposure, where 1 is white. Default 4. */
  threshold?: number;
  /** The most spots that flare in a view, 1 to 128. The strongest do, and a long highlight has several. Default 16. */
  maxCount?: number;
  /** Multiplies each flare's brightness. Default 1. */
  intensity?: number;
  /** The time in which a flare comes or goes, in seconds. It also smooths the flicker of aliased glints. Default 0.25. */
  fadeSeconds?: number;
}
