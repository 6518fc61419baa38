// One law for how strongly any source flares. docs/strength.md explains it.
import type { Light } from '../components/light-source.js';
import type { Exposure } from '../views/view.js';

/** Up to this illuminance at the eye, after the exposure, a light is a usual one. So is a surface up to white. */
const USUAL_LUX = 3;

/** The most that a strong light multiplies its flare by. */
const MAX_GAIN = 3;

/** A source that the exposure leaves under this part of white fades out in a straight line. */
const LAST_LIGHT = 0.1;

/** What multiplies the flare of a source with some intensity, which gives some illuminance at the eye. */
export function gainOfStrength(
  { isEmissive, isStandIn }: Light,
  intensity: number,
  lux: number,
  exposure: Exposure,
): number {
  const dimmed = Math.min(intensity, 1);
  if (isStandIn) return dimmed;
  const level = isEmissive ? intensity : lux;
  const overUsual = (level * exposure.factor) / (isEmissive ? 1 : USUAL_LUX);
  if (overUsual > 1) return dimmed * Math.min(Math.sqrt(Math.sqrt(overUsual)), MAX_GAIN);
  // Neither distance nor dimming counts here, only the exposure.
  return exposure.reachesFlares ? dimmed : dimmed * Math.min((Math.max(level, 1) * exposure.factor) / LAST_LIGHT, 1);
}
