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
  /** Whether it asked for one because of a shimmer. To the fades, that frame is then like any of the game's own. */
  isShimmering: boolean;
  /** The time of the frame that it was about, or -1 if nothing shimmered there. */
  shimmerSeconds: number;
}

/** Whether the last call was about the selection at a tick, and asked for a frame for the fades alone. */
export const askedForFade = (settling: Settling, tick: number): boolean =>
  settling.isFading && !settling.isShimmering && settling.selectionTick === tick;
