import type { LightState } from './light-state.js';

/** The sine of the height within which a sky's sun fades out as it sets: half a degree either way. */
const SETTING_SINE = 0.009;

/** Makes `state`, whose `toLight` is set, the sun of a procedural sky. Returns false once that has set. */
export function readSkySun(state: LightState, up: { x: number; y: number; z: number }): boolean {
  const [x, y, z] = state.toLight;
  const sine = (x * up.x + y * up.y + z * up.z) / (Math.hypot(x, y, z) * Math.hypot(up.x, up.y, up.z));
  state.type = 'directional';
  state.position.fill(0);
  state.intensity = Math.min(0.5 + sine / (2 * SETTING_SINE), 1);
  return state.intensity > 0;
}
