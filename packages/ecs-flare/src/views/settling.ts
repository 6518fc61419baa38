/** What `needsFrame` remembers of a view from one call to the next. */
export interface Settling {
  /** The view's run at the last call, and the answer then. */
  run: number;
  answer: boolean;
  /** The newest stamp then, and a sum that changes with the lights and their occluders. */
  stamp: number;
  signature: number;
  /** The time at which all fades have ended, and the frame that late methods must have answered for. */
  endSeconds: number;
  changedFrame: number;
}

/** That of a view which has never been asked about. */
export const createSettling = (): Settling => ({
  run: -1,
  answer: false,
  stamp: 0,
  signature: 0,
  endSeconds: 0,
  changedFrame: 0,
});
