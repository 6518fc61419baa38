import { layOutForShaders } from '../data/layout.js';
import type { FrameLight } from './light.js';

/** What the CPU knows of a light's visibility. A device merges it with what the GPU measures. */
export const CPU_RESULT = /* @__PURE__ */ layOutForShaders({
  /** The r, g, b of the occluders that the light passes; the largest is 1. */
  tint: 3,
  /** The visible fraction, 0 to 1. */
  visible: 1,
  /** The middle of the visible part, on the unit disc. */
  centre: 2,
});

/** Starts a light's frame with it in full view. */
export function resetResult(results: Float64Array, light: FrameLight, frameNumber: number): void {
  const { tint, visible, centre, stride } = CPU_RESULT;
  const at = light.slot * stride;
  results[at + tint] = results[at + tint + 1] = results[at + tint + 2] = results[at + visible] = 1;
  results[at + centre] = results[at + centre + 1] = 0;
  if (light.resultFrame < 0) light.unansweredFrame = frameNumber - 1;
  light.resultFrame = frameNumber;
  light.gpuMethods = 0;
  light.isHeld = false;
}

/** Merges a visible fraction that the CPU learned about a frame (-1: none yet). The darker one wins. */
export function mergeResult(results: Float64Array, light: FrameLight, fraction: number, frameNumber: number): void {
  const at = light.slot * CPU_RESULT.stride + CPU_RESULT.visible;
  results[at] = Math.min(results[at], fraction);
  light.resultFrame = Math.min(light.resultFrame, frameNumber);
}
