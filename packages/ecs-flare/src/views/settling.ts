import type { LightResult } from '../device/known.js';

/** The longest that the budget and the flash limit can hold a flare back, beyond its own fade, in seconds. */
export const LONGEST_DELAY_SECONDS = 0.65;

/** What `needsFrame` remembers of a view from one call to the next. A game that never asks pays nothing for it. */
export class Settling {
  /** The view's run at the last call, and the answer then. */
  run = -1;
  answer = false;
  /** The newest stamp then, and a sum that changes with the lights and their occluders. */
  stamp = 0;
  signature = 0;
  /** The time at which all fades have ended, and the frame that late methods must have answered for. */
  endSeconds = 0;
  changedFrame = 0;

  /** Whether a late method still owes an answer that knows of the last change. */
  isOwed({ knownFrame, hold }: LightResult): boolean {
    return !hold && knownFrame < this.changedFrame;
  }
}
