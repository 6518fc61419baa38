import type { EntityId } from 'bitecs';
import { CPU_RESULT } from '../device/cpu-result.js';
import { rawVisibilityIn } from '../device/frame.js';
import { describeSunCamera, type SunCamera, sunCameraOf } from '../views/sun-camera.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from './flares.js';
import { checkView } from './views.js';

/** A light's visibility as game code last learned it. */
export interface VisibilityReading {
  /** The raw visible fraction, 0 to 1, before any fade. */
  value: number;
  /** How many frames old `value` is. */
  ageFrames: number;
  /** How many frames old the value is that the flare and the game's shaders use. */
  lagFrames: number;
}

const readings = /* @__PURE__ */ new WeakMap<ViewLight, VisibilityReading>();

/** An entity's light as the view last measured it, or null if it did not. */
function findViewLight(flares: Flares, entity: EntityId, view: FlareView): ViewLight | null {
  checkView(flares, view);
  const light = flares.lights.get(entity);
  const { bySlot, tick } = view.selection;
  const viewLight = bySlot[light.slot];
  return viewLight?.light === light && viewLight.selectedAt === tick ? viewLight : null;
}

/**
 * Reads a light's visibility without waiting for the GPU. The first call starts the copies, so results come a few
 * frames later. Null until then, and while the light is not measured. Each call for a light reuses one object.
 */
export function readVisibility(flares: Flares, entity: EntityId, view: FlareView): VisibilityReading | null {
  const viewLight = findViewLight(flares, entity, view);
  if (!viewLight || viewLight.isHeld || viewLight.resultFrame < 0) return null;
  const { slot, methods, sinceFrame, resultFrame, unansweredFrame } = viewLight;
  const { number } = view.frame;
  let value = view.frame.cpuResults[slot * CPU_RESULT.stride + CPU_RESULT.visible];
  let frame = resultFrame;
  if (methods[0].onGpu || methods[1]?.onGpu) {
    view.frame.visibility ??= { frame: -1, bytes: new Uint8Array() };
    const copy = view.frame.visibility;
    copy.isForBudget = false;
    // Until a late method has answered, the copies hold the darkness that stood in for it.
    if (copy.frame < Math.max(sinceFrame, unansweredFrame + 1)) return null;
    value = rawVisibilityIn(copy, slot);
    frame += copy.frame - number;
  }
  const reading = readings.get(viewLight) ?? { value, ageFrames: 0, lagFrames: 0 };
  readings.set(viewLight, reading);
  reading.value = value;
  reading.ageFrames = flares.clock.frameNumber - frame;
  reading.lagFrames = number - resultFrame;
  return reading;
}

/** Whether a screen-space method left a light unmeasured, because its centre is outside the picture. */
export const isHeld = (flares: Flares, entity: EntityId, view: FlareView): boolean =>
  !!findViewLight(flares, entity, view)?.isHeld;

/** The number by which shaders find a light in a visibility texture. It stays the same while the light exists. */
export function getVisibilityIndex(flares: Flares, entity: EntityId): number {
  return flares.lights.get(entity).slot;
}

/** The entities that culling kept for a light in the view's last measurement. */
export function getCulledOccluders(flares: Flares, entity: EntityId, view: FlareView): EntityId[] {
  const viewLight = findViewLight(flares, entity, view);
  if (!viewLight) return [];
  return view.renderList.occluders.slice(viewLight.firstEntry, viewLight.endEntry).map((kept) => kept.entity);
}

/** A light's sun camera as of the view's last measurement, or null if the light was not selected. `out` is reused. */
export function getSunCamera(flares: Flares, entity: EntityId, view: FlareView, out?: SunCamera): SunCamera | null {
  const viewLight = findViewLight(flares, entity, view);
  return viewLight && describeSunCamera(entity, sunCameraOf(view.sunCameras, viewLight), view.frame, out ?? undefined);
}
