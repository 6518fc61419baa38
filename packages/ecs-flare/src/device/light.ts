import { layOut } from '../data/layout.js';

/** A light as one view has it. `selectLights` writes these, and no later system reads the light's own columns. */
export const PROJECTED = /* @__PURE__ */ layOut({
  /** Its centre in normalized device coordinates, y up: of the viewport, and of the full viewport. */
  ndc: 2,
  fullNdc: 2,
  /** In view space: from the eye to a lamp's centre, or the unit direction to a directional light. */
  centre: 3,
  /** In world space: where the ray to its centre starts, and its unit direction. */
  rayOrigin: 3,
  rayDirection: 3,
  /** The length of that ray and a lamp's radius, in world units. `Infinity` and 0 for a directional light. */
  distance: 1,
  radius: 1,
  /** As in its columns. */
  angularDiameterDeg: 1,
  fadeInSeconds: 1,
  fadeOutSeconds: 1,
  color: 3,
  /** Its illuminance at the eye, and for a spot the eye's angle from its axis. */
  lux: 1,
  angleDeg: 1,
  /** What multiplies its flare's size, and its brightness before fog and budget. */
  scale: 1,
  fullGain: 1,
  /** The gain that fog leaves, and its claim on a budget: that gain times its brightness at the eye. */
  foggedGain: 1,
  rank: 1,
  /** How far the budget has let its flare in, 0 to 1. */
  budgetWeight: 1,
  /** What multiplies its flare's brightness before visibility. 0 draws nothing. */
  gain: 1,
});

/** One light as a device sees it in one view. The object lives as long as the light, and each frame rewrites it. */
export interface FrameLight {
  /** Its record in each of the frame's arrays, and its texel in the view's visibility texture. */
  readonly slot: number;
  /** The frame since which the view has measured this light without a break. Older results are void. */
  readonly sinceFrame: number;
  /** True when no fade of an earlier frame belongs to this light. */
  readonly isFresh: boolean;
  /** Bit n is set when the view's raw results hold one from the light's method n. */
  gpuMethods: number;
  /** True when the light cannot be measured now, so its last value stands. */
  isHeld: boolean;
  /** The frame that its `CPU_RESULT` describes, or -1 while a late method has no answer yet. */
  resultFrame: number;
  /** The last frame in which a late method had no answer yet. */
  unansweredFrame: number;
}
