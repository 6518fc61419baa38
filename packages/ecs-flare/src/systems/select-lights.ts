import type { FlareEmitterComponent } from '../components/flare-emitter.js';
import { hasAxes } from '../components/lamp-shape.js';
import type { Light, LightSourceComponent, LightStore } from '../components/light-source.js';
import { type ProblemListener, setProblem } from '../components/problems.js';
import { endTick } from '../data/change-tick.js';
import { grow } from '../data/grow.js';
import { PROJECTED } from '../device/light.js';
import type { OcclusionMethod } from '../device/passes.js';
import { ELLIPSOID } from '../geometry/ellipsoid.js';
import type { FlareView } from '../views/view.js';
import { ViewLight } from '../views/view-light.js';
import { applyBudget } from './budget.js';
import { projectLight } from './project-light.js';
import { applyFog, shadeLight } from './shade-light.js';

/** The settings of a world that decide which lights a view measures, and how. */
export interface SelectionSettings extends ProblemListener {
  readonly methods: readonly OcclusionMethod[];
  readonly maxFlares: number;
}

type SelectedView = Pick<
  FlareView,
  | 'camera'
  | 'layers'
  | 'tile'
  | 'warp'
  | 'fog'
  | 'frame'
  | 'selection'
  | 'counts'
  | 'exposed'
  | 'changedAt'
  | 'shadingChangedAt'
  | 'occlusionChangedAt'
>;

/** Brings a light's `PROJECTED` up to date with its columns and the view, but for fog and budget. */
function readLight(
  view: SelectedView,
  viewLight: ViewLight,
  source: LightSourceComponent,
  emitters: FlareEmitterComponent,
  light: Light,
): void {
  const { projected } = view.frame;
  const { entity, emitter } = light;
  const at = light.slot * PROJECTED.stride;
  viewLight.changedAt = view.selection.tick;
  viewLight.alwaysMeasure = !!source.alwaysMeasure[entity];
  projected[at + PROJECTED.fullGain] = 0;
  projected[at + PROJECTED.fadeInSeconds] = emitter ? emitters.fadeInSeconds[entity] : 0;
  projected[at + PROJECTED.fadeOutSeconds] = emitter ? emitters.fadeOutSeconds[entity] : 0;
  if (projectLight(view, at, source, entity)) shadeLight(view, at, source, emitters, light);
}

/** Lists the lights that can flare or are always measured, and returns how many. */
function listCandidates(
  { slots, component: source }: LightStore,
  emitters: FlareEmitterComponent,
  settings: SelectionSettings,
  view: SelectedView,
): number {
  const { frame, selection, camera } = view;
  const { bySlot, previousTick } = selection;
  const { projected } = frame;
  const isViewChanged = Math.max(view.changedAt, view.shadingChangedAt, camera.changedAt) > previousTick;
  let count = 0;
  for (let slot = 0; slot < slots.length; slot++) {
    const light = slots[slot];
    let viewLight = bySlot[slot];
    if (viewLight?.light !== light) viewLight = bySlot[slot] = light && new ViewLight(light);
    if (!light || !viewLight) continue;
    if ((light.fault || light.broken) && !setProblem(settings, light, light.fault)) continue;
    if (camera.state !== 'sound') continue;
    const at = slot * PROJECTED.stride;
    const isChanged = isViewChanged || light.changedAt > previousTick;
    if (isChanged) readLight(view, viewLight, source, emitters, light);
    if (isChanged || view.fog) applyFog(view, at, source, light);
    if (projected[at + PROJECTED.foggedGain] > 0 || viewLight.alwaysMeasure) selection.lights[count++] = viewLight;
  }
  return count;
}

/** Whether the eye is outside the light at `at`. Nothing can come between a lamp and an eye that is inside it. */
function isEyeOutside(projected: Float64Array, at: number, { shape }: Light): boolean {
  const distance = projected[at + PROJECTED.distance];
  if (!shape || !hasAxes(shape)) return distance > (shape?.discRadius || projected[at + PROJECTED.radius]);
  const { ellipsoid: e } = shape;
  const ray = at + PROJECTED.rayDirection;
  let square = 0;
  for (let row = ELLIPSOID.toUnit; row < ELLIPSOID.stride; row += 3)
    square += (e[row] * projected[ray] + e[row + 1] * projected[ray + 1] + e[row + 2] * projected[ray + 2]) ** 2;
  return distance * Math.sqrt(square) > 1;
}

/** Marks a light as measured in this frame, and decides what of its history still holds. */
function select(
  { frame, selection, occlusionChangedAt }: SelectedView,
  viewLight: ViewLight,
  methods: readonly OcclusionMethod[],
  occluderLayers: number,
): void {
  const { tick, previousTick } = selection;
  const old = viewLight.methods;
  const hasSameMethods = methods === old || (methods[0] === old[0] && methods[1] === old[1]);
  const isNew = viewLight.selectedAt !== previousTick;
  const isFresh = frame.isCut || isNew;
  if (isNew) viewLight.measuredSinceFrame = frame.number;
  if (isFresh || !hasSameMethods || viewLight.isHeld) viewLight.sinceFrame = frame.number;
  if (isFresh || !hasSameMethods || occluderLayers !== viewLight.occluderLayers || occlusionChangedAt > previousTick) {
    viewLight.restartedAt = viewLight.changedAt = selection.restartedAt = tick;
    viewLight.occluderLayers = occluderLayers;
  }
  if (viewLight.changedAt === tick) selection.changedAt = tick;
  viewLight.isFresh = isFresh;
  viewLight.selectedAt = tick;
  viewLight.methods = methods;
  selection.lights[frame.lightCount++] = viewLight;
}

/** Picks the lights that can flare in a view, and those that the game wants measured anyway. */
export function selectLights(
  lights: LightStore,
  emitters: FlareEmitterComponent,
  settings: SelectionSettings,
  view: SelectedView,
): void {
  const { frame, selection } = view;
  selection.previousTick = selection.tick;
  selection.tick = endTick();
  selection.oldestAnswerFrame = Infinity;
  frame.projected = grow(frame.projected, lights.slots.length * PROJECTED.stride);
  const candidates = listCandidates(lights, emitters, settings, view);
  applyBudget(selection, candidates, settings.maxFlares, frame);

  const { projected, lightCount: lastCount } = frame;
  const { occluderLayers } = lights.component;
  frame.lightCount = 0;
  for (let i = 0; i < candidates; i++) {
    const viewLight = selection.lights[i];
    const at = viewLight.slot * PROJECTED.stride;
    const gain = projected[at + PROJECTED.foggedGain] * projected[at + PROJECTED.budgetWeight];
    if (gain !== projected[at + PROJECTED.gain]) viewLight.changedAt = selection.tick;
    projected[at + PROJECTED.gain] = gain;
    if (!(gain > 0 || viewLight.alwaysMeasure || viewLight.watchedAt === selection.tick)) continue;
    const light = viewLight.light as Light;
    const methods = light.methods ?? settings.methods;
    const needsOccluders = isEyeOutside(projected, at, light) && (methods.length > 1 || !methods[0].screenSpace);
    select(view, viewLight, methods, needsOccluders ? occluderLayers[viewLight.entity] | 0 : 0);
  }
  if (frame.lightCount !== lastCount) selection.restartedAt = selection.changedAt = selection.tick;
  view.counts.lights = frame.lightCount;
}
