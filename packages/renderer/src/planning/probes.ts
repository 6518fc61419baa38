import { BODY, DISC, type FrameLight, layOutForShaders, type ViewFrame } from 'ecs-flare/internal';
import { BULB_CLEARANCE, frontOfBody, PixelScale } from './bulb-clearance.js';
import type { DepthMapping } from './depth-mapping.js';

/** One pixel to test: its place in normalized device coordinates, and the depth to test it at. */
export const PROBE = /* @__PURE__ */ layOutForShaders({ place: 2, depth: 1 });

/** A sky box that is pinned to the far plane can land a few steps of a 24-bit buffer short of it. */
const FAR_STEPS = 2.5e-7;

const scale = /* @__PURE__ */ new PixelScale();

/**
 * Writes a `PROBE` for each of a light's `count` probes that lies in the picture, from probe `first` of `out` on.
 * Returns how many it wrote.
 */
export function placeProbes(
  out: Float32Array,
  first: number,
  count: number,
  light: FrameLight,
  frame: ViewFrame,
  mapping: DepthMapping,
): number {
  const disc = frame.discs[light.slot];
  const p = frame.projection;
  const radius = disc[DISC.radius] * BULB_CLEARANCE;
  const isLamp = radius ? 1 : 0;
  const isShaped = disc[DISC.body] !== BODY.ball;
  if (isShaped) scale.read(frame);
  let at = first * PROBE.stride;
  for (let probe = 0.5; probe < count; probe++) {
    // The golden angle spreads any number of probes evenly over a disc.
    const u = Math.cos(probe * 2.399963) * Math.sqrt(probe / count);
    const v = Math.sin(probe * 2.399963) * Math.sqrt(probe / count);
    const x = disc[DISC.centre] + u * disc[DISC.u] + v * disc[DISC.v];
    const y = disc[DISC.centre + 1] + u * disc[DISC.u + 1] + v * disc[DISC.v + 1];
    const z = disc[DISC.centre + 2] + u * disc[DISC.u + 2] + v * disc[DISC.v + 2];
    const w = p[11] * z + p[15] * isLamp;
    out[at + PROBE.place] = (p[0] * x + p[4] * y + p[8] * z + p[12] * isLamp) / w;
    out[at + PROBE.place + 1] = (p[1] * x + p[5] * y + p[9] * z + p[13] * isLamp) / w;
    if (!(w > 0 && Math.abs(out[at + PROBE.place]) < 1 && Math.abs(out[at + PROBE.place + 1]) < 1)) continue;

    let away = Infinity;
    if (isShaped) away = Math.max(frontOfBody(disc, 0, u, v, scale), p[11] ? 1e-9 : -Infinity);
    else if (isLamp && !p[11]) away = z * frame.forward - radius;
    else if (isLamp) {
      // Where the probe's ray enters the sphere. Its point on the disc is at t = 1.
      const length = x * x + y * y + z * z;
      const centre = disc[DISC.centre] ** 2 + disc[DISC.centre + 1] ** 2 + disc[DISC.centre + 2] ** 2;
      const t = (centre - Math.sqrt(Math.max(0, centre * centre - length * (centre - radius * radius)))) / length;
      away = Math.max(t, 1e-9) * z * frame.forward;
    }
    away = Math.min(away, frame.skyDistance);
    const { a, b, logFar } = mapping;
    const depth = logFar ? Math.log2(a + b * away) / logFar : a + (p[11] ? b / away : b * away);
    out[at + PROBE.depth] = Math.max(0, Math.min(1 - FAR_STEPS, depth));
    at += PROBE.stride;
  }
  return at / PROBE.stride - first;
}
