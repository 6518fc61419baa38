import { nearAxis } from '../prescription.js';
import type { DraftSurface } from './draft.js';

/** Where no surface is the stop, makes it the one whose rim cuts the beam from a light on the axis first. Returns the warnings. */
export function estimateStop(surfaces: DraftSurface[]): string[] {
  if (surfaces.some(({ stop }) => stop)) return [];
  const { heights } = nearAxis(surfaces, 1, 0);
  const filled = surfaces.map(({ semiDiameterMm }, i) => Math.abs(heights[i] / (semiDiameterMm || Infinity)) || 0);
  const tightest = surfaces[filled.indexOf(Math.max(...filled))];
  tightest.stop = true;
  return [`No surface is the stop, so it is estimated: the iris is put at ${tightest.label}.`];
}
