// The procedural skies of three.js and Babylon.js follow Preetham's model of daylight, with the same constants. This is its sun alone.
import { checkOptions, isAmount, numberIn } from '../checks/arguments.js';

/** What the air takes from a sun. The fields are those of the engines' procedural skies. */
export interface Air {
  /** With `mieCoefficient`, how hazy the air is. Default 2. */
  turbidity?: number;
  /** How strongly clear air scatters, which reddens a low sun. Default 1. */
  rayleigh?: number;
  /** Default 0.005. */
  mieCoefficient?: number;
  /** An even cover of cloud, 0 to 1. Default 0. */
  cloudiness?: number;
}

/** The fields of a directional light that `sunThroughAir` gives. */
export interface AirSun {
  /** Its illuminance: about 6.5 high in a clear sky, 1 at 9°, and 0 once it has set. */
  intensity: number;
  /** Linear r, g, b, whose red is 1. */
  color: number[];
}

/** A sun fades out as it sets, within this many degrees either side of the horizon. */
const SETTING_DEG = 0.5;

/** The optical depth straight up, for r, g and b: of the air at a `rayleigh` of 1, and of haze at a `turbidity` times `mieCoefficient` of 1. */
const AIR_DEPTH = [0.0488, 0.1139, 0.2542];
const HAZE_DEPTH = [0.1996, 0.3016, 0.4426];

/** The optical depth of a `cloudiness` of 1. */
const CLOUD_DEPTH = 15;

/** The model's sun is dark from this elevation down, and brightens over this angle. Degrees. */
const SHADOW_DEG = -2.3;
const BRIGHTENING_DEG = 86;

/** Scales the model's sun to the illuminance that the sun of a clear day's panorama has. */
const FULL_LUX = 11;

const CHECKS = { turbidity: isAmount, rayleigh: isAmount, mieCoefficient: isAmount, cloudiness: isAmount };

/** The strength and the colour that the air leaves of a sun, at an elevation from -90° to 90°. */
export function sunThroughAir(elevationDeg: number, air: Air = {}): AirSun {
  numberIn(-90, 90)(elevationDeg, 'elevationDeg');
  checkOptions('sunThroughAir', air, CHECKS);
  const { turbidity = 2, rayleigh = 1, mieCoefficient = 0.005, cloudiness = 0 } = air;
  const height = Math.max(elevationDeg, 0);
  // Kasten's formula for how much more air a low sun shines through.
  const airMass = 1 / (Math.sin((height * Math.PI) / 180) + 0.15 * (height + 3.885) ** -1.253);
  const depths = AIR_DEPTH.map((depth, i) => (depth * rayleigh + HAZE_DEPTH[i] * turbidity * mieCoefficient) * airMass);
  const unshadowed = 1 - Math.exp((SHADOW_DEG - height) / BRIGHTENING_DEG);
  const risen = Math.min(Math.max(0.5 + elevationDeg / (2 * SETTING_DEG), 0), 1);
  return {
    intensity: FULL_LUX * unshadowed * risen * Math.exp(-depths[0] - cloudiness * CLOUD_DEPTH),
    // A sky shows the sun's hue mixed with the glow around it, which is about half as deep.
    color: depths.map((depth) => Math.exp((depths[0] - depth) / 2)),
  };
}
