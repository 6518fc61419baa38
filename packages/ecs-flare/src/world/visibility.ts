import type { EntityId } from 'bitecs';
import { KNOWN } from '../device/known.js';
import { describeSunCamera, type SunCamera } from '../views/sun-camera.js';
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
  const { bySlot, run } = view.selection;
  const seen = bySlot[light.slot];
  return seen?.light === light && seen.sight.selectedRun === run ? seen : null;
}

/**
 * Reads a light's visibility without waiting for the GPU. The first call starts the copies, so results come a few
 * frames later. Null until then, and while the light is not measured. Each call for a light reuses one object.
 * With `textureMask` and `depthPcf`, the renderer needs the plugin `visibilityReads()`.
 */
export function readVisibility(flares: Flares, entity: EntityId, view: FlareView): VisibilityReading | null {
  const seen = findViewLight(flares, entity, view);
  if (!seen || seen.result.hold || seen.result.knownFrame < 0) return null;
  const { sight, result } = seen;
  const { number } = view.frame;
  let value = result.known[KNOWN.visible];
  let frame = result.knownFrame;
  if (sight.methods[0].onGpu || sight.methods[1]?.onGpu) {
    if (!flares.device?.copiesVisibility) {
      throw new Error(
        'ecs-flare: readVisibility needs copies from the GPU. Pass plugins: [visibilityReads()] to createFlareRenderer.',
      );
    }
    view.frame.visibility ??= { frame: -1, bytes: new Uint8Array() };
    const copy = view.frame.visibility;
    // Until a late method has answered, the copies hold the darkness that stood in for it.
    if (copy.frame < Math.max(sight.sinceFrame, result.unansweredFrame + 1)) return null;
    value = (copy.bytes[seen.slot * 4] * 256 + copy.bytes[seen.slot * 4 + 1]) / 65535;
    frame += copy.frame - number;
  }
  const reading = readings.get(seen) ?? { value, ageFrames: 0, lagFrames: 0 };
  readings.set(seen, reading);
  reading.value = value;
  reading.ageFrames = flares.clock.frameNumber - frame;
  reading.lagFrames = number - result.knownFrame;
  return reading;
}

/** Whether a screen-space method left a light unmeasured, because its centre is outside the picture. */
export const isHeld = (flares: Flares, entity: EntityId, view: FlareView): boolean =>
  !!findViewLight(flares, entity, view)?.result.hold;

/** The number by which shaders find a light in a visibility texture. It stays the same while the light exists. */
export function getVisibilityIndex(flares: Flares, entity: EntityId): number {
  return flares.lights.get(entity).slot;
}

/** The entities that culling kept for a light in the view's last measurement. */
export function getCulledOccluders(flares: Flares, entity: EntityId, view: FlareView): EntityId[] {
  const seen = findViewLight(flares, entity, view);
  if (!seen) return [];
  return view.renderList.occluders.slice(seen.culled.first, seen.culled.end).map((kept) => kept.entity);
}

/** A light's sun camera as of the view's last measurement, or null if the light was not selected. `out` is reused. */
export function getSunCamera(flares: Flares, entity: EntityId, view: FlareView, out?: SunCamera): SunCamera | null {
  const seen = findViewLight(flares, entity, view);
  return seen && describeSunCamera(seen, view.frame, out ?? undefined);
}
