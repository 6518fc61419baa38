import type { FlareEmitterComponent } from '../components/flare-emitter.js';
import type { Light, LightSourceComponent } from '../components/light-source.js';
import { PROJECTED } from '../device/light.js';
import type { FlareView } from '../views/view.js';

/** A light of which fog leaves less than this is gone. */
const FOG_FLOOR = 1 / 255;

/** Eases 0 to 1, and gives 1 above. */
const ease = (t: number): number => (t < 1 ? t * t * (3 - 2 * t) : 1);

/**
 * Writes the `fullGain` and the `scale` of a light that is projected at `at` and ahead of the eye. They come from its place
 * on screen, its range, cone and intensity, and its flare's curves. The gain stays 0 if it cannot flare.
 */
export function shadeLight(
  { frame, layers }: Pick<FlareView, 'frame' | 'layers'>,
  at: number,
  source: LightSourceComponent,
  emitters: FlareEmitterComponent,
  { entity, emitter }: Light,
): void {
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
  let gain = ease(inside / flare.fadeWidth) * emitters.intensity[entity] * flare.gain;
  gain *= 1 - reach * reach * reach * reach;
  let angleDeg = 0;
  if (source.type[entity] === 'spot') {
    const ray = at + PROJECTED.rayDirection;
    const way = source.direction[entity];
    const outer = source.outerConeDeg[entity];
    const length = Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]);
    const cosine = -(projected[ray] * way[0] + projected[ray + 1] * way[1] + projected[ray + 2] * way[2]) / length;
    angleDeg = (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
    if (angleDeg >= outer) return;
    gain *= ease((outer - angleDeg) / (outer - source.innerConeDeg[entity]));
  }
  const { responses } = flare;
  const color = source.color[entity];
  const intensity = source.intensity[entity];
  if (!(intensity > 0 && color[0] + color[1] + color[2] > 0)) return;
  for (let i = 0; i < 3; i++) projected[at + PROJECTED.color + i] = color[i];
  projected[at + PROJECTED.intensity] = intensity;
  projected[at + PROJECTED.angleDeg] = angleDeg;
  projected[at + PROJECTED.lux] = isLamp ? intensity / Math.max(distance, radius) ** 2 : intensity;
  projected[at + PROJECTED.scale] = emitters.scale[entity] * flare.scale;
  projected[at + PROJECTED.fullGain] = responses ? gain : gain * Math.min(intensity, 1);
  responses?.respond(responses, frame, at);
  if (!(projected[at + PROJECTED.scale] > 0)) projected[at + PROJECTED.fullGain] = 0;
}

/** Writes the `foggedGain` and the `rank` of the shaded light at `at`. A game's fog can change unseen, so do it in each frame. */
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
