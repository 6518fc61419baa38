import { createWorld, type EntityId } from 'bitecs';
import {
  type ColorInput,
  configureFlares,
  createFlares,
  disposeFlares,
  type FlareProblem,
  type Flares,
  type FlareView,
  readVisibility,
  resetFades,
  type Vec3,
  type ViewOutput,
  type VisibilityReading,
} from 'ecs-flare';
import { checkOptions, isBoolean, isColor, numberIn, oneOf, reject, toRgb } from 'ecs-flare/internal';
import type { DrawingDevice, SharedDevice, SharedDeviceOptions } from '../planning/device.js';
import type { Rehearsal } from '../planning/rehearsal.js';
import type { AttachedFlares, CameraChoice, DrawOptions, HostOccluderOptions } from './attached-flares.js';
import { ChosenCameras, checkCameraChoice, isCamera } from './chosen-cameras.js';
import { checkDrawOptions } from './draw-options.js';
import { type Drawable, EngineDraws } from './engine-draws.js';
import type { Explanation } from './explain/explanation.js';
import type { EyePass } from './eye-pass.js';
import { EyePasses } from './eye-passes.js';
import { findHiding } from './hiding-objects.js';
import type { ModelsMaker } from './lamps/models.js';
import { checkFlareOptions, type HostFlareOptions, mergeFlareOptions } from './light-entity.js';
import { checkAdapterOptions, type HostOptions, isPlacement, type Placement } from './options.js';
import type { SceneReader } from './scene-reader.js';
import { SceneSync } from './scene-sync.js';

/** What an adapter is made of. */
export interface AdapterParts<Node extends object, Camera, Drawn, Shared> {
  shared: Shared;
  reader: SceneReader<Node, Drawn> & ModelsMaker<Node>;
  camera: CameraChoice<Camera> | undefined;
  options: HostOptions;
  /** The engine's canvas; null if it has none. */
  canvas: HTMLCanvasElement | OffscreenCanvas | null;
  /** How to give a view a depth texture in this engine, for the report of a missing one. */
  depthAdvice: string;
}

/** @internal What follows an adapter from outside, as an inspector does. */
export interface AdapterWatcher {
  /** A render has begun to measure the scene. */
  onUpdate(): void;
  onDispose(): void;
}

/** The calls that all adapters offer, on any device. */
export abstract class Adapter<
  Node extends object,
  Camera extends object,
  Drawn extends Drawable,
  Device extends DrawingDevice,
> implements AttachedFlares<Node, Camera, Device>
{
  enabled = true;
  readonly core: Flares;
  readonly device: Device;
  readonly sync: SceneSync<Node, Drawn>;
  readonly passes: EyePasses<Node, Camera, Drawn>;
  readonly cameras: ChosenCameras<Camera>;
  /** @internal */
  readonly canvas: AdapterParts<Node, Camera, Drawn, unknown>['canvas'];
  /** @internal The list is replaced and never changed, so a watcher may leave while it is called. */
  watchers: readonly AdapterWatcher[] = [];
  /** What `dispose` undoes on the engine. */
  protected readonly undo: (() => void)[] = [];
  /** Undefined until the game gives one. */
  #placement: Placement | undefined;
  /** The last two frames in which `needsFrame` was called. */
  #askedAt = -1;
  #askedBefore = -1;

  constructor({
    shared,
    reader,
    camera,
    options,
    canvas,
    depthAdvice,
  }: AdapterParts<Node, Camera, Drawn, SharedDevice<Device>>) {
    const { world = createWorld(), method, intensity, tint, flashLimit, maxFlares, placement, view = {} } = options;
    this.#placement = placement;
    this.canvas = canvas;
    checkCameraChoice(camera);
    const report = options.onProblem ?? ((problem: FlareProblem): void => console.warn(problem.message));
    const onProblem = ({ entity, message }: FlareProblem): void => {
      const name = this.sync.nameOf(entity);
      report({ entity, message: name === undefined ? message : `${message} It stands for the object "${name}".` });
    };
    this.device = shared.device;
    this.core = createFlares(world, { method, intensity, tint, flashLimit, maxFlares, onProblem, device: this.device });
    const sync = new SceneSync<Node, Drawn>(this.core, shared, reader, report, options.clock);
    const engineDraws = new EngineDraws(sync.occluders.drawn, options.maxEngineDraws);
    this.sync = sync;
    this.passes = new EyePasses({ sync, engineDraws, overrides: view, depthAdvice });
    this.cameras = new ChosenCameras(sync.reporter);
    this.cameras.choose(camera);
  }

  get intensity(): number {
    return this.core.settings.intensity;
  }

  set intensity(intensity: number) {
    configureFlares(this.core, { intensity });
  }

  get tint(): Vec3 {
    return this.core.settings.tint;
  }

  set tint(tint: ColorInput) {
    configureFlares(this.core, { tint });
  }

  get placement(): Placement {
    return this.#placement ?? (this.sync.reader.hasStandIns ? 'scene' : 'auto');
  }

  set placement(placement: Placement) {
    isPlacement(placement, 'placement');
    this.#placement = placement;
  }

  /** False once it is disposed of. */
  get isAttached(): boolean {
    return this.undo.length > 0;
  }

  /** Starts a measurement of the scene as it is now. `updatesPerFrame` is how many the game's frame has. */
  update(updatesPerFrame = 1): void {
    this.sync.update(updatesPerFrame);
    this.passes.evict();
    for (const watcher of this.watchers) watcher.onUpdate();
  }

  /** The work of `draw`, inside `attempt`. It does nothing if the bound picture has the camera's flares. */
  protected abstract drawFor(camera: Camera, output: ViewOutput | undefined): void;

  draw(camera: Camera = this.cameras.last ?? this.cameras.named[0], options: DrawOptions = {}): void {
    if (camera !== undefined && !isCamera(camera)) reject('camera', camera, 'a camera of the engine');
    checkDrawOptions('draw', options);
    if (this.enabled && camera && this.isAttached)
      this.sync.reporter.attempt(() => this.drawFor(camera, options.output));
  }

  #check(object: Node): Node {
    return this.sync.reader.isNode(object) ? object : reject('object', object, 'an object or a light of the engine');
  }

  addFlare(object: Node, options: HostFlareOptions = {}): void {
    this.#check(object);
    // Wrong options must throw here, and not later inside the engine's frame.
    checkFlareOptions(this.core, options);
    this.sync.lights.add(object, { ...options });
  }

  setFlare(object: Node, options: HostFlareOptions): void {
    const old = this.sync.lights.optionsOf(this.#check(object));
    if (!old) reject('object', object, 'one that has a flare. Call addFlare first');
    this.addFlare(object, mergeFlareOptions(old, options));
  }

  removeFlare(object: Node): void {
    this.sync.lights.follow(this.#check(object)).options = null;
  }

  addOccluder(object: Node, options: HostOccluderOptions = {}): void {
    this.#check(object);
    // So that `meshes.forEach(flares.addOccluder, flares)`, which passes an index, works.
    const given = typeof options === 'number' ? {} : options;
    checkOptions('addOccluder', given, {
      opacity: numberIn(0, 1),
      tint: isColor(1),
      path: oneOf('auto', 'batch', 'engine'),
      static: isBoolean,
    });
    this.sync.occluders.mark(this.sync.reader, object, {
      ...given,
      tint: given.tint === undefined ? undefined : Array.from(toRgb(given.tint)),
    });
  }

  removeOccluder(object: Node): void {
    this.sync.occluders.mark(this.sync.reader, this.#check(object), null);
  }

  /** Undoes `addOccluder` and `removeOccluder` on an object. With no mark left, the whole scene hides lights again. */
  forgetOccluder(object: Node): void {
    this.sync.occluders.mark(this.sync.reader, object, undefined);
  }

  setCamera(camera?: CameraChoice<Camera>): void {
    checkCameraChoice(camera);
    this.cameras.choose(camera);
  }

  /** The steps of a rehearsal in this engine, in which it draws no engine tiles. */
  protected rehearsalOf(planAhead: () => EyePass<Node, Drawn>): Rehearsal {
    const { shared } = this.sync;
    const borrow = (work: () => void): void => {
      shared.useEngineTiles([]);
      shared.borrow(work);
    };
    return { plan: () => planAhead().view, borrow };
  }

  /** Rehearses a frame of one camera on the device. */
  protected abstract prepareFor(camera: Camera): Promise<void>;

  /** The camera to prepare for, when the game has named none and has rendered with none. */
  protected abstract guessCamera(): Camera | null;

  async prepare(camera?: Camera): Promise<void> {
    const { named, last } = this.cameras;
    const cameras = camera !== undefined ? [camera] : named.length ? named : [last ?? this.guessCamera()];
    if (!cameras.every(isCamera)) reject('camera', camera, 'a camera of the engine to prepare for');
    this.sync.lights.catchUp();
    for (const each of cameras) {
      await this.prepareFor(each as Camera);
      if (await this.#findLamps()) await this.prepareFor(each as Camera);
    }
  }

  /** Takes the steps that frames would take, until the lamps of all models are found. Returns false if they were. */
  async #findLamps(): Promise<boolean> {
    const { lights, shared } = this.sync;
    const wasFinding = lights.isFindingLamps;
    while (lights.isFindingLamps && shared.isLive) {
      await new Promise((resolve) => setTimeout(resolve));
      if (!this.isAttached) return false;
      this.update();
    }
    return wasFinding;
  }

  /** The passes of a camera's eyes. Default: that of the last eye, or in a headset those of both. */
  #passesOf(camera?: Camera): EyePass<Node, Drawn>[] {
    const { cameras, passes } = this;
    const { lastEye } = passes;
    const wanted = camera ?? (lastEye && cameras.isHeadsetEye(lastEye) ? cameras.last : lastEye);
    return wanted ? passes.of(cameras.eyesOf(wanted)) : [];
  }

  /** Every pass of a camera and of its eyes. Default: of all cameras. */
  #everyPassOf(camera?: Camera): EyePass<Node, Drawn>[] {
    return this.passes.of(camera && new Set([camera, ...this.cameras.eyesOf(camera)]));
  }

  entityOf(object: Node): EntityId | null {
    return this.sync.lights.lightsOf(this.#check(object))[0]?.entity ?? null;
  }

  viewOf(camera?: Camera): FlareView | null {
    return this.#passesOf(camera)[0]?.view ?? null;
  }

  readVisibility(object: Node, camera?: Camera): VisibilityReading | null {
    const lights = this.sync.lights.lightsOf(this.#check(object));
    // An eye that does not measure a light has no reading, and does not count.
    const readings = this.#passesOf(camera).flatMap(({ view }) =>
      lights.flatMap(({ entity, weight }) => {
        const reading = readVisibility(this.core, entity, view);
        return reading ? { ...reading, weight } : [];
      }),
    );
    if (!readings.length) return null;
    const sumOf = (term: (reading: (typeof readings)[0]) => number): number =>
      readings.reduce((sum, each) => sum + term(each), 0);
    return {
      value: sumOf(({ value, weight }) => value * weight) / sumOf(({ weight }) => weight),
      ageFrames: Math.max(...readings.map(({ ageFrames }) => ageFrames)),
      lagFrames: Math.max(...readings.map(({ lagFrames }) => lagFrames)),
    };
  }

  occludersOf(object: Node, camera?: Camera): Node[] {
    const entities = new Set(this.sync.lights.lightsOf(this.#check(object)).map(({ entity }) => entity));
    const view = this.viewOf(camera);
    if (!view) return [];
    const measured = view.selection.lights.slice(0, view.frame.lightCount).filter(({ entity }) => entities.has(entity));
    return [...new Set(findHiding(view, measured).flatMap((hiding) => this.sync.occluders.nodeOf(hiding) ?? []))];
  }

  async explain(object: Node, camera?: Camera): Promise<Explanation<Node>> {
    this.#check(object);
    const { explainFlare } = await import('./explain/explain-flare.js');
    return explainFlare(this, object, this.#passesOf(camera)[0]?.view, () => this.occludersOf(object, camera));
  }

  resetFades(camera?: Camera): void {
    for (const { view } of this.#everyPassOf(camera)) resetFades(view);
  }

  needsFrame(camera?: Camera): boolean {
    // Each is asked, since a view remembers its answer. One that has not been rendered since has nothing new to say.
    const isCurrent = ({ view, usedAt }: EyePass<Node, Drawn>): boolean =>
      view.settling.selectionTick !== view.selection.tick || usedAt > this.#askedBefore;
    if (this.#askedAt !== this.core.clock.frameNumber) this.#askedBefore = this.#askedAt;
    this.#askedAt = this.core.clock.frameNumber;
    return this.#everyPassOf(camera)
      .filter(isCurrent)
      .map((pass) => pass.needsFrame())
      .includes(true);
  }

  dispose(): void {
    const { lights, occluders } = this.sync;
    for (const watcher of this.watchers) watcher.onDispose();
    for (const step of this.undo.splice(0)) step();
    lights.dispose();
    occluders.evict(true);
    this.passes.dispose();
    disposeFlares(this.core);
    this.device.dispose();
  }
}

/** The camera and the options of `attachFlares`, whose options may stand in the camera's place. */
export function sortArguments<Camera, Options extends object>(
  third: CameraChoice<Camera> | Options | undefined,
  fourth: Options | undefined,
): [camera: CameraChoice<Camera> | undefined, options: Options] {
  const isOptions = fourth === undefined && Object.getPrototypeOf(third ?? 0) === Object.prototype && !isCamera(third);
  return isOptions ? [undefined, third as Options] : [third as CameraChoice<Camera>, fourth ?? ({} as Options)];
}

/** Makes an adapter on a new shared device. If the options are wrong it throws, and leaves nothing behind. */
export function withSharedDevice<Shared extends SharedDevice, Made>(
  options: HostOptions,
  createShared: (options: SharedDeviceOptions) => Shared,
  createAdapter: (shared: Shared) => Made,
): Made {
  checkAdapterOptions(options);
  const { reducedResolution, onError, plugins } = options;
  const shared = createShared({ reducedResolution, onError, plugins });
  try {
    return createAdapter(shared);
  } catch (error) {
    shared.device.dispose();
    throw error;
  }
}
