import { createWorld, type EntityId } from 'bitecs';
import {
  createFlares,
  disposeFlares,
  type FlareProblem,
  type Flares,
  type FlareView,
  readVisibility,
  resetFades,
  type VisibilityReading,
} from 'ecs-flare';
import { checkOptions, numberIn, numbers, oneOf, reject } from 'ecs-flare/internal';
import type { DrawnCovers } from '../planning/cover-list.js';
import type { DrawingDevice, GuestDevice, GuestOptions } from '../planning/device.js';
import type { Rehearsal } from '../planning/rehearsal.js';
import type { AttachedFlares, CameraChoice, HostOccluderOptions } from './attached-flares.js';
import type { Covers, Drawable } from './engine-draws.js';
import { findHiding } from './hiding-objects.js';
import { HostFrames } from './host-frames.js';
import { checkHostOptions, type HostOptions } from './host-options.js';
import type { HostView } from './host-views.js';
import { type HostFlareOptions, LightSync } from './light-sync.js';

const isCamera = (item: object): boolean => 'projectionMatrix' in Object(item) || 'getProjectionMatrix' in Object(item);

/** The calls that all adapters offer, on any device. */
export abstract class Host<
  Node extends object,
  Camera extends object,
  Drawn extends Drawable,
  Device extends DrawingDevice,
> implements AttachedFlares<Node, Camera, Device>
{
  enabled = true;
  readonly core: Flares;
  readonly device: Device;
  readonly frames: HostFrames<Node, Camera, Drawn>;
  /** What `dispose` undoes on the engine. */
  readonly undo: (() => void)[] = [];
  accepts!: (camera: Camera) => boolean;
  /** Whether the game named its cameras, and did not give a function that picks them. */
  hasNamedCameras = false;
  #named: Camera[] = [];
  /** The last two frames in which `needsFrame` was called. */
  #askedAt = -1;
  #askedBefore = -1;

  constructor(guest: GuestDevice<Device>, camera: CameraChoice<Camera>, options: HostOptions) {
    const { world = createWorld(), method, flashLimit, maxFlares } = options;
    this.setCamera(camera);
    const report = options.onProblem ?? ((problem: FlareProblem): void => console.warn(problem.message));
    const onProblem = ({ entity, message }: FlareProblem): void => {
      const name = this.frames.nameOf(entity);
      report({ entity, message: name === undefined ? message : `${message} It stands for the object "${name}".` });
    };
    this.device = guest.device;
    this.core = createFlares(world, { method, flashLimit, maxFlares, onProblem, device: this.device });
    this.frames = new HostFrames(this.core, guest, options);
  }

  #check(object: Node): Node {
    return this.frames.reader.isNode(object) ? object : reject('object', object, 'an object or a light of the engine');
  }

  addFlare(object: Node, options: HostFlareOptions = {}): void {
    this.#check(object);
    // Wrong options must throw here, and not later inside the engine's frame.
    new LightSync(this.core, options).remove();
    this.frames.lights.follow(object).options = { ...options };
  }

  removeFlare(object: Node): void {
    this.frames.lights.follow(this.#check(object)).options = null;
  }

  addOccluder(object: Node, options: HostOccluderOptions = {}): void {
    this.#check(object);
    // So that `meshes.forEach(flares.addOccluder, flares)`, which passes an index, works.
    const given = typeof options === 'number' ? {} : options;
    checkOptions('addOccluder', given, {
      opacity: numberIn(0, 1),
      tint: numbers(3, 0, 1),
      path: oneOf('auto', 'batch', 'engine'),
    });
    this.frames.occluders.mark(object, { ...given, tint: given.tint && Array.from(given.tint) });
  }

  removeOccluder(object: Node): void {
    this.frames.occluders.mark(this.#check(object), null);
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

  /** Runs calls of the device inside the engine's frame. */
  protected borrow(work: () => void): void {
    this.frames.guest.borrow(work);
  }

  /**
   * Before the engine draws the scene: does all that a selected view allows, because a tile GPU stores and reloads a
   * target that is left half drawn. Returns the covers for `finish`, or null if the view is measured.
   */
  start(entry: HostView, covers: Covers<Drawn>): Covers<Drawn> | null {
    const { frames } = this;
    if (!frames.canMeasureAhead(entry, covers)) return covers;
    if (!frames.hasWork(entry) || !frames.guest.isLive) return null;
    frames.guest.useCovers(covers);
    this.borrow(() => {
      frames.measure(entry);
      frames.stage(entry);
    });
    return null;
  }

  /** Whether `finish` has anything to do. */
  needsFinish({ view }: HostView, covers: Covers<Drawn> | null, draws: boolean): boolean {
    return !!(covers || (draws && view.frame.lightCount)) && this.frames.guest.isLive;
  }

  /**
   * After the engine has drawn the scene: measures a view with its `covers` unless those are null, and draws.
   * `drawCovers` has the engine draw them, and returns the texture if that is its own.
   */
  finish(
    entry: HostView,
    covers: Covers<Drawn> | null,
    drawCovers: (covers: Covers<Drawn>) => DrawnCovers<object> | undefined,
    draws: boolean,
  ): void {
    const { frames } = this;
    if (!this.needsFinish(entry, covers, draws)) return;
    frames.attempt(() => {
      if (covers) frames.guest.useCovers(covers, covers.length ? drawCovers(covers) : undefined);
      this.borrow(() => {
        const { scissor } = frames.guest;
        if (scissor !== undefined) frames.views.configure(entry, { scissor });
        if (covers) frames.measure(entry);
        if (draws) frames.draw(entry);
      });
    });
  }

  /** The steps of a rehearsal in this engine, in which it draws no covers. */
  protected rehearsalOf(planAhead: () => HostView): Rehearsal {
    const borrow = (work: () => void): void => {
      this.frames.guest.useCovers([]);
      this.borrow(work);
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
    return this.frames.lights.entityOf(this.#check(object));
  }

  viewOf(camera?: Camera): FlareView | null {
    const { byCamera, last } = this.frames.views;
    return (camera ? byCamera.get(camera) : last)?.view ?? null;
  }

  readVisibility(object: Node, camera?: Camera): VisibilityReading | null {
    const entity = this.entityOf(object);
    const view = this.viewOf(camera);
    return entity !== null && view ? readVisibility(this.core, entity, view) : null;
  }

  occludersOf(object: Node, camera?: Camera): Node[] {
    const entity = this.entityOf(object);
    const view = this.viewOf(camera);
    const seen = view?.selection.lights.slice(0, view.frame.lightCount).find((light) => light.entity === entity);
    if (!view || !seen) return [];
    return [...new Set(findHiding(view, seen).flatMap((hiding) => this.frames.occluders.nodeOf(hiding) ?? []))];
  }

  /** The views of a camera and of its eyes. Default: all. */
  #entriesOf(camera?: Camera): HostView[] {
    const { cameras = [], rigCameras = [] } = (camera ?? {}) as { cameras?: Camera[]; rigCameras?: Camera[] };
    const wanted = [camera, ...cameras, ...rigCameras];
    return [...this.frames.views.byCamera].flatMap(([eye, entry]) => (!camera || wanted.includes(eye) ? entry : []));
  }

  resetFades(camera?: Camera): void {
    for (const { view } of this.#entriesOf(camera)) resetFades(view);
  }

  needsFrame(camera?: Camera): boolean {
    // Each is asked, since a view remembers its answer. One that has not been rendered since has nothing new to say.
    const isCurrent = ({ view, usedAt }: HostView): boolean =>
      view.settling.run !== view.selection.run || usedAt > this.#askedBefore;
    if (this.#askedAt !== this.core.clock.frameNumber) this.#askedBefore = this.#askedAt;
    this.#askedAt = this.core.clock.frameNumber;
    return this.#entriesOf(camera)
      .filter(isCurrent)
      .map((entry) => this.frames.needsFrame(entry))
      .includes(true);
  }

  dispose(): void {
    const { lights, occluders, views } = this.frames;
    for (const step of this.undo.splice(0)) step();
    lights.dispose();
    occluders.evict(true);
    views.byCamera.clear();
    views.last = null;
    disposeFlares(this.core);
    this.device.dispose();
  }
}

/** Makes a host on a new guest. If the options are wrong it throws, and leaves nothing behind. */
export function withGuest<Guest extends GuestDevice, Made>(
  options: HostOptions,
  createGuest: (options: GuestOptions) => Guest,
  createHost: (guest: Guest) => Made,
): Made {
  checkHostOptions(options);
  const { reducedResolution, onError, plugins } = options;
  const guest = createGuest({ reducedResolution, onError, plugins });
  try {
    return createHost(guest);
  } catch (error) {
    guest.device.dispose();
    throw error;
  }
}
