/** Depth is compared this many radii from a lamp's centre, so that its own bulb does not hide it. */
export const BULB_CLEARANCE = 1.05;
