/** What `needsFrame` keeps of its last call for a view. */
export interface Settling {
  /** The tick of that call, and of the selection that it was about. */
  askedAt: number;
  selectionTick: number;
  /** Whether it asked for a frame because of a fade or a result to come. */
  isFading: boolean;
  /** The time at which all fades have ended. */
  endSeconds: number;
  /** The frame that late methods must have answered for. */
  changedFrame: number;
  /** Whether it asked for one because of a shimmer. That has no end, so the fades take no notice of it. */
  isShimmering: boolean;
  /** The time of the frame that it was about, or -1 if nothing shimmered there. */
  shimmerSeconds: number;
}
