import type { EntityId, World } from 'bitecs';
import { checkOptions, type Mat4, orNull, reject, type Vec3 } from '../checks/arguments.js';
import { currentTick } from '../data/change-tick.js';
import type { ColorInput } from '../data/color.js';
import { copyNumbers } from '../data/copy-numbers.js';
import { grow } from '../data/grow.js';
import { MAX_LIGHTS } from '../device/frame.js';
import type { OcclusionMethod } from '../device/passes.js';
import { IDENTITY } from '../geometry/identity.js';
import { addComponent, entityExists, removeComponent } from './bitecs.js';
import { CHANGED, ColumnWatch, SUSPECT } from './column-watch.js';
import {
  amounts,
  ChoiceColumn,
  ColorColumn,
  FlagColumn,
  ListColumn,
  layerMasks,
  limits,
  NumberColumn,
} from './columns.js';
import type { EmissiveStore } from './emissive.js';
import type { Emitter, EmitterStore } from './flare-emitter.js';
import type { Shape, ShapeStore } from './lamp-shape.js';
import { isMethod, type MethodChoice, methodDirectory } from './method-choice.js';
import { NameColumn } from './name-column.js';
import { Store, type Stored } from './store.js';
import { causeOfFailure, type FlareComponent, Table } from './table.js';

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
  /** The light's colour. Default white. */
  color?: ColorInput;
  /** Lux for a directional light, else candela. With the tag `Emissive`, the radiance of its surface, where 1 is white. Default 1. */
  intensity?: number;
  /** How to measure it. Default null: the method of `createFlares`. */
  method?: MethodChoice | null;
  /** Measures it even when it cannot flare: off screen, behind the eye or with no emitter. Default false. */
  alwaysMeasure?: boolean;
  /** Only occluders on one of these layers hide it. Default all. */
  occluderLayers?: number;
  /** The distance at which a view's fog takes it; 0 ignores fog. Default -1: a lamp's own, and 0 if directional. */
  fogDistance?: number;
}

/** The columns of `LightSource`, by entity. They mean what `LightSourceOptions` says, and the next frame reads them. */
export interface LightSourceComponent extends FlareComponent {
  /** The kind of light. Default `point`. */
  readonly type: ('directional' | 'point' | 'spot')[];
  /** x, y, z. Only a directional light reads it. */
  readonly toLight: number[][];
  /** The width of a directional light's disc, in degrees. Default 0.53. */
  readonly angularDiameterDeg: number[];
  /** x, y, z. */
  readonly position: number[][];
  /** The radius of a lamp's glowing sphere, in world units. Default 0.1. */
  readonly radius: number[];
  /** The distance at which a lamp's flare has faded out, in world units. Default `Infinity`. */
  readonly range: number[];
  /** x, y, z. Only a spot reads it. */
  readonly direction: number[][];
  /** Degrees from a spot's axis at which the flare starts to fade. Default 0. */
  readonly innerConeDeg: number[];
  /** Degrees from a spot's axis at which the flare is gone. Default 45. */
  readonly outerConeDeg: number[];
  /** r, g, b. */
  readonly color: number[][];
  /** Lux for a directional light, else candela. Default 1. */
  readonly intensity: number[];
  /** Its name and settings, or empty for the method of `createFlares`. Change it with a set call. */
  readonly method: readonly string[];
  /** 0 or 1. */
  readonly alwaysMeasure: number[];
  /** A 32-bit mask of the occluders that hide the light. Default -1: all. */
  readonly occluderLayers: number[];
  /** The distance at which fog takes the light, in world units; 0 ignores fog. Default -1: a lamp's own distance. */
  readonly fogDistance: number[];
}

/** What the systems keep of a `LightSource`. */
export interface Light extends Stored {
  methods: readonly OcclusionMethod[] | null;
  /** What stood in the column when `methods` was looked up; null if that failed. */
  methodName: string | null;
  emitter: Emitter | null;
  shape: Shape | null;
  isEmissive: boolean;
  /** True if it stands in for an engine's own flare, which takes no notice of strength. Only an adapter says so. */
  isStandIn: boolean;
  /** The last matrix that placed it. Only `position` and the z axis count, and those are in the columns. */
  readonly matrix: number[];
  /** The tick of the last change that `detectChanges` found in its columns, its emitter's or its shape's. */
  changedAt: number;
  /** What was wrong in them then. */
  fault: string | false;
  broken: boolean;
}

const createColumns = () => ({
  type: new ChoiceColumn('point', ['directional', 'point', 'spot']),
  toLight: new ListColumn([0, 0, 1]),
  angularDiameterDeg: new NumberColumn(0.53, 1e-9, 179),
  position: new ListColumn([0, 0, 0]),
  radius: new NumberColumn(0.1, 1e-12, 1e30),
  range: limits(),
  direction: new ListColumn([0, 0, -1]),
  innerConeDeg: new NumberColumn(0, 0, 180),
  outerConeDeg: new NumberColumn(45, 0, 180),
  color: new ColorColumn(Infinity),
  intensity: amounts(1),
  method: new NameColumn<MethodChoice | null>(
    null,
    orNull(isMethod),
    methodDirectory,
    'a method that this program has made with those settings',
  ),
  alwaysMeasure: new FlagColumn(false),
  occluderLayers: layerMasks(),
  fogDistance: new NumberColumn(-1, -1, 1e30),
});

const opposite = (way: Vec3): number[] => [0 - way[0], 0 - way[1], 0 - way[2]];

function checkCone(inner: number, outer: number): void {
  if (inner > outer) reject('LightSource.innerConeDeg', inner, `at most outerConeDeg, ${outer}`);
}

const describeConeFault = (inner: number, outer: number): string | false =>
  causeOfFailure(() => checkCone(inner, outer));

/** The `LightSource` components of one world. */
export class LightStore extends Store<Light, LightSourceOptions, ReturnType<typeof createColumns>> {
  declare readonly component: LightSourceComponent;
  readonly #emitters: EmitterStore;
  readonly #shapes: ShapeStore;
  readonly #emissives: EmissiveStore;
  /** The component that comes and goes with this one. */
  readonly #companion: object;
  /** By slot: each light's entity, and the same if it has an emitter, and if it has a shape. 0 stands for none. */
  readonly #entities: EntityId[] = [];
  readonly #emitting: EntityId[] = [];
  readonly #shaped: EntityId[] = [];
  readonly #watch = new ColumnWatch(this.columns);
  readonly #emitterWatch: ColumnWatch;
  readonly #shapeWatch: ColumnWatch;
  /** By slot: what has been found since `detectChanges`. */
  #findings = new Uint8Array();

  constructor(world: World, emitters: EmitterStore, shapes: ShapeStore, emissives: EmissiveStore, companion: object) {
    super(world, new Table('LightSource', createColumns()), MAX_LIGHTS);
    this.#emitters = emitters;
    this.#shapes = shapes;
    this.#emissives = emissives;
    this.#companion = companion;
    this.#emitterWatch = new ColumnWatch(emitters.columns);
    this.#shapeWatch = new ColumnWatch(shapes.columns);
    emitters.onLink = (entity, emitter): void => {
      const light = this.byEntity.get(entity);
      if (light) this.#link(light, emitter, light.shape);
    };
    shapes.onLink = (entity, shape): void => {
      const light = this.byEntity.get(entity);
      if (light) this.#link(light, light.emitter, shape);
    };
    emissives.onLink = (entity, isEmissive): void => {
      const light = this.byEntity.get(entity);
      if (!light) return;
      light.isEmissive = isEmissive;
      light.changedAt = currentTick();
    };
  }

  #link(light: Light, emitter: Emitter | null, shape: Shape | null): void {
    light.emitter = emitter;
    light.shape = shape;
    this.#shaped[light.slot] = shape ? light.entity : 0;
    this.#emitting[light.slot] = emitter ? light.entity : 0;
    this.#findings[light.slot] = CHANGED | SUSPECT;
  }

  protected create(entity: EntityId, slot: number): Light {
    addComponent(this.world, entity, this.#companion);
    const light: Light = {
      entity,
      slot,
      changedAt: 0,
      fault: false,
      broken: false,
      emitter: null,
      shape: null,
      isEmissive: this.#emissives.byEntity.has(entity),
      isStandIn: false,
      methods: null,
      methodName: '',
      matrix: [...IDENTITY],
    };
    this.#entities[slot] = entity;
    this.#findings = grow(this.#findings, slot + 1);
    this.#link(light, this.#emitters.byEntity.get(entity) ?? null, this.#shapes.byEntity.get(entity) ?? null);
    return light;
  }

  protected destroy({ entity, slot }: Light): void {
    this.#entities[slot] = this.#emitting[slot] = this.#shaped[slot] = this.#findings[slot] = 0;
    if (entityExists(this.world, entity)) removeComponent(this.world, entity, this.#companion);
  }

  protected check(options: LightSourceOptions, entity: EntityId | null): void {
    checkOptions('LightSource', options, this.table.checks);
    if ((options.innerConeDeg ?? options.outerConeDeg) === undefined) return;
    const [inner, outer] = [this.columns.innerConeDeg, this.columns.outerConeDeg].map((column) =>
      entity === null ? column.initial : column.read(entity),
    );
    checkCone(options.innerConeDeg ?? inner, options.outerConeDeg ?? outer);
  }

  /** The z axis, from the column that the light's type reads. */
  #axisOf(entity: EntityId): Vec3 {
    const { type, toLight, direction } = this.columns;
    return type.read(entity) === 'spot' ? opposite(direction.read(entity)) : toLight.read(entity);
  }

  protected write(entity: EntityId, options: LightSourceOptions, isNew: boolean): void {
    const { type, toLight, direction } = options;
    const axis = direction ? opposite(direction) : (toLight ?? (type && this.#axisOf(entity)));
    if (isNew && toLight) this.columns.type.write(entity, 'directional');
    this.table.write(entity, axis ? { ...options, toLight: axis, direction: opposite(axis) } : options);
  }

  protected fieldsOf(entity: EntityId): object {
    const axis = this.#axisOf(entity);
    return { ...this.table.map((column) => column.read(entity)), toLight: axis, direction: opposite(axis) };
  }

  load(light: Light): void {
    const { entity } = light;
    const { method } = this.columns;
    if (method.values[entity] === light.methodName) return;
    const choice = method.read(entity);
    light.methods = choice && [choice].flat();
    light.methodName = method.holds(entity) ? method.values[entity] : null;
  }

  /** Says what is wrong in a light whose columns each hold an allowed value; else false. */
  #findMismatch(entity: EntityId): string | false {
    const { type, position, toLight, direction, innerConeDeg, outerConeDeg } = this.component;
    if (innerConeDeg[entity] > outerConeDeg[entity])
      return describeConeFault(innerConeDeg[entity], outerConeDeg[entity]);
    if (type[entity] !== 'directional') {
      const place = position[entity];
      if (!Number.isFinite(place[0] + place[1] + place[2])) return 'its position is not finite';
    }
    if (type[entity] === 'point') return false;
    const way = (type[entity] === 'spot' ? direction : toLight)[entity];
    const square = way[0] * way[0] + way[1] * way[1] + way[2] * way[2];
    return !(square > 0 && square < Infinity) && 'its direction is zero or not finite';
  }

  /** The slow path: looks up a light's names, and says what is wrong in its columns, its emitter's or its shape's; else false. */
  #inspect(light: Light): string | false {
    const { entity, emitter, shape } = light;
    this.load(light);
    return (
      this.table.findFault(entity) ||
      this.#findMismatch(entity) ||
      (!!emitter && this.#emitters.inspect(emitter)) ||
      (!!shape && this.#shapes.table.findFault(entity))
    );
  }

  /** Takes up what the game has written into the columns of lights, their emitters and their shapes. */
  detectChanges(): void {
    const { slots } = this;
    const findings = this.#findings;
    const tick = currentTick();
    this.#watch.compare(this.#entities, findings);
    this.#emitterWatch.compare(this.#emitting, findings);
    if (this.#shapes.byEntity.size) this.#shapeWatch.compare(this.#shaped, findings);
    for (let slot = 0; slot < slots.length; slot++) {
      if (!findings[slot]) continue;
      const light = slots[slot] as Light;
      light.changedAt = tick;
      light.fault = findings[slot] & SUSPECT ? this.#inspect(light) : this.#findMismatch(light.entity);
      if (light.shape) light.fault ||= this.#shapes.fit(light.shape);
      // A name may be registered later, which changes no column.
      findings[slot] = light.fault ? SUSPECT : 0;
    }
  }
}

/** Says whether a light stands in for an engine's own flare. */
export function markStandIn(light: Light, isStandIn: boolean): void {
  light.isStandIn = isStandIn;
  light.changedAt = currentTick();
}

/** Places a light by a matrix. Its z axis points away from where it shines. */
export function placeLight({ columns }: LightStore, { entity, matrix }: Light, values: Mat4): void {
  const toLight = columns.toLight.listOf(entity);
  const direction = columns.direction.listOf(entity);
  const position = columns.position.listOf(entity);
  copyNumbers(matrix, values);
  for (let i = 0; i < 3; i++) {
    toLight[i] = matrix[8 + i];
    direction[i] = 0 - matrix[8 + i];
    position[i] = matrix[12 + i];
  }
}
