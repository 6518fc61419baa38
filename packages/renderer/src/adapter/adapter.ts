import { createWorld, type EntityId } from 'bitecs';
import {
  createFlares,
  disposeFlares,
  type FlareProblem,
  type Flares,
  type FlareView,
  readVisibility,
  resetFades,
  type ViewOutput,
  type VisibilityReading,
} from 'ecs-flare';
import { checkOptions, isBoolean, numberIn, numbers, oneOf, reject } from 'ecs-flare/internal';
import type { DrawingDevice, SharedDevice, SharedDeviceOptions } from '../planning/device.js';
import type { Rehearsal } from '../planning/rehearsal.js';
import type { AttachedFlares, CameraChoice, DrawOptions, HostOccluderOptions } from './attached-flares.js';
import { checkDrawOptions } from './draw-options.js';
import { type Drawable, EngineDraws } from './engine-draws.js';
import type { EyePass } from './eye-pass.js';
import { EyePasses } from './eye-passes.js';
import { findHiding } from './hiding-objects.js';
import { checkFlareOptions, type HostFlareOptions } from './light-entity.js';
import { checkAdapterOptions, type HostOptions, isPlacement, type Placement } from './options.js';
import { SceneSync } from './scene-sync.js';

const isCamera = (item: object): boolean => 'projectionMatrix' in Object(item) || 'getProjectionMatrix' in Object(item);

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
  /** What `dispose` undoes on the engine. */
  readonly undo: (() => void)[] = [];
  accepts!: (camera: Camera) => boolean;
  /** Whether the game named its cameras, and did not give a function that picks them. */
  hasNamedCameras = false;
  /** The chosen camera that last rendered the scene. */
  lastCamera: Camera | null = null;
  #named: Camera[] = [];
  #placement: Placement;
  /** The last two frames in which `needsFrame` was called. */
  #askedAt = -1;
  #askedBefore = -1;

  constructor(shared: SharedDevice<Device>, camera: CameraChoice<Camera>, options: HostOptions) {
    const { world = createWorld(), method, flashLimit, maxFlares, placement = 'auto', view = {} } = options;
    this.#placement = placement;
    this.setCamera(camera);
    const report = options.onProblem ?? ((problem: FlareProblem): void => console.warn(problem.message));
    const onProblem = ({ entity, message }: FlareProblem): void => {
      const name = this.sync.nameOf(entity);
      report({ entity, message: name === undefined ? message : `${message} It stands for the object "${name}".` });
    };
    this.device = shared.device;
    this.core = createFlares(world, { method, flashLimit, maxFlares, onProblem, device: this.device });
    const sync = new SceneSync<Node, Drawn>(this.core, shared, report, options.clock);
    const engineDraws = new EngineDraws(sync.occluders.drawn, options.maxEngineDraws);
    this.sync = sync;
    this.passes = new EyePasses({ sync, engineDraws, overrides: view, depthAdvice: '' });
  }

  get placement(): Placement {
    return this.#placement;
  }

  set placement(placement: Placement) {
    isPlacement(placement, 'placement');
    this.#placement = placement;
  }

  /** Starts a measurement of the scene as it is now. `updatesPerFrame` is how many the game's frame has. */
  update(updatesPerFrame = 1): void {
    this.sync.update(updatesPerFrame);
    this.passes.evict();
  }

  /** The work of `draw`, inside `attempt`. */
  protected abstract drawFor(camera: Camera, output: ViewOutput | undefined): void;

  /** Whether the engine's own renders have drawn a camera's flares in the frame that is under way. */
  protected abstract hasDrawn(camera: Camera): boolean;

  draw(camera: Camera = this.lastCamera ?? this.#named[0], options: DrawOptions = {}): void {
    if (camera !== undefined && !isCamera(camera)) reject('camera', camera, 'a camera of the engine');
    checkDrawOptions('draw', options);
    const isTwice = this.#placement !== 'manual' && !!camera && this.hasDrawn(camera);
    this.#placement = 'manual';
    // The first call comes too late to stop the flares of its own frame.
    if (isTwice) this.sync.isWaiting = true;
    else if (this.enabled && camera && this.undo.length)
      this.sync.reporter.attempt(() => this.drawFor(camera, options.output));
  }

  #check(object: Node): Node {
    return this.sync.reader.isNode(object) ? object : reject('object', object, 'an object or a light of the engine');
  }

  addFlare(object: Node, options: HostFlareOptions = {}): void {
    this.#check(object);
    // Wrong options must throw here, and not later inside the engine's frame.
    checkFlareOptions(this.core, options);
    this.sync.lights.follow(object).options = { ...options };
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
      tint: numbers(3, 0, 1),
      path: oneOf('auto', 'batch', 'engine'),
      static: isBoolean,
    });
    this.sync.occluders.mark(this.sync.reader, object, { ...given, tint: given.tint && Array.from(given.tint) });
  }

  removeOccluder(object: Node): void {
    this.sync.occluders.mark(this.sync.reader, this.#check(object), null);
  }

  setCamera(camera: CameraChoice<Camera>): void {
    const list = [camera].flat() as object[];
    if (typeof camera === 'function') this.accepts = camera as (camera: Camera) => boolean;
    else if (list.every(isCamera)) {
      this.accepts = (candidate) => (list as object[]).includes(candidate);
    } else reject('camera', camera, 'a camera of the engine, a list of them, or a function that picks them');
    this.hasNamedCameras = typeof camera !== 'function';
    this.#named = this.hasNamedCameras ? (list as Camera[]) : [];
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

  async prepare(camera?: Camera): Promise<void> {
    const cameras = camera === undefined ? this.#named : [camera];
    if (!cameras.length || !cameras.every(isCamera)) reject('camera', camera, 'a camera of the engine to prepare for');
    for (const each of cameras) await this.prepareFor(each);
  }

  entityOf(object: Node): EntityId | null {
    return this.sync.lights.entityOf(this.#check(object));
  }

  viewOf(camera?: Camera): FlareView | null {
    return this.passes.mainOf(camera)[0]?.view ?? null;
  }

  readVisibility(object: Node, camera?: Camera): VisibilityReading | null {
    const entity = this.entityOf(object);
    if (entity === null) return null;
    const { lastEye, headsetEyes } = this.passes;
    const wanted = camera ?? (lastEye && headsetEyes.includes(lastEye) ? this.lastCamera : null) ?? undefined;
    // An eye that does not measure the light has no reading, and does not count.
    const readings = this.passes.mainOf(wanted).flatMap(({ view }) => readVisibility(this.core, entity, view) ?? []);
    if (readings.length < 2) return readings[0] ?? null;
    return {
      value: readings.reduce((sum, { value }) => sum + value, 0) / readings.length,
      ageFrames: Math.max(...readings.map(({ ageFrames }) => ageFrames)),
      lagFrames: Math.max(...readings.map(({ lagFrames }) => lagFrames)),
    };
  }

  occludersOf(object: Node, camera?: Camera): Node[] {
    const entity = this.entityOf(object);
    const view = this.viewOf(camera);
    const viewLight = view?.selection.lights.slice(0, view.frame.lightCount).find((light) => light.entity === entity);
    if (!view || !viewLight) return [];
    return [...new Set(findHiding(view, viewLight).flatMap((hiding) => this.sync.occluders.nodeOf(hiding) ?? []))];
  }

  resetFades(camera?: Camera): void {
    for (const { view } of this.passes.allOf(camera)) resetFades(view);
  }

  needsFrame(camera?: Camera): boolean {
    // Each is asked, since a view remembers its answer. One that has not been rendered since has nothing new to say.
    const isCurrent = ({ view, usedAt }: EyePass<Node, Drawn>): boolean =>
      view.settling.selectionTick !== view.selection.tick || usedAt > this.#askedBefore;
    if (this.#askedAt !== this.core.clock.frameNumber) this.#askedBefore = this.#askedAt;
    this.#askedAt = this.core.clock.frameNumber;
    return this.passes
      .allOf(camera)
      .filter(isCurrent)
      .map((pass) => pass.needsFrame())
      .includes(true);
  }

  dispose(): void {
    const { lights, occluders } = this.sync;
    for (const step of this.undo.splice(0)) step();
    lights.dispose();
    occluders.evict(true);
    this.passes.dispose();
    disposeFlares(this.core);
    this.device.dispose();
  }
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
