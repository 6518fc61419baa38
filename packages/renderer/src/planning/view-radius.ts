import { DISC, type FrameLight, type ViewFrame } from 'ecs-flare/internal';

/** Depth is compared this many radii from a lamp's centre, so that its own bulb does not hide it. */
export const BULB_CLEARANCE = 1.05;

/** A lamp's radius in view space, which a scaled camera makes differ from that in the world. 0 for a directional light. */
export function viewRadius({ disc, sight }: FrameLight, frame: ViewFrame): number {
  const { radius, distance } = sight;
  const at = frame.projection[11] ? DISC.centre : DISC.u;
  const length = Math.sqrt(disc[at] ** 2 + disc[at + 1] ** 2 + disc[at + 2] ** 2);
  return radius && frame.projection[11] ? (radius * length) / distance : radius && length;
}
