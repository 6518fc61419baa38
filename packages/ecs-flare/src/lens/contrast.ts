import { fitEntrance } from './entrance.js';
import type { Bounces, Tracer } from './tracer.js';

/** The places of the light at which a ghost is judged, as parts of the way from the frame's centre to its corner. */
const PLACES = [0.2, 0.5, 0.8];

/** A ghost counts as covering at least this part of the frame, or one that comes into focus would outweigh all others. */
const LEAST_AREA = 0.004;

/** Rays across half of an entrance. */
const [COLUMNS, ROWS] = [5, 2];

/** The light of one ghost that lands in the frame, and about the area that it covers there, in mm². */
function weigh(tracer: Tracer, ghost: Bounces): { energy: number; area: number } {
  const { centre, halfWidth, halfHeight } = fitEntrance(tracer, ghost, 8);
  let [count, energy, x, xx, yy] = [0, 0, 0, 0, 0];
  for (let i = 0; halfWidth && i < COLUMNS * ROWS; i++) {
    const across = ((i % COLUMNS) + 0.5) / COLUMNS;
    const up = (Math.floor(i / COLUMNS) + 0.5) / ROWS;
    if (tracer.trace(ghost, centre + (across * 2 - 1) * halfWidth, up * halfHeight, true)) continue;
    count++;
    energy += (tracer.energy * 4 * halfWidth * halfHeight) / (COLUMNS * ROWS);
    x += tracer.x;
    xx += tracer.x ** 2;
    yy += tracer.y ** 2;
  }
  // That of an even ellipse with the same spread.
  const area = count && 4 * Math.PI * Math.sqrt(Math.max(xx / count - (x / count) ** 2, 0) * (yy / count));
  return { energy, area };
}

/**
 * How much a ghost stands out: the root of the mean of its squared brightness over the frame, for a light that brings 1
 * to each mm² of the plane z = 0. `radiusMm` is half the frame's diagonal.
 */
export function contrastOf(tracer: Tracer, ghost: Bounces, radiusMm: number, imageScaleMm: number): number {
  const frame = Math.PI * radiusMm ** 2;
  let sum = 0;
  for (const place of PLACES) {
    tracer.aim((place * radiusMm) / imageScaleMm);
    const { energy, area } = weigh(tracer, ghost);
    sum += energy ** 2 / Math.max(area, frame * LEAST_AREA);
  }
  return Math.sqrt(sum / PLACES.length / frame);
}
