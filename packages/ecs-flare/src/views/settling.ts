/** What `needsFrame` tells the systems of a view. */
export interface Settling {
  /** The view's run at the last call, and the answer then. */
  run: number;
  answer: boolean;
  /** The time at which all fades have ended. */
  endSeconds: number;
  /** What it remembers for itself, from its first call on. */
  last?: {
    /** The newest stamp then, and a sum that changes with the lights and their occluders. */
    stamp: number;
    signature: number;
    /** The frame that late methods must have answered for. */
    changedFrame: number;
  };
}
