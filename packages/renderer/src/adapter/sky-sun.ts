import { type Air, sunThroughAir } from 'ecs-flare';
import type { LightState } from './light-state.js';

const atLeastZero = (value: number | undefined): number | undefined => value && Math.max(value, 0);

/** Makes `state`, whose `toLight` is set, the sun of a procedural sky. Returns false once that has set. */
export function readSkySun(state: LightState, up: { x: number; y: number; z: number }, air: Air): boolean {
  const [x, y, z] = state.toLight;
  const sine = (x * up.x + y * up.y + z * up.z) / (Math.hypot(x, y, z) * Math.hypot(up.x, up.y, up.z));
  state.type = 'directional';
  state.position.fill(0);
  // A sky whose sun has no place yet gives NaN.
  if (!(sine > -1)) return false;
  const { intensity, color } = sunThroughAir((Math.asin(Math.min(sine, 1)) * 180) / Math.PI, {
    turbidity: atLeastZero(air.turbidity),
    rayleigh: atLeastZero(air.rayleigh),
    mieCoefficient: atLeastZero(air.mieCoefficient),
    cloudiness: atLeastZero(air.cloudiness),
  });
  state.intensity = intensity;
  state.color.splice(0, 3, ...color);
  return intensity > 0;
}
