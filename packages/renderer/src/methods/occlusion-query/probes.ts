import type { FrameLight, ViewFrame } from 'ecs-flare/internal';
import type { DepthMapping } from '../depth-mapping.js';
import { BULB_CLEARANCE, viewRadius } from '../view-radius.js';

/** A sky box that is pinned to the far plane can land a few steps of a 24-bit buffer short of it. */
const FAR_STEPS = 2.5e-7;

/**
 * Writes a vec4 for each of a light's `count` probes that lies in the picture, from probe `first` of `out` on: x and y
 * in normalized device coordinates, then depth. Returns how many it wrote.
 */
export function placeProbes(
  out: Float32Array,
  first: number,
  count: number,
  light: FrameLight,
  frame: ViewFrame,
  mapping: DepthMapping,
): number {
  const { disc } = light;
  const p = frame.projection;
  const radius = viewRadius(light, frame) * BULB_CLEARANCE;
  const isLamp = radius ? 1 : 0;
  let at = first * 4;
  for (let probe = 0.5; probe < count; probe++) {
    // The golden angle spreads any number of probes evenly over a disc.
    const u = Math.cos(probe * 2.399963) * Math.sqrt(probe / count);
    const v = Math.sin(probe * 2.399963) * Math.sqrt(probe / count);
    const x = disc[6] + u * disc[0] + v * disc[3];
    const y = disc[7] + u * disc[1] + v * disc[4];
    const z = disc[8] + u * disc[2] + v * disc[5];
    const w = p[11] * z + p[15] * isLamp;
    out[at] = (p[0] * x + p[4] * y + p[8] * z + p[12] * isLamp) / w;
    out[at + 1] = (p[1] * x + p[5] * y + p[9] * z + p[13] * isLamp) / w;
    if (!(w > 0 && Math.abs(out[at]) < 1 && Math.abs(out[at + 1]) < 1)) continue;

    let away = Infinity;
    if (isLamp && !p[11]) away = z * frame.forward - radius;
    else if (isLamp) {
      // Where the probe's ray enters the sphere. Its point on the disc is at t = 1.
      const length = x * x + y * y + z * z;
      const centre = disc[6] ** 2 + disc[7] ** 2 + disc[8] ** 2;
      const t = (centre - Math.sqrt(Math.max(0, centre * centre - length * (centre - radius * radius)))) / length;
      away = Math.max(t, 1e-9) * z * frame.forward;
    }
    away = Math.min(away, frame.skyDistance);
    const { a, b, logFar } = mapping;
    const depth = logFar ? Math.log2(1 + away) / logFar : a + (p[11] ? b / away : b * away);
    out[at + 2] = Math.max(0, Math.min(1 - FAR_STEPS, depth));
    at += 4;
  }
  return at / 4 - first;
}
