import type { EntityId } from 'bitecs';
import { assignOptions, type Check, checkOptions, isAmount, isLayers, readOptions } from '../checks/arguments.js';
import { MAX_LIGHTS } from '../device/frame.js';
import { classic } from '../presets/index.js';
import { type CompiledFlare, type Flare, isFlare } from '../sprites/flare.js';
import type { Flares } from '../world/flares.js';
import { Store, type Stored } from '../world/store.js';

/** The fields of a `FlareEmitter`. */
export interface FlareEmitterOptions {
  /** A preset, or from `createFlare`. Default `classic`. */
  flare?: Flare;
  /** Multiplies the size of each sprite. Default 1. */
  scale?: number;
  /** Multiplies the brightness. Default 1. */
  intensity?: number;
  /** Time from hidden to full; 0 follows the raw value. Default 0.06. */
  fadeInSeconds?: number;
  /** Time from full to hidden; 0 follows the raw value. Default 0.12. */
  fadeOutSeconds?: number;
  /** The flare shows in views that have one of these layers. Default all. */
  layers?: number;
}

/** A `FlareEmitter` as the systems read it. */
export interface Emitter extends Stored, Required<FlareEmitterOptions> {
  flare: CompiledFlare;
}

const CHECKS: Record<keyof FlareEmitterOptions, Check> = {
  flare: isFlare,
  scale: isAmount,
  intensity: isAmount,
  fadeInSeconds: isAmount,
  fadeOutSeconds: isAmount,
  layers: isLayers,
};

/** The `FlareEmitter` store of one world. */
export function createEmitterStore(flares: Flares): Store<Emitter> {
  const link = (entity: EntityId, emitter: Emitter | null): void => {
    const light = flares.lights.byEntity.get(entity);
    if (light) light.emitter = emitter;
  };
  return new Store<Emitter>(flares.world, {
    name: 'FlareEmitter',
    limit: MAX_LIGHTS,
    create(entity, slot) {
      const emitter = {
        entity,
        slot,
        flare: classic as CompiledFlare,
        scale: 1,
        intensity: 1,
        fadeInSeconds: 0.06,
        fadeOutSeconds: 0.12,
        layers: -1,
      };
      flares.table.count(emitter.flare, 1);
      link(entity, emitter);
      return emitter;
    },
    destroy(emitter) {
      flares.table.count(emitter.flare, -1);
      link(emitter.entity, null);
    },
  });
}

/** Gives an entity a `FlareEmitter`. It flares once it also has a `LightSource`. */
export function addFlareEmitter(flares: Flares, entity: EntityId, options: FlareEmitterOptions = {}): void {
  checkOptions('FlareEmitter', options, CHECKS);
  flares.emitters.add(entity);
  setFlareEmitter(flares, entity, options);
}

/** Changes the given fields of a `FlareEmitter` and keeps the others. */
export function setFlareEmitter(flares: Flares, entity: EntityId, options: FlareEmitterOptions): void {
  const emitter = flares.emitters.get(entity);
  checkOptions('FlareEmitter', options, CHECKS);
  const old = emitter.flare;
  assignOptions(emitter, options);
  // In this order, a flare that stays never leaves the table, which would have it listed again.
  flares.table.count(emitter.flare, 1);
  flares.table.count(old, -1);
}

/** A copy of a `FlareEmitter`'s fields. */
export function getFlareEmitter(flares: Flares, entity: EntityId): Required<FlareEmitterOptions> {
  return readOptions<FlareEmitterOptions>(flares.emitters.get(entity), CHECKS);
}
