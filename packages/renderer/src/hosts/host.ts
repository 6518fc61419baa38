import { createWorld, type EntityId, type World } from 'bitecs';
import {
  beginFrame,
  configureView,
  createFlares,
  createView,
  disposeFlares,
  drawFlares,
  type FlareProblem,
  type Flares,
  type FlaresSettings,
  type FlareView,
  freeView,
  measureFlares,
  readVisibility,
  type ViewOptions,
  type VisibilityReading,
} from 'ecs-flare';
import { type Check, checkOptions, isFunction, reject } from 'ecs-flare/internal';
import type { DrawingDevice, DrawingOptions, GuestDevice } from '../planning/device.js';
import type { AttachedFlares, CameraChoice } from './attached-flares.js';
import { type HostFlareOptions, LightSync } from './light-sync.js';
import { SceneSync } from './scene-sync.js';

/** Options of `attachFlares`. */
export interface HostOptions extends FlaresSettings, DrawingOptions {
  /** The game's bitecs world. Default: a new one. */
  world?: World;
  /** Settings for each view, such as `skyDistance`. They override what is read from the engine. */
  view?: ViewOptions;
  /** The time in seconds, for fades. Default: the page's clock. */
  clock?: () => number;
}

/** What an adapter reads from its engine for a view in each frame. */
export type ViewState = Required<
  Pick<ViewOptions, 'output' | 'pixelRatio' | 'layers' | 'depthTexture' | 'depthEncoding' | 'depthZeroToOne'>
>;

/** A view is freed after this many frames without its camera. */
const KEEP_FRAMES = 600;

const checkedElsewhere: Check = () => undefined;

const CHECKS: Record<keyof HostOptions, Check> = {
  world: checkedElsewhere,
  view: checkedElsewhere,
  reducedResolution: checkedElsewhere,
  clock: isFunction,
  onProblem: isFunction,
  onError: isFunction,
  method: checkedElsewhere,
  flashLimit: checkedElsewhere,
  maxFlares: checkedElsewhere,
};

/** Throws for an option that no adapter has. The core and the device check the values of theirs. */
export const checkHostOptions = (options: HostOptions): void => checkOptions('attachFlares', options, CHECKS);

/** What all adapters share, on any device. */
export class Host<Node extends { name: string }, Camera extends object, Device extends DrawingDevice = DrawingDevice>
  implements AttachedFlares<Node, Camera, Device>
{
  readonly core: Flares;
  readonly device: Device;
  readonly guest: GuestDevice<Device>;
  readonly sync: SceneSync<Node>;
  /** What `dispose` undoes on the engine. */
  readonly undo: (() => void)[] = [];
  accepts!: (camera: Camera) => boolean;
  readonly #views = new Map<Camera, { view: FlareView; usedAt: number }>();
  readonly #viewOptions: ViewOptions;
  readonly #clock: () => number;
  #lastView: FlareView | null = null;
  #seconds = Number.NaN;

  constructor(guest: GuestDevice<Device>, camera: CameraChoice<Camera>, options: HostOptions) {
    const { world = createWorld(), view = {}, clock, reducedResolution, onError, ...settings } = options;
    this.setCamera(camera);
    const report = settings.onProblem ?? ((problem: FlareProblem): void => console.warn(problem.message));
    const onProblem = ({ entity, message }: FlareProblem): void => {
      const node = this.sync.nodeOf(entity);
      report({ entity, message: node ? `${message} It stands for the object "${node.name}".` : message });
    };
    this.guest = guest;
    this.device = guest.device;
    this.core = createFlares(world, { ...settings, onProblem, device: this.device });
    freeView(this.core, createView(this.core, view));
    this.sync = new SceneSync(this.core, guest);
    this.#viewOptions = view;
    this.#clock = clock ?? ((): number => performance.now() / 1000);
  }

  #check(object: Node): Node {
    return this.sync.reader.isNode(object) ? object : reject('object', object, 'an object or a light of the engine');
  }

  addFlare(object: Node, options: HostFlareOptions = {}): void {
    const marks = this.sync.marksOf(this.#check(object));
    // Wrong options must throw here, and not later inside the engine's frame.
    new LightSync(this.core, options).remove();
    marks.flare = { ...options };
  }

  removeFlare(object: Node): void {
    this.sync.marksOf(this.#check(object)).flare = null;
  }

  addOccluder(object: Node): void {
    this.sync.marksOf(this.#check(object)).occludes = true;
    this.sync.hasOccluders = true;
  }

  removeOccluder(object: Node): void {
    this.sync.marksOf(this.#check(object)).occludes = false;
  }

  setCamera(camera: CameraChoice<Camera>): void {
    const list = [camera].flat() as object[];
    if (typeof camera === 'function') this.accepts = camera as (camera: Camera) => boolean;
    else if (list.every((item) => item && ('projectionMatrix' in item || 'getProjectionMatrix' in item))) {
      this.accepts = (candidate) => (list as object[]).includes(candidate);
    } else reject('camera', camera, 'a camera of the engine, a list of them, or a function that picks them');
  }

  entityOf(object: Node): EntityId | null {
    return this.sync.marksOf(this.#check(object)).light?.entity ?? null;
  }

  viewOf(camera?: Camera): FlareView | null {
    return camera ? (this.#views.get(camera)?.view ?? null) : this.#lastView;
  }

  readVisibility(object: Node, camera?: Camera): VisibilityReading | null {
    const entity = this.entityOf(object);
    const view = this.viewOf(camera);
    return entity !== null && view ? readVisibility(this.core, entity, view) : null;
  }

  dispose(): void {
    for (const step of this.undo.splice(0)) step();
    this.sync.sweep(true);
    this.#views.clear();
    this.#lastView = null;
    disposeFlares(this.core);
    this.device.dispose();
  }

  /** Advances the clock and mirrors the scene. Call it inside the guest's `borrow`. */
  update(roots: readonly Node[]): void {
    const now = this.#clock();
    beginFrame(this.core, now > this.#seconds ? now - this.#seconds : 0);
    this.#seconds = now;
    this.guest.collectAlpha();
    this.sync.walk(roots);
    this.sync.sweep();
    if (this.core.clock.frameNumber % KEEP_FRAMES) return;
    for (const [camera, { view, usedAt }] of this.#views) {
      if (usedAt > this.core.clock.frameNumber - KEEP_FRAMES || view === this.#lastView) continue;
      freeView(this.core, view);
      this.#views.delete(camera);
    }
  }

  /** A camera's view, with the engine's settings. The adapter then sets its matrices and calls `draw`. */
  prepare(camera: Camera, state: ViewState): FlareView {
    const entry = this.#views.get(camera) ?? { view: createView(this.core), usedAt: 0 };
    this.#views.set(camera, entry);
    entry.usedAt = this.core.clock.frameNumber;
    this.#lastView = entry.view;
    configureView(entry.view, { ...state, scissor: this.guest.scissor, ...this.#viewOptions });
    return entry.view;
  }

  /** Measures and draws a view into the bound target. Call it inside the guest's `borrow`. */
  draw(view: FlareView): void {
    measureFlares(this.core, view);
    drawFlares(this.core, view);
  }
}
