import type { InternalWorld, World } from 'bitecs';
import {
  assignOptions,
  checkOptions,
  checkThat,
  isAmount,
  isBoolean,
  isFunction,
  reject,
} from '../checks/arguments.js';
import { $internal, commitRemovals } from '../components/bitecs.js';
import { EmissiveStore } from '../components/emissive.js';
import { EmitterStore, type FlareEmitterComponent } from '../components/flare-emitter.js';
import { type LampShapeComponent, ShapeStore } from '../components/lamp-shape.js';
import { type LightSourceComponent, LightStore } from '../components/light-source.js';
import { isMethod, type MethodChoice } from '../components/method-choice.js';
import type { OccluderComponent } from '../components/occluder.js';
import { OccluderStore } from '../components/occluder-store.js';
import { type FlareProblem, setProblem } from '../components/problems.js';
import { Resources } from '../components/resources.js';
import { disposeStore } from '../components/store.js';
import { type SunCameraComponent, SunCameraStore } from '../components/sun-camera.js';
import type { FlareComponent } from '../components/table.js';
import { reportUnnamedSaves } from '../components/unnamed-saves.js';
import { type ColorInput, isColor, toRgb } from '../data/color.js';
import { Names } from '../data/names.js';
import type { FlareDevice } from '../device/frame.js';
import type { OcclusionMethod } from '../device/passes.js';
import { createDefaultMethod } from '../methods/texture-mask/texture-mask.js';
import type { FlareView } from '../views/view.js';

/** Options of `createFlares`. */
export interface FlaresOptions {
  /** Runs the GPU work. Without one, only `rayCast` can measure, and nothing draws. */
  device?: FlareDevice;
  /** For lights that name no method. Default `textureMask()`. */
  method?: MethodChoice;
  /** Multiplies the brightness of all flares, as for a settings menu. At 0, lights are not measured unless they ask to be. Default 1. */
  intensity?: number;
  /** Multiplies the colour of all flares. Default white. */
  tint?: ColorInput;
  /** Keeps each light to three flashes a second, for photosensitive players. Default false. */
  flashLimit?: boolean;
  /** The most flares in a view. The brightest that show stay, and the rest fade out. Default `Infinity`. */
  maxFlares?: number;
  /** Called once each time an entity's data turns bad, and when a thing with no name is saved. Default `console.warn`. */
  onProblem?: (problem: FlareProblem) => void;
}

/** The options that `configureFlares` can change. */
export type FlaresSettings = Omit<FlaresOptions, 'device'>;

/** The flare module of one world. */
export interface Flares {
  /** The bitecs world that was given to `createFlares`. */
  readonly world: World;
  /** This world's components. `SunCamera` comes and goes with `LightSource`. */
  readonly components: {
    readonly LightSource: LightSourceComponent;
    readonly FlareEmitter: FlareEmitterComponent;
    readonly Occluder: OccluderComponent;
    readonly SunCamera: SunCameraComponent;
    readonly LampShape: LampShapeComponent;
    /** A tag for a light that is a glowing surface, whose `intensity` is then its radiance. Add it with bitecs's `addComponent`. */
    readonly Emissive: FlareComponent;
  };
  /** @internal */ readonly device: FlareDevice | null;
  /** @internal */ readonly lights: LightStore;
  /** @internal */ readonly emitters: EmitterStore;
  /** @internal */ readonly shapes: ShapeStore;
  /** @internal */ readonly emissives: EmissiveStore;
  /** @internal */ readonly occluders: OccluderStore;
  /** @internal */ readonly sunCameras: SunCameraStore;
  /** @internal */ readonly resources: Resources;
  /** @internal */ readonly names: Names;
  /** @internal */ readonly views: Set<FlareView>;
  /** @internal */ readonly settings: Settings;
  /** @internal What `resetWorld` replaces, as it was when the stores began to observe the world. */
  observed: object;
  /** @internal */ readonly clock: { frameNumber: number; seconds: number };
}

/** `FlaresSettings` with each default filled in. */
interface Settings extends Required<Omit<FlaresSettings, 'method' | 'tint'>> {
  /** Linear r, g, b. A game may change them in place. */
  readonly tint: number[];
  methods: readonly OcclusionMethod[];
}

function applySettings(settings: Settings, changes: FlaresSettings): void {
  checkOptions('Flares', changes, {
    method: isMethod,
    intensity: isAmount,
    tint: isColor(Infinity),
    flashLimit: isBoolean,
    maxFlares: checkThat('a whole number of 0 or more, or Infinity', (n: number) => n >= 0 && Math.floor(n) === n),
    onProblem: isFunction,
  });
  const { method, tint, ...others } = changes;
  if (method) settings.methods = [method].flat();
  if (tint) settings.tint.splice(0, 3, ...Array.from(toRgb(tint)));
  assignOptions(settings, others);
}

const storesOf = ({ lights, emitters, shapes, emissives, occluders }: Flares): Parameters<typeof disposeStore>[0][] => [
  lights,
  emitters,
  shapes,
  emissives,
  occluders,
];

const registryOf = (world: World): object => (world as InternalWorld)[$internal].componentMap;

/** Starts afresh if the game has called bitecs's `resetWorld`. Views, meshes, masks and names stay. */
export function followReset(flares: Flares): void {
  const { world, lights, settings } = flares;
  if (flares.observed === registryOf(world) || !lights.stops.length) return;
  flares.observed = registryOf(world);
  flares.sunCameras.observe();
  for (const entity of new Set(storesOf(flares).flatMap((store) => store.rejoin()))) {
    const cause = 'it got its components after resetWorld and before beginFrame. Call beginFrame between the two';
    setProblem(settings, { entity, broken: false }, cause);
  }
}

/** Joins a bitecs world that the game owns. */
export function createFlares(world: World, options: FlaresOptions = {}): Flares {
  if (!world || !Object.getOwnPropertySymbols(world).length)
    reject('world', world, 'a world from createWorld of bitecs');
  const { device, ...changes } = options;
  if (device !== undefined && !device?.measure) reject('createFlares.device', device, 'from createFlareRenderer');
  const settings: Settings = {
    methods: [createDefaultMethod()],
    intensity: 1,
    tint: [1, 1, 1],
    flashLimit: false,
    maxFlares: Infinity,
    onProblem: (problem) => console.warn(problem.message),
  };
  applySettings(settings, changes);
  const names = new Names();
  const resources = new Resources();
  const sunCameras = new SunCameraStore(world, (entity) => lights.byEntity.has(entity));
  const emitters = new EmitterStore(world, names);
  const shapes = new ShapeStore(world);
  const emissives = new EmissiveStore(world);
  const lights: LightStore = new LightStore(world, emitters, shapes, emissives, sunCameras.component);
  const occluders = new OccluderStore(world, names, resources, settings);
  for (const store of [emitters, occluders]) reportUnnamedSaves(store, settings);
  return {
    world,
    components: {
      LightSource: lights.component,
      FlareEmitter: emitters.component,
      Occluder: occluders.component,
      SunCamera: sunCameras.component,
      LampShape: shapes.component,
      Emissive: emissives.component,
    },
    device: device ?? null,
    lights,
    emitters,
    shapes,
    emissives,
    occluders,
    sunCameras,
    resources,
    names,
    views: new Set(),
    settings,
    observed: registryOf(world),
    clock: { frameNumber: 0, seconds: 0 },
  };
}

/** Changes the given settings and keeps the others. */
export function configureFlares(flares: Flares, settings: FlaresSettings): void {
  applySettings(flares.settings, settings);
}

/** Advances time by `deltaSeconds`. Call it once a frame, however many views. */
export function beginFrame(flares: Flares, deltaSeconds: number): void {
  isAmount(deltaSeconds, 'deltaSeconds');
  followReset(flares);
  flares.clock.frameNumber++;
  flares.clock.seconds += deltaSeconds;
  commitRemovals(flares.world);
}

/** Takes our components off the world's entities and frees views, meshes and masks. The entities stay. */
export function disposeFlares(flares: Flares): void {
  const { device, views, resources } = flares;
  followReset(flares);
  for (const store of storesOf(flares)) disposeStore(store);
  for (const stop of flares.sunCameras.stops.splice(0)) stop();
  for (const { frame } of views) device?.release(frame);
  for (const { data } of resources.live) device?.release(data);
  device?.release(flares.emitters.flareTable);
  views.clear();
  resources.live.clear();
}
