import { addEntity, type EntityId, removeEntity } from 'bitecs';
import {
  addFlareEmitter,
  addLampShape,
  addLightSource,
  type FlareEmitterOptions,
  type Flares,
  type LightSourceOptions,
  setFlareEmitter,
  setLightSource,
} from 'ecs-flare';
import { followReset } from 'ecs-flare/internal';

/** Options of `addFlare`. A field of `light` that you give stops following the engine's object. */
export interface HostFlareOptions extends FlareEmitterOptions {
  /** Such as `radius`, `angularDiameterDeg`, `color` or `method`. Place and direction always follow the object. */
  light?: Omit<LightSourceOptions, 'position' | 'toLight' | 'direction'>;
}

/** What hides the engine's own lens flare that a light stands in for. */
export interface Original {
  /** Picks the nodes that hide it. Default: all. */
  picks?(node: object): boolean;
  /** True if the game has made that choice, which then holds beside its marks. Else the first mark ends it. */
  isGamesChoice?: boolean;
  /** The node that it shines from. No mark makes that hide it. */
  emitter?: object;
}

/** What an adapter reads from a light or an object. It fills one of these and reuses it. */
export interface LightState {
  type: 'directional' | 'point' | 'spot';
  /** In world space: its place, and the direction opposite to where it shines. */
  position: number[];
  toLight: number[];
  color: number[];
  intensity: number;
  radius: number;
  angularDiameterDeg: number;
  innerConeDeg: number;
  outerConeDeg: number;
  fogDistance: number;
  layers: number;
  /** True for a lamp that is a disc in the picture's plane, and no sphere. It must not change while the light shines. */
  isFlat: boolean;
  /** Null unless the light is a stand-in. */
  original: Original | null;
  /** True while a later frame will know more, as during the scan of a panorama. */
  isWaiting: boolean;
  /** What the game should hear once, about why there is no flare. */
  advice: string | null;
}

/** The radius of a light that has no size of its own, in world units. */
export const DEFAULT_RADIUS = 0.1;

/** Makes `state` a white point light, for an adapter to write its differences on. */
export function resetLightState(state?: LightState): LightState {
  const out = state ?? ({ position: [0, 0, 0], toLight: [0, 0, 1], color: [1, 1, 1] } as LightState);
  out.type = 'point';
  out.toLight[0] = out.toLight[1] = 0;
  out.toLight[2] = out.intensity = out.color[0] = out.color[1] = out.color[2] = 1;
  out.radius = DEFAULT_RADIUS;
  out.angularDiameterDeg = 0.53;
  out.isWaiting = out.isFlat = false;
  out.advice = out.original = null;
  out.innerConeDeg = 0;
  out.outerConeDeg = 45;
  out.fogDistance = -1;
  return out;
}

const amount = (value: number): number => (value > 0 && value < Infinity ? value : 0);

/** Throws unless the core would take the options of `addFlare`. */
export function checkFlareOptions(flares: Flares, { light = {}, ...emitter }: HostFlareOptions): void {
  flares.lights.validate(light);
  flares.emitters.validate(emitter);
}

/** The default of each field that some old options have and the new ones lack. */
function defaultsOfDropped(columns: object, old: object = {}, options: object = {}): object {
  const defaults: Record<string, unknown> = {};
  for (const key in old)
    if (key in columns && options[key as never] === undefined)
      defaults[key] = (columns[key as never] as { initial: unknown }).initial;
  return defaults;
}

/** The entity of one of the engine's objects that has a flare. */
export class LightEntity {
  readonly entity: EntityId;
  options: HostFlareOptions;
  readonly #flares: Flares;
  readonly #record: ReturnType<Flares['lights']['get']>;
  #last: Omit<LightState, 'position' | 'toLight' | 'isWaiting' | 'advice' | 'isFlat' | 'original'> | null = null;

  /** Throws, and leaves nothing behind, if the options are wrong. */
  constructor(flares: Flares, options: HostFlareOptions, isFlat: boolean) {
    const { light, ...emitter } = options;
    this.#flares = flares;
    this.options = options;
    this.entity = addEntity(flares.world);
    try {
      addLightSource(flares, this.entity, light);
      addFlareEmitter(flares, this.entity, emitter);
    } catch (error) {
      removeEntity(flares.world, this.entity);
      throw error;
    }
    this.#record = flares.lights.get(this.entity);
    if (isFlat) addLampShape(flares, this.entity, { form: 'disc' });
  }

  /** False once the game has removed the entity or reset its world. The id may then be that of one of the game's own. */
  get exists(): boolean {
    followReset(this.#flares);
    return this.#flares.lights.holds(this.#record);
  }

  /** Takes other options, which are checked already. The light keeps its fade and its reading. */
  adopt(options: HostFlareOptions): void {
    const old = this.options;
    if (options === old) return;
    const flares = this.#flares;
    const { light, ...emitter } = options;
    this.options = options;
    setFlareEmitter(
      flares,
      this.entity,
      Object.assign(emitter, defaultsOfDropped(flares.emitters.columns, old, options)),
    );
    if (!light && !old.light && options.layers === old.layers) return;
    // `update` writes the new fields, and the engine's own for the cone, whose two angles are only checked together.
    const dropped = { ...defaultsOfDropped(flares.lights.columns, old.light, light), innerConeDeg: 0 };
    setLightSource(flares, this.entity, dropped);
    this.#last = null;
  }

  /** Puts the light out until the next `update`, and keeps what each view knows of it. */
  turnOff(): void {
    setLightSource(this.#flares, this.entity, { intensity: 0 });
    this.#last = null;
  }

  /** Writes the columns that change in most frames, as a game may. */
  #place({ type, position, toLight }: LightState): void {
    const { columns } = this.#flares.lights;
    const place = columns.position.listOf(this.entity);
    for (let i = 0; i < 3; i++) place[i] = position[i];
    if ((this.options.light?.type ?? type) === 'point') return;
    const way = columns.toLight.listOf(this.entity);
    const direction = columns.direction.listOf(this.entity);
    for (let i = 0; i < 3; i++) {
      way[i] = toLight[i];
      direction[i] = 0 - toLight[i];
    }
  }

  /** Copies what changed. */
  update(state: LightState): void {
    const last = this.#last;
    const { color } = state;
    this.#place(state);
    if (
      last?.type === state.type &&
      last.intensity === state.intensity &&
      // A scaled or turning mesh's radius jitters in its last digits.
      Math.abs(last.radius - state.radius) <= last.radius * 1e-4 &&
      last.angularDiameterDeg === state.angularDiameterDeg &&
      last.innerConeDeg === state.innerConeDeg &&
      last.outerConeDeg === state.outerConeDeg &&
      last.fogDistance === state.fogDistance &&
      last.layers === state.layers &&
      last.color[0] === color[0] &&
      last.color[1] === color[1] &&
      last.color[2] === color[2]
    ) {
      return;
    }
    const { position, toLight, isWaiting, advice, isFlat, original, layers, ...fields } = state;
    this.#last = { ...fields, layers, color: [...color] };
    const light = {
      ...fields,
      color: color.map(amount),
      intensity: amount(state.intensity),
      radius: Math.max(amount(state.radius), 1e-9),
      ...this.options.light,
    };
    setLightSource(this.#flares, this.entity, {
      ...light,
      innerConeDeg: Math.min(light.innerConeDeg, light.outerConeDeg),
    });
    setFlareEmitter(this.#flares, this.entity, { layers: this.options.layers ?? layers });
  }

  remove(): void {
    if (this.exists) removeEntity(this.#flares.world, this.entity);
  }
}
