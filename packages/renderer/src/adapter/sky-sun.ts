// The procedural skies of both engines follow Preetham's model of daylight, with the same constants. This is its sun alone.
import type { LightState } from './light-state.js';

/** The settings of a procedural sky that decide what reaches the eye of its sun. */
export interface Air {
  up: { x: number; y: number; z: number };
  turbidity: number;
  rayleigh: number;
  mieCoefficient: number;
  /** 0 to 1. Only Babylon.js has a cover that dims the disc evenly. */
  cloudiness?: number;
}

/** The sine of the height within which a sky's sun fades out as it sets: half a degree either way. */
const SETTING_SINE = 0.009;

/** The optical depth straight up, for r, g and b: of the air at a `rayleigh` of 1, and of haze at a `turbidity` times `mieCoefficient` of 1. */
const AIR_DEPTH = [0.0488, 0.1139, 0.2542];
const HAZE_DEPTH = [0.1996, 0.3016, 0.4426];

/** The optical depth of a `cloudiness` of 1. */
const CLOUD_DEPTH = 15;

/** The skies' sun is dark from this angle off the zenith on, and brightens over this one. Radians. */
const SHADOW_ANGLE = 1.611;
const BRIGHTENING_ANGLE = 1.5;

/** Scales the model's sun to the illuminance that a clear day's panorama has: about 6.5 when it stands high. */
const FULL_LUX = 11;

/** Makes `state`, whose `toLight` is set, the sun of a procedural sky. Returns false once that has set. */
export function readSkySun(
  state: LightState,
  { up, turbidity, rayleigh, mieCoefficient, cloudiness = 0 }: Air,
): boolean {
  const { toLight, color } = state;
  const [x, y, z] = toLight;
  const sine = (x * up.x + y * up.y + z * up.z) / (Math.hypot(x, y, z) * Math.hypot(up.x, up.y, up.z));
  const zenithAngle = Math.acos(Math.min(Math.max(sine, 0), 1));
  // Kasten's formula for how much more air a low sun shines through.
  const airMass = 1 / (Math.cos(zenithAngle) + 0.15 * (93.885 - (zenithAngle * 180) / Math.PI) ** -1.253);
  const depthOf = (i: number): number =>
    (AIR_DEPTH[i] * Math.max(rayleigh, 0) + HAZE_DEPTH[i] * Math.max(turbidity * mieCoefficient, 0)) * airMass;
  // The sky shows the sun's hue mixed with the glow around it, which is about half as deep.
  for (let i = 0; i < 3; i++) color[i] = Math.exp((depthOf(0) - depthOf(i)) / 2);
  const unshadowed = 1 - Math.exp((zenithAngle - SHADOW_ANGLE) / BRIGHTENING_ANGLE);
  const risen = Math.min(0.5 + sine / (2 * SETTING_SINE), 1);
  state.type = 'directional';
  state.position.fill(0);
  state.intensity = FULL_LUX * unshadowed * Math.exp(-depthOf(0) - cloudiness * CLOUD_DEPTH) * risen;
  return risen > 0;
}
