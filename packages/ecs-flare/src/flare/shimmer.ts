import { FLASH_SECONDS, MAX_LIGHTS, type ViewFrame } from '../device/frame.js';
import type { FlareDefinition } from '../format/definition.js';
import { randomAt } from './random.js';

/** A flare's `shimmer`, with its defaults filled in. */
export interface Shimmer extends Required<Required<FlareDefinition>['shimmer']> {
  /** Always `shimmerFactor`. It comes with the flare, so that only games with such a flare ship it. */
  readonly factor: typeof shimmerFactor;
}

/**
 * The most variation under the flash limit. A flash is a change of a tenth (WCAG 2.3.1), so a shimmer within this makes
 * none, and adds none to those that occlusion is allowed.
 */
const SAFE_VARIATION = { intensityVariation: 0.04, sizeVariation: 0 };

/** What a shimmer multiplies the brightness or the size of a slot's flare by, at a frame's time. */
export function shimmerFactor(
  shimmer: Shimmer,
  variation: keyof typeof SAFE_VARIATION,
  { seconds, flashLimit }: ViewFrame,
  slot: number,
): number {
  const seed = shimmer.seed * MAX_LIGHTS + slot;
  const frequencyHz = flashLimit ? Math.min(shimmer.frequencyHz, 1 / FLASH_SECONDS) : shimmer.frequencyHz;
  // Value noise. A rise and a fall take a step each, and no two lights step at the same moment.
  const steps = seconds * frequencyHz * 2 + randomAt(seed, -1);
  const step = Math.floor(steps);
  const t = steps - step;
  const from = randomAt(seed, step);
  const noise = from + (randomAt(seed, step + 1) - from) * t * t * (3 - 2 * t);
  return 1 + (noise * 2 - 1) * Math.min(shimmer[variation], flashLimit ? SAFE_VARIATION[variation] : 1);
}
