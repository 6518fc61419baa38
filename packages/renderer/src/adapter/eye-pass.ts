import {
  computeSunCameras,
  configureView,
  createView,
  cullOccluders,
  emitSprites,
  type FlareView,
  freeView,
  type Mat4,
  selectLights,
  setCamera,
  submitPasses,
  submitSprites,
  type ViewOptions,
} from 'ecs-flare';
import {
  type Batch,
  isSettling,
  type QueueLimits,
  queueWithinLimits,
  type ViewFrame,
  type ViewLight,
} from 'ecs-flare/internal';
import type { DepthReader } from '../planning/device.js';
import type { TileTexture } from '../planning/engine-tile-list.js';
import { isLoadingImages } from '../planning/images.js';
import type { Rect } from '../planning/rects.js';
import type { Drawable, EngineDraws, TileJobs } from './engine-draws.js';
import { areLightsInPicture } from './in-picture.js';
import type { Listed } from './scene-reader.js';
import type { SceneSync } from './scene-sync.js';

/**
 * How far a frame has come for one eye. Each step leads to the next, and a step that throws leads back to `idle`.
 *
 * - `selected`: it has its lights and their sun cameras.
 * - `queued`: it has their occluders, and its passes wait for the GPU.
 * - `measured`: the GPU has each light's visibility, so the flares can be drawn, any number of times.
 * - `staged`: all of the next draw is done but what goes into the game's target.
 */
export type Progress = 'idle' | 'selected' | 'queued' | 'measured' | 'staged';

/** What an engine has drawn for some tiles. */
export interface DrawnTiles {
  /** Absent if they are in the device's own texture. */
  texture?: TileTexture<object>;
  /** False if an object is left out because its shader is still compiling. */
  isComplete: boolean;
}

/** Has the engine draw some tiles. */
export type TileDrawer<Drawn> = (tiles: TileJobs<Drawn>) => DrawnTiles;

/** What an adapter reads from its engine for a view in each frame. */
export type ViewState = Omit<ViewOptions, 'horizon' | 'skyDistance'> &
  Partial<Pick<ViewFrame, (typeof FRAME_FIELDS)[number]>>;

/** What all the eye passes of an adapter share. */
export interface PassContext<Node extends object, Drawn extends Drawable> {
  readonly sync: SceneSync<Node, Drawn>;
  readonly engineDraws: EngineDraws<Drawn>;
  /** The game's own settings for each view, which win over those that are read from the engine. */
  readonly overrides: ViewOptions;
  /** How to give a view a depth texture in this engine, for the report of a missing one. */
  readonly depthAdvice: string;
}

/** The fields of a `ViewState` that go straight into the view's frame. They may be new in each frame, and need no check. */
const FRAME_FIELDS = [
  'target',
  'colorTexture',
  'depthTexture',
  'uiTexture',
  'isUiTopDown',
  'sceneExposure',
  'isLogFromNear',
] as const;

const WHOLE_PICTURE: Rect = [0, 0, 1, 1];

const NO_TILES: DrawnTiles = { isComplete: true };

const drawNoTiles = (): DrawnTiles => NO_TILES;

function isSame(old: unknown, value: unknown): boolean {
  if (!Array.isArray(old) || !(Array.isArray(value) || ArrayBuffer.isView(value))) return old === value;
  for (let i = 0; i < old.length; i++) if (old[i] !== (value as number[])[i]) return false;
  return true;
}

/** One eye's view, and the steps of its frame. An adapter decides only when each step comes, and into what it draws. */
export class EyePass<Node extends object = object, Drawn extends Drawable = Drawable> implements QueueLimits {
  readonly view: FlareView;
  progress: Progress = 'idle';
  /** From `queue` on: what the engine has to draw before the view can be measured. */
  engineTiles: TileJobs<Drawn> = [];
  readonly postponed = new Set<ViewLight>();
  /** From `select` on: whether what the engine culls from its picture can hide none of the lights. */
  isWithinPicture = false;
  /** @internal Its viewport as parts of the picture that it was last aimed at, whatever size that has. */
  area: Rect = WHOLE_PICTURE;
  /** The world's frame number when it was last used. */
  usedAt = 0;
  readonly #context: PassContext<Node, Drawn>;
  /** The settings that the view has, so that only a change is checked and copied. */
  readonly #settings: Record<string, unknown> = {};
  /** Whether its last measurement had lights, whose results the next must clear. */
  #hadLights = false;
  /** The tick of the selection since which the engine must have drawn for each light, for the view to be settled. */
  #unsettledAt = 0;
  #lacksTiles = false;
  #lacksMasks = false;
  /** Whether all its lights were in the picture, when their sun cameras were computed at tick `#locatedAt`. */
  #areLightsInPicture = false;
  #locatedAt = -1;

  constructor(context: PassContext<Node, Drawn>) {
    this.#context = context;
    this.view = createView(context.sync.core);
  }

  /** Call it before each frame's first step. The game may have changed its own settings in place. */
  noteUse(): void {
    this.usedAt = this.#context.sync.core.clock.frameNumber;
    this.configure(this.#context.overrides, {});
  }

  /** Frees the view. No step does anything after this. */
  free(): void {
    freeView(this.#context.sync.core, this.view);
    this.progress = 'idle';
  }

  /** Gives the view those of some settings that have changed, and that the game does not override. */
  configure(settings: ViewState, overrides: ViewState = this.#context.overrides): void {
    const known = this.#settings;
    for (const key in settings) {
      const value = settings[key as keyof ViewState];
      if ((value !== undefined && known[key] === value) || overrides[key as keyof ViewState] !== undefined) continue;
      if (FRAME_FIELDS.includes(key as never)) {
        this.view.frame[key as never] = value as never;
        continue;
      }
      if (isSame(known[key], value)) continue;
      configureView(this.view, { [key]: value });
      // Staging depends on every setting but the scissor.
      if (this.progress === 'staged' && key !== 'scissor') this.progress = 'measured';
      known[key] = Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as number[]) : value;
    }
  }

  /** Starts a frame: selects the lights, and computes their sun cameras. */
  select(viewMatrix: Mat4, projectionMatrix: Mat4): void {
    const { view } = this;
    const { sync, overrides } = this.#context;
    this.progress = 'idle';
    this.#lacksTiles = false;
    setCamera(view, viewMatrix, projectionMatrix);
    selectLights(sync.core, view);
    computeSunCameras(sync.core, view);
    const { layers, occluderNear, occluderFar } = overrides;
    const { computedAt } = view.sunCameras;
    if (computedAt !== this.#locatedAt) this.#areLightsInPicture = areLightsInPicture(view);
    this.#locatedAt = computedAt;
    this.isWithinPicture = (layers ?? occluderNear ?? occluderFar) === undefined && this.#areLightsInPicture;
    this.progress = 'selected';
  }

  /** Syncs and culls what lies before the lights, and queues the passes. `listed` must hold all that can hide one. */
  queue(listed: Listed<Node> | null): void {
    if (this.progress !== 'selected') return;
    const { view } = this;
    const { sync, engineDraws } = this.#context;
    this.progress = 'idle';
    sync.occluders.update(sync.reader, view, listed);
    this.#lacksMasks = sync.occluders.masks.isWaiting;
    cullOccluders(sync.core, view);
    sync.occluders.reportEnclosures(sync.reader, view);
    engineDraws.ration(view, this.postponed);
    queueWithinLimits(view, true, this);
    this.engineTiles = engineDraws.list(view, !sync.occluders.frontIsCounterClockwise);
    this.progress = 'queued';
  }

  /** False for a method that needs a depth texture which the view lacks. That is reported. */
  canMeasure({ method, lights }: Batch): boolean {
    if (this.view.frame.depthTexture || !(method as DepthReader).needsDepthTexture) return true;
    const { sync, depthAdvice } = this.#context;
    const name = sync.nameOf((lights[0] as ViewLight).entity) ?? 'a light';
    sync.reporter.tell(`the method ${method.name} of "${name}" has no depth texture to read. ${depthAdvice}`);
    return false;
  }

  /** Whether a queued pass reads the scene's depth or colour. */
  get readsScene(): boolean {
    const { passes, passCount } = this.view.frame;
    for (let i = 0; i < passCount; i++) if (passes[i].kind === 'screen') return true;
    return false;
  }

  /**
   * Whether the search for highlights is the one queued pass that reads the scene. It can wait for the engine to resolve
   * the scene's samples, which a tiled GPU would otherwise store and reload.
   */
  get canAwaitResolve(): boolean {
    const { passes, passCount, highlights } = this.view.frame;
    if (!highlights || this.progress !== 'queued') return false;
    for (let i = 0; i < passCount; i++) if (passes[i].kind === 'screen' && passes[i] !== highlights.pass) return false;
    return true;
  }

  /** Whether it is queued, and needs neither the scene nor the engine to be measured. */
  get canMeasureAlone(): boolean {
    return this.progress === 'queued' && !this.engineTiles.length && !this.readsScene;
  }

  /**
   * Before the engine draws the scene: measures, unless that needs the scene or the engine. A tiled GPU stores and
   * reloads a target that is left half drawn.
   */
  measureAhead(): void {
    if (this.canMeasureAlone) this.finish(drawNoTiles, false);
  }

  /** Whether `finish` would use the GPU. */
  hasWork(draws: boolean): boolean {
    const { sync } = this.#context;
    const hasPasses = this.view.frame.passCount > 0;
    if (!sync.shared.isLive) return false;
    if (this.progress === 'queued') return hasPasses || this.#hadLights || !sync.isBaked;
    return draws && hasPasses && (this.progress === 'measured' || this.progress === 'staged');
  }

  /** Measures if that is still to do, and with `draws` draws the flares into the view's target. `stages` is false while it is not known what they will be drawn into. */
  finish(drawTiles: TileDrawer<Drawn>, draws: boolean, stages = true): void {
    const { view, engineTiles } = this;
    const { core, shared } = this.#context.sync;
    const { progress } = this;
    if (!this.hasWork(draws)) {
      if (progress === 'queued') this.progress = 'idle';
      return;
    }
    this.progress = 'idle';
    if (progress === 'queued') {
      const { texture, isComplete } = engineTiles.length ? drawTiles(engineTiles) : NO_TILES;
      this.#lacksTiles = !isComplete;
      shared.useEngineTiles(engineTiles, texture);
    }
    shared.borrow(() => {
      if (shared.scissor !== undefined) this.configure({ scissor: shared.scissor });
      if (progress === 'queued') this.#measure();
      if (progress !== 'staged' && stages) this.#stage();
      if (draws) submitSprites(core, view);
      this.progress = draws || !stages ? 'measured' : 'staged';
    });
  }

  /** Stages a view that is measured, now that it is aimed at what it will be drawn into. */
  stageAhead(): void {
    const { shared } = this.#context.sync;
    if (this.progress !== 'measured' || !this.hasWork(true)) return;
    shared.borrow(() => this.#stage());
    this.progress = 'staged';
  }

  /** Draws the flares of a view that is measured, or that can be measured alone first. */
  draw(): void {
    if (this.progress !== 'queued' || this.canMeasureAlone) this.finish(drawNoTiles, true);
  }

  #measure(): void {
    const { core, occluders } = this.#context.sync;
    this.#hadLights = this.view.frame.lightCount > 0;
    occluders.masks.exchange();
    submitPasses(core, this.view);
  }

  #stage(): void {
    const { sync } = this.#context;
    emitSprites(sync.core, this.view);
    sync.shared.device.stage(this.view.frame);
    sync.noteBaked();
  }

  /** The core's `needsFrame`, and whether images, masks, shaders or the engine's draws for a light are still to come. */
  needsFrame(): boolean {
    const { view } = this;
    const { sync, engineDraws } = this.#context;
    const { settling, selection } = view;
    if (!settling.isFading && settling.selectionTick !== selection.tick) this.#unsettledAt = selection.tick;
    const isWaiting =
      this.#lacksTiles ||
      this.#lacksMasks ||
      sync.lights.isWaiting ||
      engineDraws.isBehind(this.postponed, this.#unsettledAt);
    return isSettling(view, isWaiting) || isWaiting || isLoadingImages(sync.shared.device) || !sync.isBaked;
  }
}
