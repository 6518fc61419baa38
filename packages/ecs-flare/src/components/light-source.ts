import { addComponent, type EntityId, removeComponent } from 'bitecs';
import {
  anyNumbers,
  assignOptions,
  type Check,
  checkOptions,
  checkThat,
  isAmount,
  isBoolean,
  isLayers,
  isPositive,
  numberIn,
  numbers,
  oneOf,
  orNull,
  readOptions,
  reject,
  type Vec3,
} from '../checks/arguments.js';
import { MAX_LIGHTS } from '../device/frame.js';
import type { OcclusionMethod } from '../device/passes.js';
import type { QueuedMethod } from '../systems/queue-passes.js';
import type { Flares } from '../world/flares.js';
import { Store } from '../world/store.js';
import { createMatrix, type Placed, writeMatrix } from '../world/transforms.js';
import type { Emitter } from './flare-emitter.js';

/** A method, or a pair: one that reads occluders and one that reads the frame. Of a pair the darker result counts. */
export type MethodChoice = OcclusionMethod | readonly [OcclusionMethod, OcclusionMethod];

/** The fields of a `LightSource`. */
export interface LightSourceOptions {
  /** Default `point`, or `directional` when `addLightSource` gets `toLight`. */
  type?: 'directional' | 'point' | 'spot';
  /** Directional: from the scene toward the light, of any length. Default [0, 0, 1]. */
  toLight?: Vec3;
  /** Directional: the disc's width, up to 179. Default 0.53, the sun's. */
  angularDiameterDeg?: number;
  /** Point and spot: the centre, in world units. Default [0, 0, 0]. */
  position?: Vec3;
  /** Point and spot: radius of the glowing sphere, in world units. Nothing inside it hides it. Default 0.1. */
  radius?: number;
  /** Point and spot: the distance at which the flare has faded out, in world units. Default `Infinity`. */
  range?: number;
  /** Spot: where it shines, of any length. It is the opposite of `toLight`. Default [0, 0, -1]. */
  direction?: Vec3;
  /** Spot: angle from its axis at which the flare starts to fade. Default 0. */
  innerConeDeg?: number;
  /** Spot: angle from its axis at which the flare is gone. Default 45. */
  outerConeDeg?: number;
  /** Linear r, g, b. Default white. */
  color?: Vec3;
  /** Lux for a directional light, else candela. Above 1 it only brightens flares with `referenceLux`. Default 1. */
  intensity?: number;
  /** How to measure it. Default null: the method of `createFlares`. */
  method?: MethodChoice | null;
  /** Measures it even when it cannot flare: off screen, behind the eye or with no emitter. Default false. */
  alwaysMeasure?: boolean;
  /** Only occluders on one of these layers hide it. Default all. */
  occluderLayers?: number;
}

/** A `LightSource` as the systems read it. Its z axis points away from where it shines. */
export interface Light extends Placed, Required<Omit<LightSourceOptions, 'toLight' | 'position' | 'direction'>> {
  methods: readonly OcclusionMethod[] | null;
  emitter: Emitter | null;
  changedAt: number;
  broken: boolean;
}

/** Allows a `MethodChoice`. */
export const isMethod: Check = /* @__PURE__ */ checkThat(
  'a method such as textureMask(), or a pair such as [textureMask(), depthPcf()] with one screen-space method',
  (choice: QueuedMethod[]) => {
    const list = [choice].flat();
    if (!list.every((method) => method?.createQueue)) return false;
    return list.length === 1 || (list.length === 2 && list[0].screenSpace !== list[1].screenSpace);
  },
);

const CHECKS: Record<keyof LightSourceOptions, Check> = {
  type: /* @__PURE__ */ oneOf('directional', 'point', 'spot'),
  toLight: /* @__PURE__ */ anyNumbers(3),
  angularDiameterDeg: /* @__PURE__ */ numberIn(1e-9, 179),
  position: /* @__PURE__ */ anyNumbers(3),
  radius: /* @__PURE__ */ numberIn(1e-12, 1e30),
  range: isPositive,
  direction: /* @__PURE__ */ anyNumbers(3),
  innerConeDeg: /* @__PURE__ */ numberIn(0, 180),
  outerConeDeg: /* @__PURE__ */ numberIn(0, 180),
  color: /* @__PURE__ */ numbers(3, 0),
  intensity: isAmount,
  method: /* @__PURE__ */ orNull(isMethod),
  alwaysMeasure: isBoolean,
  occluderLayers: isLayers,
};

/** The `LightSource` store of one world. */
export function createLightStore(flares: Flares): Store<Light> {
  return new Store<Light>(flares.world, {
    name: 'LightSource',
    limit: MAX_LIGHTS,
    create(entity, slot) {
      addComponent(flares.world, entity, flares.components.SunCamera);
      return {
        entity,
        slot,
        matrix: createMatrix(),
        type: 'point',
        angularDiameterDeg: 0.53,
        radius: 0.1,
        range: Infinity,
        innerConeDeg: 0,
        outerConeDeg: 45,
        color: new Float64Array([1, 1, 1]),
        intensity: 1,
        method: null,
        methods: null,
        alwaysMeasure: false,
        occluderLayers: -1,
        emitter: flares.emitters.byEntity.get(entity) ?? null,
        changedAt: ++flares.changes,
        broken: false,
      };
    },
    destroy: (light) => removeComponent(flares.world, light.entity, flares.components.SunCamera),
  });
}

function checkLight(options: LightSourceOptions, light?: Light): void {
  checkOptions('LightSource', options, CHECKS);
  const inner = options.innerConeDeg ?? light?.innerConeDeg ?? 0;
  const outer = options.outerConeDeg ?? light?.outerConeDeg ?? 45;
  if (inner > outer) reject('LightSource.innerConeDeg', inner, `at most outerConeDeg, ${outer}`);
}

/** Gives an entity a `LightSource` and a `SunCamera`. */
export function addLightSource(flares: Flares, entity: EntityId, options: LightSourceOptions = {}): void {
  checkLight(options);
  flares.lights.add(entity).type = options.toLight ? 'directional' : 'point';
  setLightSource(flares, entity, options);
}

/** Changes the given fields of a `LightSource` and keeps the others. */
export function setLightSource(flares: Flares, entity: EntityId, options: LightSourceOptions): void {
  const light = flares.lights.get(entity);
  checkLight(options, light);
  assignOptions(light, options);
  const { position, toLight, direction, method } = options;
  if (position) writeMatrix(light.matrix, position, 12);
  if (toLight) writeMatrix(light.matrix, toLight, 8);
  if (direction) for (let i = 0; i < 3; i++) light.matrix[8 + i] = -direction[i];
  if (method !== undefined) light.methods = method && [method].flat();
  light.changedAt = ++flares.changes;
}

/** A copy of a `LightSource`'s fields. */
export function getLightSource(flares: Flares, entity: EntityId): Required<LightSourceOptions> {
  const light = flares.lights.get(entity);
  const toLight = light.matrix.slice(8, 11);
  const place = { toLight, direction: toLight.map((n) => 0 - n), position: light.matrix.slice(12, 15) };
  return { ...readOptions<LightSourceOptions>(light, CHECKS), ...place };
}
