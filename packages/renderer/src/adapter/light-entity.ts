import { addComponent, addEntity, type EntityId, removeComponent, removeEntity } from 'bitecs';
import {
  addFlareEmitter,
  addLampShape,
  addLightSource,
  type FlareEmitterOptions,
  type Flares,
  type LightSourceOptions,
  setFlareEmitter,
  setLampShape,
  setLightSource,
} from 'ecs-flare';
import { followReset, integerIn, MAX_LIGHTS, markStandIn, reject } from 'ecs-flare/internal';
import { createLightState, type LightState } from './light-state.js';

/** Options of `addFlare`. A field of `light` that you give stops following the engine's object. */
export interface HostFlareOptions extends FlareEmitterOptions {
  /**
   * Such as `color`, `angularDiameterDeg` or `method`. Place and direction always follow the object. With a `radius` or a
   * `type`, the object is one light, and its lamps are not looked for.
   */
  light?: Omit<LightSourceOptions, 'position' | 'toLight' | 'direction'>;
  /** The most lamps and lights of a model that flare; the strongest are kept. It holds for each instance. Default 16. */
  maxLamps?: number;
}

/** The default of `maxLamps`. */
export const DEFAULT_MAX_LAMPS = 16;

/** A light with no size is measured as a disc of this radius, in world units. It cannot reach through a wall 5 cm away. */
const POINT_RADIUS = 0.04;

const amount = (value: number): number => (value > 0 && value < Infinity ? value : 0);

/** Throws unless the core would take the options of `addFlare`. */
export function checkFlareOptions(flares: Flares, { light = {}, maxLamps, ...emitter }: HostFlareOptions): void {
  if (maxLamps !== undefined && maxLamps !== Infinity) integerIn(1, MAX_LIGHTS)(maxLamps, 'addFlare.maxLamps');
  flares.lights.validate(light);
  flares.emitters.validate(emitter);
}

const withoutUndefined = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

/** Some options with the fields of others, also those under `light`, laid over them. */
export function mergeFlareOptions(old: HostFlareOptions, changes: HostFlareOptions): HostFlareOptions {
  if (!changes || typeof changes !== 'object') reject('setFlare options', changes, 'an object');
  const merged = { ...old, ...withoutUndefined(changes) };
  if (old.light && changes.light instanceof Object) merged.light = { ...old.light, ...withoutUndefined(changes.light) };
  return merged;
}

/** The default of each field that some old options have and the new ones lack. */
function defaultsOfDropped(columns: object, old: object = {}, options: object = {}): object {
  const defaults: Record<string, unknown> = {};
  for (const key in old)
    if (key in columns && options[key as never] === undefined)
      defaults[key] = (columns[key as never] as { initial: unknown }).initial;
  return defaults;
}

function copyThree(to: number[], from: readonly number[], at = 0): void {
  to[0] = from[at];
  to[1] = from[at + 1];
  to[2] = from[at + 2];
}

/** Whether two states have the same values in the fields that seldom change, but for the radius. */
const looksAlike = (a: LightState, b: LightState): boolean =>
  a.type === b.type &&
  a.intensity === b.intensity &&
  a.isEmissive === b.isEmissive &&
  a.angularDiameterDeg === b.angularDiameterDeg &&
  a.innerConeDeg === b.innerConeDeg &&
  a.outerConeDeg === b.outerConeDeg &&
  a.fogDistance === b.fogDistance &&
  a.layers === b.layers &&
  a.form === b.form &&
  a.isTwoSided === b.isTwoSided &&
  a.spill === b.spill &&
  a.weight === b.weight &&
  !a.original === !b.original &&
  a.color[0] === b.color[0] &&
  a.color[1] === b.color[1] &&
  a.color[2] === b.color[2];

/** The last copy of a state that was made. It never changes, so lights that look alike share it, and it stays in the CPU's cache. */
let latestLook: Readonly<LightState> = /* @__PURE__ */ createLightState();

/** The entity of one light or lamp of the engine's. */
export class LightEntity {
  readonly entity: EntityId;
  /** Its place in each view's arrays. */
  readonly slot: number;
  options: HostFlareOptions = {};
  readonly #flares: Flares;
  readonly #record: ReturnType<Flares['lights']['get']>;
  /** What the columns that seldom change were last written from, unless `#isStale`. */
  #last = latestLook;
  #lastRadius = 0;
  #isStale = true;
  #hasShape = false;

  /** Throws, and leaves nothing behind, if the world is full. Follow it with `update`. */
  constructor(flares: Flares) {
    this.#flares = flares;
    this.entity = addEntity(flares.world);
    try {
      addLightSource(flares, this.entity);
      addFlareEmitter(flares, this.entity);
    } catch (error) {
      removeEntity(flares.world, this.entity);
      throw error;
    }
    this.#record = flares.lights.get(this.entity);
    this.slot = this.#record.slot;
  }

  /** False once the game has removed the entity or reset its world. The id may then be that of one of the game's own. */
  get exists(): boolean {
    followReset(this.#flares);
    return this.#flares.lights.holds(this.#record, this.slot);
  }

  /** Takes other options, which are checked already. The light keeps its fade and its reading. */
  #adopt(options: HostFlareOptions): void {
    const old = this.options;
    const flares = this.#flares;
    const { light, maxLamps, ...emitter } = options;
    this.options = options;
    Object.assign(emitter, defaultsOfDropped(flares.emitters.columns, old, options));
    setFlareEmitter(flares, this.entity, emitter);
    this.#isStale ||= !!(light ?? old.light) || options.layers !== old.layers || this.#last.weight !== 1;
    // `update` writes the new fields, and the engine's own for the cone, whose two angles are only checked together.
    if (old.light)
      setLightSource(flares, this.entity, {
        ...defaultsOfDropped(flares.lights.columns, old.light, light),
        innerConeDeg: 0,
      });
  }

  /** Puts the light out until the next `update`, and keeps what each view knows of it. */
  turnOff(): void {
    setLightSource(this.#flares, this.entity, { intensity: 0 });
    this.#isStale = true;
  }

  #writeShape({ type, form, isTwoSided, spill }: LightState): void {
    const { entity } = this;
    const flares = this.#flares;
    const hasShape = (this.options.light?.type ?? type) !== 'directional' && (form !== 'ball' || spill > 0);
    if (hasShape) {
      const zero = [0, 0, 0];
      const axes = { axisX: [form === 'point' ? POINT_RADIUS : 0, 0, 0], axisY: zero, axisZ: zero, facing: zero };
      const shape = {
        ...axes,
        form: form === 'point' ? 'disc' : form === 'ball' ? 'ellipsoid' : form,
        isTwoSided,
        spill,
      } as const;
      (this.#hasShape ? setLampShape : addLampShape)(flares, entity, shape);
    } else if (this.#hasShape) removeComponent(flares.world, entity, flares.components.LampShape);
    this.#hasShape = hasShape;
  }

  /** Says what the light's intensity measures. That of a sun is always its illuminance. */
  #writeKind({ type, isEmissive, original }: LightState): void {
    const { world, components } = this.#flares;
    const record = this.#record;
    const isSurface = isEmissive && (this.options.light?.type ?? type) !== 'directional';
    if (isSurface !== record.isEmissive)
      (isSurface ? addComponent : removeComponent)(world, this.entity, components.Emissive);
    if (record.isStandIn !== !!original) markStandIn(record, !!original);
  }

  /** Writes the columns that seldom change. */
  #write(state: LightState): void {
    const { entity, options } = this;
    const last = this.#last;
    const { type, angularDiameterDeg, innerConeDeg, outerConeDeg, fogDistance } = state;
    const light = {
      ...{ type, angularDiameterDeg, innerConeDeg, outerConeDeg, fogDistance },
      color: state.color.map(amount),
      intensity: amount(state.intensity),
      radius: Math.max(amount(state.radius), 1e-9),
      ...options.light,
    };
    light.innerConeDeg = Math.min(light.innerConeDeg, light.outerConeDeg);
    setLightSource(this.#flares, entity, light);
    setFlareEmitter(this.#flares, entity, {
      layers: options.layers ?? state.layers,
      intensity: (options.intensity ?? 1) * state.weight,
    });
    this.#writeKind(state);
    const isSameShape = last.form === state.form && last.spill === state.spill && last.isTwoSided === state.isTwoSided;
    if (this.#isStale || !isSameShape || last.type !== type) this.#writeShape(state);
    // Only whether it has an `original` is compared, so the shared copy holds no object of the game's.
    if (!looksAlike(latestLook, state))
      latestLook = { ...state, color: [...state.color], original: state.original && {} };
    this.#last = latestLook;
    this.#lastRadius = state.radius;
    this.#isStale = false;
  }

  /** Copies what has changed. The columns that change in most frames are written as a game may. */
  update(state: LightState, options: HostFlareOptions): void {
    const { entity } = this;
    const { lights, shapes } = this.#flares;
    if (options !== this.options) this.#adopt(options);
    // A scaled or turning mesh's radius jitters in its last digits.
    const isResized = !(Math.abs(this.#lastRadius - state.radius) <= this.#lastRadius * 1e-4);
    if (this.#isStale || isResized || !looksAlike(this.#last, state)) this.#write(state);
    copyThree(lights.columns.position.listOf(entity), state.position);
    if ((options.light?.type ?? state.type) !== 'point') {
      const direction = lights.columns.direction.listOf(entity);
      copyThree(lights.columns.toLight.listOf(entity), state.toLight);
      for (let i = 0; i < 3; i++) direction[i] = 0 - state.toLight[i];
    }
    if (!this.#hasShape || (state.form !== 'box' && state.form !== 'ellipsoid')) return;
    const { axisX, axisY, axisZ, facing } = shapes.columns;
    copyThree(axisX.listOf(entity), state.axes);
    copyThree(axisY.listOf(entity), state.axes, 3);
    copyThree(axisZ.listOf(entity), state.axes, 6);
    copyThree(facing.listOf(entity), state.facing);
  }

  remove(): void {
    if (this.exists) removeEntity(this.#flares.world, this.entity);
  }
}
