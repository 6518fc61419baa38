/** What `needsFrame` keeps of its last call for a view. */
export interface Settling {
  /** The tick of that call, and of the selection that it was about. */
  askedAt: number;
  selectionTick: number;
  answer: boolean;
  /** The time at which all fades have ended. */
  endSeconds: number;
  /** The frame that late methods must have answered for. */
  changedFrame: number;
}
