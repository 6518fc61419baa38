import type { EntityId } from 'bitecs';
import type { Flares } from '../world/flares.js';
import type { FlareView } from './view.js';
import { findViewLight } from './view-light.js';

/** A light's visibility as game code last learned it. */
export interface VisibilityReading {
  /** The raw visible fraction, 0 to 1, before any fade. */
  value: number;
  /** How many frames old `value` is. */
  ageFrames: number;
  /** How many frames old the value is that the flare and the game's shaders use. */
  lagFrames: number;
}

/**
 * Reads a light's visibility without waiting for the GPU. The first call starts the copies, so results come a few
 * frames later. Null until then, and while the light is not measured. Each call for a light reuses one object.
 * With `textureMask` and `depthPcf`, the renderer needs the plugin `visibilityReads()`.
 */
export function readVisibility(flares: Flares, entity: EntityId, view: FlareView): VisibilityReading | null {
  const seen = findViewLight(flares, entity, view);
  if (!seen || seen.hold || seen.knownFrame < 0) return null;
  const { number } = view.frame;
  let value = seen.known[3];
  let frame = seen.knownFrame;
  if (seen.methods[0].onGpu || seen.methods[1]?.onGpu) {
    if (!flares.device?.copiesVisibility) {
      throw new Error(
        'ecs-flare: readVisibility needs copies from the GPU. Pass plugins: [visibilityReads()] to createFlareRenderer.',
      );
    }
    view.frame.visibility ??= { frame: -1, bytes: new Uint8Array() };
    const copy = view.frame.visibility;
    // Until a late method has answered, the copies hold the darkness that stood in for it.
    if (copy.frame < Math.max(seen.sinceFrame, seen.unansweredFrame + 1)) return null;
    value = (copy.bytes[seen.slot * 4] * 256 + copy.bytes[seen.slot * 4 + 1]) / 65535;
    frame += copy.frame - number;
  }
  seen.reading ??= { value, ageFrames: 0, lagFrames: 0 };
  seen.reading.value = value;
  seen.reading.ageFrames = flares.frameNumber - frame;
  seen.reading.lagFrames = number - seen.knownFrame;
  return seen.reading;
}

/** Whether a screen-space method left a light unmeasured, because its centre is outside the picture. */
export const isHeld = (flares: Flares, entity: EntityId, view: FlareView): boolean =>
  !!findViewLight(flares, entity, view)?.hold;

/** The number by which shaders find a light in a visibility texture. It stays the same while the light exists. */
export function getVisibilityIndex(flares: Flares, entity: EntityId): number {
  return flares.lights.get(entity).slot;
}

/** The entities that culling kept for a light in the view's last measurement. */
export function getCulledOccluders(flares: Flares, entity: EntityId, view: FlareView): EntityId[] {
  const seen = findViewLight(flares, entity, view);
  if (!seen) return [];
  const { firstOccluder, occluderCount } = seen;
  return view.renderList.occluders.slice(firstOccluder, firstOccluder + occluderCount).map((kept) => kept.entity);
}
