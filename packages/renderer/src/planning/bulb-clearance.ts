import { BODY, DISC, type ViewFrame } from 'ecs-flare/internal';

/** Depth is compared this many radii from a lamp's centre, so that its own bulb does not hide it. */
export const BULB_CLEARANCE = 1.05;

/** A pixel's depth is that of its centre, which lies at most this many pixels from a point that falls in it. */
const PIXEL_REACH = 0.75;

/** What `frontOfBody` needs of a view, kept apart so that it can outlive the frame. */
export class PixelScale {
  /** The sign of view-space z in front of the eye. */
  forward = -1;
  isPerspective = true;
  /** A pixel's height in view units; under perspective, at a distance of 1. */
  pixelSize = 0;

  read({ projection: p, viewport, forward }: ViewFrame): void {
    this.forward = forward;
    this.isPerspective = !!p[11];
    this.pixelSize = Math.abs((2 * (p[11] || p[15])) / (p[5] * viewport[3]));
  }
}

const point = /* @__PURE__ */ new Float64Array(3);

/**
 * For the `DISC` at `at` of an ellipsoid or a box: how far along the view's axis the ray through its point u, v enters the
 * body. The body is grown by a pixel, since a face that slopes has another depth at the pixel's centre.
 */
export function frontOfBody(discs: Float64Array, at: number, u: number, v: number, scale: PixelScale): number {
  const { forward, isPerspective } = scale;
  for (let i = 0; i < 3; i++)
    point[i] = discs[at + DISC.centre + i] + u * discs[at + DISC.u + i] + v * discs[at + DISC.v + i];
  const depth = point[2] * forward;
  const slack = PIXEL_REACH * scale.pixelSize * (isPerspective ? depth : 1);
  // In the grown body's half axes, the ray is at start + t·step when it is t deeper than the disc.
  let boxEntry = -Infinity;
  let steps = 0;
  let mixed = 0;
  let starts = 0;
  for (let row = at + DISC.toUnitX; row <= at + DISC.toUnitZ; row += 4) {
    const x = discs[row];
    const y = discs[row + 1];
    const z = discs[row + 2];
    const perSize = 1 / (BULB_CLEARANCE + slack * Math.sqrt(x * x + y * y + z * z));
    const along = x * point[0] + y * point[1] + z * point[2];
    const centre = x * discs[at + DISC.centre] + y * discs[at + DISC.centre + 1] + z * discs[at + DISC.centre + 2];
    const start = (along - centre) * perSize;
    const step = (isPerspective ? along / depth : z * forward) * perSize;
    if (step) boxEntry = Math.max(boxEntry, (-Math.sign(step) - start) / step);
    steps += step * step;
    mixed += start * step;
    starts += start * start;
  }
  const entry =
    discs[at + DISC.body] === BODY.box
      ? boxEntry
      : (-mixed - Math.sqrt(Math.max(mixed * mixed - steps * (starts - 1), 0))) / steps;
  return depth + Math.min(entry, 0);
}
