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
import type { Gpu } from '../gpu/gpu.js';
import { visibilityReads } from '../plugins/visibility-reads.js';
import { createFlareRenderer, type FlareRenderer, type FlareRendererOptions } from '../renderer.js';
import { BorrowedContext } from './borrow-context.js';
import { type HostFlareOptions, LightSync } from './light-sync.js';
import { SceneSync } from './scene-sync.js';

/** Options of `attachFlares`. */
export interface HostOptions extends FlaresSettings, Omit<FlareRendererOptions, 'plugins'> {
  /** The game's bitecs world. Default: a new one. */
  world?: World;
  /** Settings for each view, such as `skyDistance`. They override what is read from the engine. */
  view?: ViewOptions;
  /** The time in seconds, for fades. Default: the page's clock. */
  clock?: () => number;
}

/** One camera, several, or a test that picks them. */
export type CameraChoice<Camera> = Camera | readonly Camera[] | ((camera: Camera) => boolean);

/** Flares that are attached to an engine's scene. They draw whenever the scene is rendered with a chosen camera. */
export interface HostFlares<Node, Camera> {
  /** The core, for `configureFlares` and for entities of your own. */
  readonly core: Flares;
  /** The device, for `setImage` and `getVisibilityTexture`. */
  readonly device: FlareRenderer;
  /** Gives a light or any object a flare, or replaces the one that it has. The flare's images load by themselves. */
  addFlare(object: Node, options?: HostFlareOptions): void;
  removeFlare(object: Node): void;
  /** Makes an object and all below it hide lights, also what is added there later. */
  addOccluder(object: Node): void;
  /** Stops an object and all below it from hiding lights, also inside a marked subtree. */
  removeOccluder(object: Node): void;
  /** Changes which cameras get flares. */
  setCamera(camera: CameraChoice<Camera>): void;
  /** The entity of an object's flare; null while the object is not shown. */
  entityOf(object: Node): EntityId | null;
  /** A camera's view; null until it has been rendered. Default: the camera that was rendered last. */
  viewOf(camera?: Camera): FlareView | null;
  /** The core's `readVisibility` for an object's flare. */
  readVisibility(object: Node, camera?: Camera): VisibilityReading | null;
  /** Takes the flares off the engine, and frees all that they made. */
  dispose(): void;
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

/** What the three.js and Babylon.js adapters share. */
export class Host<Node extends { name: string }, Camera extends object> implements HostFlares<Node, Camera> {
  readonly core: Flares;
  readonly device: FlareRenderer;
  readonly sync: SceneSync<Node>;
  /** What `dispose` undoes on the engine. */
  readonly undo: (() => void)[] = [];
  accepts!: (camera: Camera) => boolean;
  readonly #views = new Map<Camera, { view: FlareView; usedAt: number }>();
  readonly #borrowed = new BorrowedContext();
  readonly #viewOptions: ViewOptions;
  readonly #clock: () => number;
  #lastView: FlareView | null = null;
  #seconds = Number.NaN;

  constructor(gl: WebGL2RenderingContext, camera: CameraChoice<Camera>, options: HostOptions) {
    const { world = createWorld(), view = {}, clock, reducedResolution, onError, ...settings } = options;
    checkOptions('attachFlares', options, CHECKS);
    this.setCamera(camera);
    const report = settings.onProblem ?? ((problem: FlareProblem): void => console.warn(problem.message));
    const onProblem = ({ entity, message }: FlareProblem): void => {
      const node = this.sync.nodeOf(entity);
      report({ entity, message: node ? `${message} It stands for the object "${node.name}".` : message });
    };
    this.device = createFlareRenderer(gl, { reducedResolution, onError, plugins: [visibilityReads()] });
    try {
      this.core = createFlares(world, { ...settings, onProblem, device: this.device });
      freeView(this.core, createView(this.core, view));
    } catch (error) {
      this.device.dispose();
      throw error;
    }
    this.sync = new SceneSync(this.core, this.device);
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

  /** Runs `work` with the engine's bindings and switches saved. It does nothing while the context is lost. */
  borrow(work: (gpu: Gpu) => void): void {
    const { gpu } = this.device;
    if (!gpu || gpu.gl.isContextLost()) return;
    this.#borrowed.save(gpu);
    try {
      work(gpu);
    } finally {
      this.#borrowed.restore(gpu);
    }
  }

  /** Advances the clock and mirrors the scene. Call it inside `borrow`. */
  update(gpu: Gpu, roots: readonly Node[]): void {
    const now = this.#clock();
    beginFrame(this.core, now > this.#seconds ? now - this.#seconds : 0);
    this.#seconds = now;
    this.sync.masks.collect(gpu);
    this.sync.walk(roots);
    this.sync.sweep();
    if (this.core.frameNumber % KEEP_FRAMES) return;
    for (const [camera, { view, usedAt }] of this.#views) {
      if (usedAt > this.core.frameNumber - KEEP_FRAMES || view === this.#lastView) continue;
      freeView(this.core, view);
      this.#views.delete(camera);
    }
  }

  /** A camera's view, with the engine's settings. The adapter then sets its matrices and calls `draw`. */
  prepare(camera: Camera, state: ViewState): FlareView {
    const entry = this.#views.get(camera) ?? { view: createView(this.core), usedAt: 0 };
    this.#views.set(camera, entry);
    entry.usedAt = this.core.frameNumber;
    this.#lastView = entry.view;
    configureView(entry.view, { ...state, scissor: this.#borrowed.scissor, ...this.#viewOptions });
    return entry.view;
  }

  /** Measures and draws a view into the bound target. Call it inside `borrow`. */
  draw(view: FlareView): void {
    measureFlares(this.core, view);
    drawFlares(this.core, view);
  }
}
