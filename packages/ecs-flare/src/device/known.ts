import { layOutForShaders } from '../data/layout.js';

/** What the CPU knows of a light's visibility. A device merges it with what the GPU measures. */
export const KNOWN = /* @__PURE__ */ layOutForShaders({
  /** The r, g, b of the occluders that the light passes; the largest is 1. */
  tint: 3,
  /** The visible fraction, 0 to 1. */
  visible: 1,
  /** The middle of the visible part, on the unit disc. */
  centre: 2,
});

/** What measuring has come to for one light. `queuePasses` starts it anew in each frame, and the methods add to it. */
export class LightResult {
  /** Bit n is set when lane n of the view's raw results holds one of this light. */
  gpuLanes = 0;
  /** True when the light cannot be measured now, so its last value stands. */
  hold = false;
  readonly known = new Float64Array(KNOWN.stride);
  /** The frame that `known` describes, or -1 while a late method has no answer yet. */
  knownFrame = 0;
  /** The last frame in which a late method had no answer yet. */
  unansweredFrame = -1;

  /** Starts a frame with the light in full view. */
  reset(frame: number): void {
    const { known } = this;
    known[KNOWN.tint] = known[KNOWN.tint + 1] = known[KNOWN.tint + 2] = known[KNOWN.visible] = 1;
    known[KNOWN.centre] = known[KNOWN.centre + 1] = 0;
    if (this.knownFrame < 0) this.unansweredFrame = frame - 1;
    this.knownFrame = frame;
    this.gpuLanes = 0;
    this.hold = false;
  }

  /** Merges a visible fraction that the CPU learned about `frame` (-1: none yet). The darker one wins. */
  merge(fraction: number, frame: number): void {
    this.known[KNOWN.visible] = Math.min(this.known[KNOWN.visible], fraction);
    this.knownFrame = Math.min(this.knownFrame, frame);
  }
}
