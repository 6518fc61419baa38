import type { EntityId } from 'bitecs';
import type { Vec3 } from '../checks/arguments.js';
import type { FlareEmitterOptions } from '../components/flare-emitter.js';
import type { LampShapeOptions } from '../components/lamp-shape.js';
import type { LightSourceOptions } from '../components/light-source.js';
import type { OccluderOptions } from '../components/occluder.js';
import { type Flares, followReset } from './flares.js';

/** Gives an entity a `LightSource` and a `SunCamera`. */
export function addLightSource(flares: Flares, entity: EntityId, options: LightSourceOptions = {}): void {
  followReset(flares);
  flares.lights.add(entity, options);
}

/** Changes the given fields of a `LightSource` and keeps the others. */
export function setLightSource(flares: Flares, entity: EntityId, options: LightSourceOptions): void {
  flares.lights.set(entity, options);
}

/** A copy of a `LightSource`'s fields. */
export function getLightSource(flares: Flares, entity: EntityId): Required<LightSourceOptions> & { color: Vec3 } {
  return flares.lights.read(entity) as ReturnType<typeof getLightSource>;
}

/** Gives an entity a `FlareEmitter`. It flares once it also has a `LightSource`. */
export function addFlareEmitter(flares: Flares, entity: EntityId, options: FlareEmitterOptions = {}): void {
  followReset(flares);
  flares.emitters.add(entity, options);
}

/** Changes the given fields of a `FlareEmitter` and keeps the others. */
export function setFlareEmitter(flares: Flares, entity: EntityId, options: FlareEmitterOptions): void {
  flares.emitters.set(entity, options);
}

/** A copy of a `FlareEmitter`'s fields. */
export function getFlareEmitter(flares: Flares, entity: EntityId): Required<FlareEmitterOptions> {
  return flares.emitters.read(entity);
}

/** Gives an entity a `LampShape`. It counts once the entity also has a point or spot `LightSource`. */
export function addLampShape(flares: Flares, entity: EntityId, options: LampShapeOptions = {}): void {
  followReset(flares);
  flares.shapes.add(entity, options);
}

/** Changes the given fields of a `LampShape` and keeps the others. */
export function setLampShape(flares: Flares, entity: EntityId, options: LampShapeOptions): void {
  flares.shapes.set(entity, options);
}

/** A copy of a `LampShape`'s fields. */
export function getLampShape(flares: Flares, entity: EntityId): Required<LampShapeOptions> {
  return flares.shapes.read(entity);
}

/** Gives an entity an `Occluder`. */
export function addOccluder(flares: Flares, entity: EntityId, options: OccluderOptions): void {
  followReset(flares);
  flares.occluders.add(entity, options);
}

/** Changes the given fields of an `Occluder` and keeps the others. */
export function setOccluder(flares: Flares, entity: EntityId, options: OccluderOptions): void {
  flares.occluders.set(entity, options);
}

/** A copy of an `Occluder`'s fields. Its place is in `matrix`. */
export function getOccluder(
  flares: Flares,
  entity: EntityId,
): Required<Omit<OccluderOptions, 'position' | 'rotation' | 'scale'>> & { tint: Vec3 } {
  return flares.occluders.read(entity) as ReturnType<typeof getOccluder>;
}

/** Takes up what the game has written into an `Occluder`'s columns. The add and set calls need none. */
export function markOccluderChanged(flares: Flares, entity: EntityId): void {
  flares.occluders.set(entity, {});
}
