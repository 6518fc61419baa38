import { commitRemovals, type EntityId, removeComponent, type World } from 'bitecs';
import {
  assignOptions,
  checkOptions,
  checkThat,
  isAmount,
  isBoolean,
  isFunction,
  reject,
} from '../checks/arguments.js';
import { createEmitterStore, type Emitter } from '../components/flare-emitter.js';
import { createLightStore, isMethod, type Light, type MethodChoice } from '../components/light-source.js';
import { createOccluderStore, type OccluderChecks, type OccluderRecord } from '../components/occluder.js';
import type { FlareDevice } from '../device/frame.js';
import type { OcclusionMethod } from '../device/passes.js';
import { OccluderIndex } from '../geometry/occluder-index.js';
import { defaultMethod } from '../methods/texture-mask.js';
import { FlareTable } from '../sprites/flare-table.js';
import { type FlareView, freeView } from '../views/view.js';
import type { FlareComponent, Store } from './store.js';

/** A light or an occluder that is skipped until its data is mended. */
export interface FlareProblem {
  entity: EntityId;
  /** Names the entity and the cause. */
  message: string;
}

/** Options of `createFlares`. */
export interface FlaresOptions {
  /** Runs the GPU work. Without one, only `rayCast` can measure, and nothing draws. */
  device?: FlareDevice;
  /** For lights that name no method. Default `textureMask()`. */
  method?: MethodChoice;
  /** Keeps each light to three flashes a second, for photosensitive players. Default false. */
  flashLimit?: boolean;
  /** The most flares in a view. The brightest at the eye stay, and the rest fade out. Default `Infinity`. */
  maxFlares?: number;
  /** Called once each time an entity's data turns bad. Default `console.warn`. */
  onProblem?: (problem: FlareProblem) => void;
}

/** The options that `configureFlares` can change. */
export type FlaresSettings = Omit<FlaresOptions, 'device'>;

/** The flare module of one world. */
export interface Flares {
  readonly world: World;
  /** This world's components. `SunCamera` comes and goes with `LightSource`. */
  readonly components: {
    readonly LightSource: FlareComponent;
    readonly FlareEmitter: FlareComponent;
    readonly Occluder: FlareComponent;
    readonly SunCamera: FlareComponent;
  };
  /** @internal */ device: FlareDevice | null;
  /** @internal */ lights: Store<Light>;
  /** @internal */ emitters: Store<Emitter>;
  /** @internal */ occluders: Store<OccluderRecord>;
  /** @internal What each field of an `Occluder` allows in this world. */ occluderChecks: OccluderChecks;
  /** @internal */ index: OccluderIndex;
  /** @internal */ table: FlareTable;
  /** @internal */ views: Set<FlareView>;
  /** @internal Meshes and alpha masks that are not freed. */ resources: Set<object>;
  /** @internal */ methods: readonly OcclusionMethod[];
  /** @internal */ flashLimit: boolean;
  /** @internal */ maxFlares: number;
  /** @internal */ onProblem: (problem: FlareProblem) => void;
  /** @internal */ frameNumber: number;
  /** @internal */ seconds: number;
  /** @internal Rises with each change, and stamps what changed. */ changes: number;
}

/** Joins a bitecs world that the game owns. */
export function createFlares(world: World, options: FlaresOptions = {}): Flares {
  if (!world || !Object.getOwnPropertySymbols(world).length)
    reject('world', world, 'a world from createWorld of bitecs');
  const { device, ...settings } = options;
  if (device !== undefined && !device?.measure) reject('createFlares.device', device, 'from createFlareRenderer');
  const flares = {
    world,
    device: device ?? null,
    table: new FlareTable(),
    views: new Set(),
    resources: new Set(),
    methods: [defaultMethod],
    flashLimit: false,
    maxFlares: Infinity,
    onProblem: (problem: FlareProblem): void => console.warn(problem.message),
    frameNumber: 0,
    seconds: 0,
    changes: 0,
  } as unknown as Flares;
  configureFlares(flares, settings);
  flares.lights = createLightStore(flares);
  flares.emitters = createEmitterStore(flares);
  flares.occluders = createOccluderStore(flares);
  flares.index = new OccluderIndex(flares);
  return Object.assign(flares, {
    components: {
      LightSource: flares.lights.component,
      FlareEmitter: flares.emitters.component,
      Occluder: flares.occluders.component,
      SunCamera: { name: 'SunCamera' },
    },
  });
}

/** Changes the given settings and keeps the others. */
export function configureFlares(flares: Flares, settings: FlaresSettings): void {
  checkOptions('Flares', settings, {
    method: isMethod,
    flashLimit: isBoolean,
    maxFlares: checkThat('a whole number of 0 or more, or Infinity', (n: number) => n >= 0 && Math.floor(n) === n),
    onProblem: isFunction,
  });
  if (settings.method) flares.methods = [settings.method].flat();
  assignOptions(flares, settings);
}

/** Advances time by `deltaSeconds`. Call it once a frame, however many views. */
export function beginFrame(flares: Flares, deltaSeconds: number): void {
  isAmount(deltaSeconds, 'deltaSeconds');
  flares.frameNumber++;
  flares.seconds += deltaSeconds;
  commitRemovals(flares.world);
}

/** Takes our components off the world's entities and frees views, meshes and masks. The entities stay. */
export function disposeFlares(flares: Flares): void {
  for (const store of [flares.lights, flares.emitters, flares.occluders]) {
    for (const entity of store.byEntity.keys()) removeComponent(flares.world, entity, store.component);
    store.dispose();
  }
  for (const view of flares.views) freeView(flares, view);
  for (const resource of [...flares.resources, flares.table]) flares.device?.release(resource);
  flares.resources.clear();
}
