import { vec3 } from 'gl-matrix';
import { smoothstep } from './noise.js';

/** The uniforms of `air.glsl` but for the eye. Colours are linear. */
export interface Daylight {
  toSun: number[];
  sunColor: number[];
  zenith: number[];
  horizon: number[];
  sunset: number[];
}

/** The sun's heading and elevation in radians. It sets at 19:00, a little to the left of -z. */
export const sunAngles = (hour: number): [number, number] => [
  (hour - 18) * 0.17 - 0.27,
  0.95 * Math.sin(((19 - hour) / 14) * Math.PI),
];

/** The light at an hour of the day. */
export function daylightAt(hour: number): Daylight {
  const [heading, elevation] = sunAngles(hour);
  const day = smoothstep(0.02, 0.6, elevation);
  const dusk = 0.04 + 0.96 * smoothstep(-0.2, 0.1, elevation);
  const blend = (low: number[], high: number[]): number[] =>
    vec3.scale([], vec3.lerp([], low, high, day), dusk) as number[];
  // Blue is scattered most, so a low sun, seen through more air, turns red.
  const air = 1 / (Math.max(elevation, 0) + 0.07);
  return {
    toSun: [Math.sin(heading) * Math.cos(elevation), Math.sin(elevation), -Math.cos(heading) * Math.cos(elevation)],
    sunColor: [0.035, 0.11, 0.25].map((loss) => 3.1 * Math.exp(-loss * air) * smoothstep(-0.06, 0, elevation)),
    zenith: blend([0.035, 0.085, 0.22], [0.07, 0.2, 0.6]),
    horizon: blend([0.36, 0.3, 0.4], [0.5, 0.66, 0.88]),
    sunset: blend([1.5, 0.5, 0.12], [0.72, 0.78, 0.88]),
  };
}
