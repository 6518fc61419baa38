import type { FlareEmitterComponent } from '../components/flare-emitter.js';
import type { Shape } from '../components/lamp-shape.js';
import type { Light, LightSourceComponent } from '../components/light-source.js';
import { PROJECTED } from '../device/light.js';
import type { FlareView } from '../views/view.js';
import { gainOfStrength } from './strength.js';

/** A light of which fog leaves less than this is gone. */
const FOG_FLOOR = 1 / 255;

/** Eases 0 to 1, and gives 1 above. */
const ease = (t: number): number => (t < 1 ? t * t * (3 - 2 * t) : 1);

/** A lamp whose mean normal is shorter than the first shines all round. From the second on it is dark from behind. */
const ALL_ROUND = 0.2;
const ONE_WAY = 0.4;

/** A dome's mean normal is this long, and it shows until the cosine of the eye's angle from that normal is minus this. */
const DOME = 0.5;
const DOME_WRAP = 0.35;

/** The span of that cosine over which a lamp fades. A flat lamp is full up to 60°, and gone at 90°. */
const FACING_FADE = 0.5;

/** Multiplies the `fullGain` at `at` by the part of its flare that a lamp's facing leaves. */
export function applyFacing(projected: Float64Array, at: number, { facing, isTwoSided }: Shape): void {
  const length = Math.sqrt(facing[0] * facing[0] + facing[1] * facing[1] + facing[2] * facing[2]);
  if (length <= ALL_ROUND) return;
  const ray = at + PROJECTED.rayDirection;
  const away = (projected[ray] * facing[0] + projected[ray + 1] * facing[1] + projected[ray + 2] * facing[2]) / length;
  const wrap = DOME_WRAP * Math.max(0, Math.min((1 - length) / (1 - DOME), 1));
  const lit = ease(Math.max((isTwoSided ? Math.abs(away) : -away) + wrap, 0) / FACING_FADE);
  projected[at + PROJECTED.fullGain] *= 1 - (1 - lit) * ease((length - ALL_ROUND) / (ONE_WAY - ALL_ROUND));
}

/**
 * @internal Writes the `fullGain` and the `scale` of a light that is projected at `at` and ahead of the eye. They come from its place
 * on screen, its range, cone, facing and strength, and its flare's curves. The gain stays 0 if it cannot flare.
 */
export function shadeLight(
  { frame, layers, exposed }: Pick<FlareView, 'frame' | 'layers' | 'exposed'>,
  at: number,
  source: LightSourceComponent,
  emitters: FlareEmitterComponent,
  light: Light,
): void {
  const { entity, emitter, shape } = light;
  if (!emitter || !(emitters.layers[entity] & layers)) return;
  const { projected } = frame;
  const { flare } = emitter;
  const distance = projected[at + PROJECTED.distance];
  const radius = projected[at + PROJECTED.radius];
  const isLamp = radius > 0;
  const reach = isLamp ? distance / source.range[entity] : 0;
  const x = Math.abs(projected[at + PROJECTED.fullNdc]);
  const y = Math.abs(projected[at + PROJECTED.fullNdc + 1]);
  const inside = 1 + flare.margin - Math.max(x, y);
  if (!(inside > 0 && reach < 1)) return;
  let gain = ease(inside / flare.fadeWidth) * emitters.intensity[entity] * flare.gain * frame.intensity;
  gain *= 1 - reach * reach * reach * reach;
  let angleDeg = 0;
  if (source.type[entity] === 'spot') {
    const ray = at + PROJECTED.rayDirection;
    const way = source.direction[entity];
    const outer = source.outerConeDeg[entity];
    const length = Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]);
    const cosine = -(projected[ray] * way[0] + projected[ray + 1] * way[1] + projected[ray + 2] * way[2]) / length;
    angleDeg = (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
    const spill = shape ? shape.spill : 0;
    if (angleDeg >= outer && !spill) return;
    const inCone = angleDeg < outer ? ease((outer - angleDeg) / (outer - source.innerConeDeg[entity])) : 0;
    gain *= spill + (1 - spill) * inCone;
  }
  const { responses } = flare;
  const color = source.color[entity];
  const intensity = source.intensity[entity];
  if (!(intensity > 0 && color[0] + color[1] + color[2] > 0)) return;
  for (let i = 0; i < 3; i++) projected[at + PROJECTED.color + i] = color[i];
  const reached = Math.max(distance, radius);
  const lux = isLamp ? intensity / (reached * reached) : intensity;
  projected[at + PROJECTED.angleDeg] = angleDeg;
  projected[at + PROJECTED.lux] = lux;
  projected[at + PROJECTED.scale] = emitters.scale[entity] * flare.scale;
  projected[at + PROJECTED.fullGain] = responses?.referenceLux
    ? gain
    : gain * gainOfStrength(light, intensity, lux, exposed);
  if (shape && isLamp) applyFacing(projected, at, shape);
  responses?.respond(responses, frame, at);
  if (!(projected[at + PROJECTED.scale] > 0)) projected[at + PROJECTED.fullGain] = 0;
}

/** @internal Writes the `foggedGain` and the `rank` of the shaded light at `at`. A game's fog can change unseen, so do it in each frame. */
export function applyFog(
  { frame: { projected }, fog }: Pick<FlareView, 'frame' | 'fog'>,
  at: number,
  source: LightSourceComponent,
  { entity }: Light,
): void {
  const { centre, color } = PROJECTED;
  let gain = projected[at + PROJECTED.fullGain];
  if (fog && gain > 0) {
    const ownDistance = projected[at + PROJECTED.radius] > 0 ? projected[at + PROJECTED.distance] : 0;
    const distance = source.fogDistance[entity] >= 0 ? source.fogDistance[entity] : ownDistance;
    const z = projected[at + centre + 2];
    const cosine = Math.abs(z) / Math.sqrt(projected[at + centre] ** 2 + projected[at + centre + 1] ** 2 + z * z);
    const left = distance > 0 ? fog(distance, distance * cosine) : 1;
    // A flare is often many times brighter than white, so the last trace of an exponential fog must reach 0.
    gain *= left > FOG_FLOOR ? Math.min((left - FOG_FLOOR) / (1 - FOG_FLOOR), 1) : 0;
  }
  const brightest = Math.max(projected[at + color], projected[at + color + 1], projected[at + color + 2]);
  projected[at + PROJECTED.foggedGain] = gain;
  projected[at + PROJECTED.rank] = gain * projected[at + PROJECTED.lux] * brightest;
}
