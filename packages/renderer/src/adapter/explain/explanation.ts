/** In the order in which they are looked for. Of a model's lamps, the one that comes furthest gives the reason. */
export const REASONS = [
  'no-flare',
  'disabled',
  'not-in-scene',
  'not-rendered',
  'loading',
  'no-sun',
  'invalid',
  'dark',
  'layers',
  'off-screen',
  'out-of-range',
  'facing-away',
  'fog',
  'max-flares',
  'occluded',
  'shown',
] as const;

/** Why a flare does or does not show. More may be added. */
export type FlareReason = (typeof REASONS)[number];

/** What `explain` says of an object's flare. */
export interface Explanation<Node> {
  /** `shown`, or the first thing that keeps it from showing. */
  reason: FlareReason;
  /** A sentence or two with the figure that decides, and what to change. */
  message: string;
  /** The objects that hide some of it, as from `occludersOf`. */
  occluders: Node[];
}

/** A reason, and the rest of a sentence that starts with what it is about. */
export type Finding = [reason: FlareReason, message: string];
