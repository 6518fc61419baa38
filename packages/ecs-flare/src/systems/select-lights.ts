import type { FlareEmitterComponent } from '../components/flare-emitter.js';
import type { Light, LightSourceComponent, LightStore } from '../components/light-source.js';
import { type ProblemListener, setProblem } from '../components/problems.js';
import type { OcclusionMethod } from '../device/passes.js';
import type { FlareView } from '../views/view.js';
import { type Sight, ViewLight } from '../views/view-light.js';
import { applyBudget } from './budget.js';

/** The settings of a world that decide which lights a view measures, and how. */
export interface SelectionSettings extends ProblemListener {
  readonly methods: readonly OcclusionMethod[];
  readonly maxFlares: number;
}

/** A light of which fog leaves less than this is gone. */
const FOG_FLOOR = 1 / 255;

type SelectedView = Pick<FlareView, 'camera' | 'layers' | 'tile' | 'fog' | 'frame' | 'selection' | 'counts'>;

/** Writes the light's centre in view space, its distance and its place in the picture. Returns whether it is ahead. */
function locate(sight: Sight, source: LightSourceComponent, { entity }: Light, view: SelectedView): boolean {
  const { centre, toward } = sight;
  const { frame } = view;
  const { matrix: v, inverse, projection: p } = view.camera;
  const isLamp = source.type[entity] !== 'directional';
  const place = (isLamp ? source.position : source.toLight)[entity];
  const dx = isLamp ? place[0] - inverse[12] : place[0];
  const dy = isLamp ? place[1] - inverse[13] : place[1];
  const dz = isLamp ? place[2] - inverse[14] : place[2];
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
  // An eye at the very centre of a lamp may look anywhere.
  toward[0] = length && dx / length;
  toward[1] = length && dy / length;
  toward[2] = length ? dz / length : -1;
  const unit = isLamp ? 1 : 1 / length;
  for (let i = 0; i < 3; i++) centre[i] = (v[i] * dx + v[4 + i] * dy + v[8 + i] * dz) * unit;
  const point = isLamp ? 1 : 0;
  const w = p[3] * centre[0] + p[7] * centre[1] + p[11] * centre[2] + p[15] * point;
  sight.ndcX = (p[0] * centre[0] + p[4] * centre[1] + p[8] * centre[2] + p[12] * point) / w;
  sight.ndcY = (p[1] * centre[0] + p[5] * centre[1] + p[9] * centre[2] + p[13] * point) / w;
  const { tile } = view;
  sight.pictureX = tile ? (sight.ndcX + 1) * tile[2] + 2 * tile[0] - 1 : sight.ndcX;
  sight.pictureY = tile ? (sight.ndcY + 1) * tile[3] + 2 * tile[1] - 1 : sight.ndcY;
  sight.position = place;
  sight.radius = isLamp ? source.radius[entity] : 0;
  sight.distance = isLamp ? length : Infinity;
  if (isLamp && !p[11]) {
    // Parallel rays start on the near plane, which may lie behind the camera's own position.
    const depth = p[10] * centre[2] + p[14];
    const pastNear = frame.depthEncoding === 'reversed' ? 1 - depth : depth + (frame.depthZeroToOne ? 0 : 1);
    const axis = Math.sqrt(inverse[8] ** 2 + inverse[9] ** 2 + inverse[10] ** 2);
    sight.distance = (pastNear / Math.abs(p[10])) * axis;
    for (let i = 0; i < 3; i++) toward[i] = (inverse[8 + i] * frame.forward) / axis;
  }
  return w > 0 && sight.distance > 0;
}

/** The part of a light that a view's fog leaves. */
function clearness(
  { centre, radius, distance }: Sight,
  fogDistance: number,
  fog: NonNullable<FlareView['fog']>,
): number {
  const away = fogDistance >= 0 ? fogDistance : radius && distance;
  if (!away) return 1;
  const left = fog(away, (away * Math.abs(centre[2])) / Math.sqrt(centre[0] ** 2 + centre[1] ** 2 + centre[2] ** 2));
  // A flare is often many times brighter than white, so the last trace of an exponential fog must reach 0.
  return left > FOG_FLOOR ? Math.min((left - FOG_FLOOR) / (1 - FOG_FLOOR), 1) : 0;
}

/** Sets the flare's gain and scale from all that the CPU knows: place on screen, range, cone, intensity and curves. */
function shade(
  sight: Sight,
  source: LightSourceComponent,
  emitters: FlareEmitterComponent,
  { entity, emitter }: Light,
  view: SelectedView,
): void {
  if (!emitter || !(emitters.layers[entity] & view.layers)) return;
  const { distance, radius } = sight;
  const { flare } = emitter;
  const range = source.range[entity];
  const inside = 1 + flare.margin - Math.max(Math.abs(sight.pictureX), Math.abs(sight.pictureY));
  if (!(inside > 0) || (radius && distance >= range)) return;
  const edge = Math.min(inside / flare.fadeWidth, 1);
  let gain = edge * edge * (3 - 2 * edge) * emitters.intensity[entity] * flare.gain;
  let angleDeg = 0;
  const reach = radius && distance / range;
  gain *= 1 - reach * reach * reach * reach;
  if (source.type[entity] === 'spot') {
    const { toward } = sight;
    const way = source.direction[entity];
    const outer = source.outerConeDeg[entity];
    const length = Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]);
    const cosine = -(toward[0] * way[0] + toward[1] * way[1] + toward[2] * way[2]) / length;
    angleDeg = (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
    if (angleDeg >= outer) return;
    const cone = Math.min((outer - angleDeg) / (outer - source.innerConeDeg[entity]), 1);
    gain *= cone * cone * (3 - 2 * cone);
  }
  if (view.fog) gain *= clearness(sight, source.fogDistance[entity], view.fog);
  const { responses } = flare;
  const color = source.color[entity];
  const intensity = source.intensity[entity];
  sight.color = color;
  sight.intensity = intensity;
  sight.angleDeg = angleDeg;
  sight.lux = radius ? intensity / Math.max(distance * distance, radius * radius) : intensity;
  sight.scale = emitters.scale[entity] * flare.scale;
  sight.gain = responses ? gain : gain * Math.min(intensity, 1);
  responses?.respond(responses, sight, view.frame.picture);
  const brightness = sight.lux * Math.max(color[0], color[1], color[2]);
  sight.rank = sight.gain * brightness;
  if (!(sight.scale > 0 && brightness > 0)) sight.gain = 0;
}

/** Copies what later systems need of a light's columns. */
function copyColumns(sight: Sight, source: LightSourceComponent, emitters: FlareEmitterComponent, light: Light): void {
  const { entity, emitter } = light;
  sight.angularDiameterDeg = source.angularDiameterDeg[entity];
  sight.occluderLayers = source.occluderLayers[entity] | 0;
  sight.fadeInSeconds = emitter ? emitters.fadeInSeconds[entity] : 0;
  sight.fadeOutSeconds = emitter ? emitters.fadeOutSeconds[entity] : 0;
}

/** Marks a light as measured in this run, and decides what of its history still holds. */
function select(view: SelectedView, seen: ViewLight, methods: readonly OcclusionMethod[], historyLost: boolean): void {
  const { sight } = seen;
  const { frame, selection } = view;
  const sameMethods = methods[0] === sight.methods[0] && methods[1] === sight.methods[1];
  sight.fresh = historyLost || sight.selectedRun !== selection.run - 1;
  if (sight.fresh || !sameMethods || seen.result.hold) sight.sinceFrame = frame.number;
  sight.selectedRun = selection.run;
  sight.methods = methods;
  selection.lights[frame.lightCount++] = seen;
}

/** Picks the lights that can flare in a view, and those that the game wants measured anyway. */
export function selectLights(
  lights: LightStore,
  emitters: FlareEmitterComponent,
  settings: SelectionSettings,
  view: SelectedView,
  historyLost: boolean,
): void {
  const { frame, selection } = view;
  const { slots, component: source } = lights;
  selection.run++;
  let candidates = 0;
  for (let slot = 0; slot < slots.length; slot++) {
    const light = slots[slot];
    let seen = selection.bySlot[slot];
    if (seen?.light !== light) seen = selection.bySlot[slot] = light && new ViewLight(light);
    if (!light || !seen) continue;
    if (!setProblem(settings, light, lights.inspect(light)) || view.camera.state !== 'sound') continue;
    const { sight } = seen;
    sight.gain = 0;
    sight.alwaysMeasure = !!source.alwaysMeasure[light.entity];
    if (locate(sight, source, light, view)) shade(sight, source, emitters, light, view);
    else sight.ndcX = sight.ndcY = Infinity;
    if (!(sight.gain > 0 || sight.alwaysMeasure)) continue;
    copyColumns(sight, source, emitters, light);
    selection.lights[candidates++] = seen;
  }

  applyBudget(selection, candidates, settings.maxFlares, frame, historyLost);
  frame.lightCount = 0;
  for (let i = 0; i < candidates; i++) {
    const seen = selection.lights[i];
    const { gain, alwaysMeasure } = seen.sight;
    if (gain > 0 || alwaysMeasure) select(view, seen, (seen.light as Light).methods ?? settings.methods, historyLost);
  }
  view.counts.lights = frame.lightCount;
}
