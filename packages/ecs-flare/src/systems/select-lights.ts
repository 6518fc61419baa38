import { enterView, type FlareView } from '../views/view.js';
import { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';
import { setProblem } from '../world/problems.js';
import { applyBudget } from './budget.js';

/** Writes the light's centre in view space, its distance and its place in the picture. Returns whether it is ahead. */
function locate(seen: ViewLight, view: FlareView): boolean {
  const { light, disc, toward } = seen;
  const { matrix: v, inverse, frame } = view;
  const p = frame.projection;
  const m = light.matrix;
  const isLamp = light.type !== 'directional';
  const dx = isLamp ? m[12] - inverse[12] : m[8];
  const dy = isLamp ? m[13] - inverse[13] : m[9];
  const dz = isLamp ? m[14] - inverse[14] : m[10];
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
  // An eye at the very centre of a lamp may look anywhere.
  toward[0] = length && dx / length;
  toward[1] = length && dy / length;
  toward[2] = length ? dz / length : -1;
  const unit = isLamp ? 1 : 1 / length;
  for (let i = 0; i < 3; i++) disc[6 + i] = (v[i] * dx + v[4 + i] * dy + v[8 + i] * dz) * unit;
  const point = isLamp ? 1 : 0;
  const w = p[3] * disc[6] + p[7] * disc[7] + p[11] * disc[8] + p[15] * point;
  seen.ndcX = (p[0] * disc[6] + p[4] * disc[7] + p[8] * disc[8] + p[12] * point) / w;
  seen.ndcY = (p[1] * disc[6] + p[5] * disc[7] + p[9] * disc[8] + p[13] * point) / w;
  seen.radius = isLamp ? light.radius : 0;
  seen.distance = isLamp ? length : Infinity;
  if (isLamp && !p[11]) {
    // Parallel rays start on the near plane, which may lie behind the camera's own position.
    const depth = p[10] * disc[8] + p[14];
    const pastNear = frame.depthEncoding === 'reversed' ? 1 - depth : depth + (frame.depthZeroToOne ? 0 : 1);
    const axis = Math.sqrt(inverse[8] ** 2 + inverse[9] ** 2 + inverse[10] ** 2);
    seen.distance = (pastNear / Math.abs(p[10])) * axis;
    for (let i = 0; i < 3; i++) toward[i] = (inverse[8 + i] * frame.forward) / axis;
  }
  return w > 0 && seen.distance > 0;
}

/** Sets the flare's gain and scale from all that the CPU knows: place on screen, range, cone, intensity and curves. */
function shade(seen: ViewLight, view: FlareView): void {
  const { light, distance } = seen;
  const { emitter, matrix: m, color } = light;
  if (!emitter || !(emitter.layers & view.layers)) return;
  const { flare } = emitter;
  const inside = 1 + flare.margin - Math.max(Math.abs(seen.ndcX), Math.abs(seen.ndcY));
  if (!(inside > 0) || (seen.radius && distance >= light.range)) return;
  const edge = Math.min(inside / flare.fadeWidth, 1);
  let gain = edge * edge * (3 - 2 * edge) * emitter.intensity * flare.gain;
  let angleDeg = 0;
  const reach = seen.radius && distance / light.range;
  gain *= 1 - reach * reach * reach * reach;
  if (light.type === 'spot') {
    const { toward } = seen;
    const cosine =
      (toward[0] * m[8] + toward[1] * m[9] + toward[2] * m[10]) / Math.sqrt(m[8] * m[8] + m[9] * m[9] + m[10] * m[10]);
    angleDeg = (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
    if (angleDeg >= light.outerConeDeg) return;
    const cone = Math.min((light.outerConeDeg - angleDeg) / (light.outerConeDeg - light.innerConeDeg), 1);
    gain *= cone * cone * (3 - 2 * cone);
  }
  const { responses } = flare;
  seen.angleDeg = angleDeg;
  seen.lux = seen.radius ? light.intensity / Math.max(distance * distance, seen.radius ** 2) : light.intensity;
  seen.scale = emitter.scale * flare.scale;
  seen.gain = responses ? gain : gain * Math.min(light.intensity, 1);
  responses?.respond(responses, seen, view.frame);
  const brightness = seen.lux * Math.max(color[0], color[1], color[2]);
  seen.rank = seen.gain * brightness;
  if (!(seen.scale > 0 && brightness > 0)) seen.gain = 0;
}

/** Marks a light as measured in this run, and decides what of its history still holds. */
function select(flares: Flares, view: FlareView, seen: ViewLight, historyLost: boolean): void {
  const { light } = seen;
  const methods = light.methods ?? flares.methods;
  const sameMethods = methods[0] === seen.methods[0] && methods[1] === seen.methods[1];
  seen.fresh = historyLost || seen.selectedRun !== view.run - 1;
  if (seen.fresh || !sameMethods || seen.hold) seen.sinceFrame = flares.frameNumber;
  if (seen.fresh || !sameMethods) seen.mappedRun = -1;
  seen.selectedRun = view.run;
  seen.methods = methods;
  seen.fadeInSeconds = light.emitter ? light.emitter.fadeInSeconds : 0;
  seen.fadeOutSeconds = light.emitter ? light.emitter.fadeOutSeconds : 0;
  view.selected[view.frame.lightCount++] = seen;
}

/** System 1. Picks the lights that can flare in the view, and those that the game wants measured anyway. */
export function selectLights(flares: Flares, view: FlareView): void {
  enterView(flares, view);
  if (view.camera === 'unset') throw new Error('ecs-flare: this view has no camera. Call setCamera first.');
  const { frame, selected } = view;
  const p = frame.projection;
  const epoch = flares.device?.epoch ?? 0;
  const historyLost = epoch !== view.epoch;
  frame.number = flares.frameNumber;
  frame.deltaSeconds = flares.seconds - view.seconds;
  frame.forward = Math.sign(p[11] || (frame.depthEncoding === 'reversed' ? -p[10] : p[10]));
  frame.flashLimit = flares.flashLimit;
  view.seconds = flares.seconds;
  view.epoch = epoch;
  view.run++;

  let candidates = 0;
  const { slots } = flares.lights;
  for (let slot = 0; slot < slots.length; slot++) {
    const light = slots[slot];
    let seen = view.seen[slot];
    if (seen?.light !== light) seen = view.seen[slot] = light && new ViewLight(light);
    if (!light || !seen) continue;
    const m = light.matrix;
    const axis = m[8] * m[8] + m[9] * m[9] + m[10] * m[10];
    const cause =
      light.type !== 'directional' && !Number.isFinite(m[12] + m[13] + m[14])
        ? 'its position is not finite'
        : light.type !== 'point' && !(axis > 0 && axis < Infinity) && 'its direction is zero or not finite';
    if (!setProblem(flares, light, cause) || view.camera !== 'sound') continue;
    seen.gain = 0;
    if (locate(seen, view)) shade(seen, view);
    else seen.ndcX = seen.ndcY = Infinity;
    if (seen.gain > 0 || light.alwaysMeasure) selected[candidates++] = seen;
  }

  applyBudget(flares, view, candidates);
  frame.lightCount = 0;
  for (let i = 0; i < candidates; i++) {
    const seen = selected[i];
    if (seen.gain > 0 || seen.light.alwaysMeasure) select(flares, view, seen, historyLost);
  }
  view.counts.lights = frame.lightCount;
}
