import type { FrameLight } from './frame.js';

/** Merges a visible fraction that the CPU learned about `frame` (-1: none yet) into a light. The darker one wins. */
export function mergeKnown(light: FrameLight, fraction: number, frame: number): void {
  light.known[3] = Math.min(light.known[3], fraction);
  light.knownFrame = Math.min(light.knownFrame, frame);
}
