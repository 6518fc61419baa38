import {
  assignOptions,
  type Check,
  checkOptions,
  checkThat,
  isAmount,
  isBoolean,
  isFunction,
  isLayers,
  isPositive,
  type Mat4,
  numberIn,
  numbers,
  oneOf,
  orNull,
  reject,
  type Vec3,
} from '../checks/arguments.js';
import { currentTick } from '../data/change-tick.js';
import type { DepthEncoding, ViewFrame, ViewOutput } from '../device/frame.js';
import type { OcclusionMethod } from '../device/passes.js';
import { createSpriteFrame } from '../device/sprites.js';
import { LightGrid } from '../geometry/light-grid.js';
import { ViewCamera } from './camera.js';
import type { EmittedLights } from './emitted-lights.js';
import type { Horizon } from './horizon.js';
import type { MethodQueue } from './method-queue.js';
import type { RenderList } from './render-list.js';
import type { Settling } from './settling.js';
import type { SunCameras } from './sun-camera.js';
import type { Selection, ViewLight } from './view-light.js';

/** The settings of a view. */
export interface ViewOptions {
  /** What to draw into. A `WebGL2Target` or a `WebGPUTarget`. Default null: what is bound, or on WebGPU the device's own. */
  target?: object | null;
  /** x, y, width, height in pixels from the target's lower left. Default null: the viewport set at each call. */
  viewport?: ArrayLike<number> | null;
  /** x, y, width, height in pixels outside which nothing is drawn. Default null. */
  scissor?: ArrayLike<number> | null;
  /** `srgb` for a plain canvas, `linear` for a target that is tone mapped later. Default `srgb`. */
  output?: ViewOutput;
  /**
   * What the game will multiply a `linear` target by. The light is divided by it, so that a flare looks the same at any
   * exposure, and in half floats each sprite stops at 8,192 to leave a bloom room. Default null: the light as it is.
   */
  exposure?: number | null;
  /**
   * What the game multiplies the scene's light by, which decides how strong a light counts as. Give it where the flares are
   * drawn after that step. Default null: `exposure`, or else 1.
   */
  sceneExposure?: number | null;
  /** Target pixels for each pixel of a flare that is sized in pixels. Default 1. */
  pixelRatio?: number;
  /** Lights and occluders count when they have one of these layers. Default all. */
  layers?: number;
  /** The scene's linear picture, which `highlights` searches. It covers the whole target. Default null: the target itself. */
  colorTexture?: object | null;
  /** The game's depth texture, which `depthPcf` reads. It covers the whole target. Default null. */
  depthTexture?: object | null;
  /** How the depth buffer stores distance. Default `standard`. */
  depthEncoding?: DepthEncoding;
  /** Whether the projection's depth runs from 0 to 1, as under `EXT_clip_control`. Default: only on WebGPU. */
  depthZeroToOne?: boolean;
  /** To `depthPcf` and `occlusionQuery`, depth beyond this is sky. World units. Default `Infinity`: the far plane. */
  skyDistance?: number;
  /** Occluders hide nothing nearer than this depth, as before a camera's near plane. View units. Default 0. */
  occluderNear?: number;
  /** Occluders hide nothing beyond this depth, as past a camera's far plane. View units. Default `Infinity`. */
  occluderFar?: number;
  /** The part of a larger picture that the viewport shows: x, y, width, height from 0 to 1. Default null: all of it. */
  tile?: ArrayLike<number> | null;
  /**
   * Where an effect that comes before the flares, such as barrel distortion, has moved a point of the picture. In normalized
   * device coordinates. Give a new function when the effect changes. Default null.
   */
  warp?: ((x: number, y: number) => readonly [x: number, y: number]) | null;
  /**
   * For one eye of a stereo pair: how far it is to the right of the point between the eyes, such as -0.032 for a left eye.
   * Both eyes then see one flare, at its light's depth. View units. Default 0: the view is no such eye.
   */
  eyeOffset?: number;
  /** How far that eye is turned to the right of the head's direction, as by a canted display. Degrees, -45 to 45. Default 0. */
  eyeCantDeg?: number;
  /** From `createHorizon`. Default null. */
  horizon?: Horizon | null;
  /** The part of a light, 0 to 1, that is left at a distance and at a depth along the view's axis. Default null. */
  fog?: ((distance: number, depth: number) => number) | null;
}

/** What the last measurement and draw of a view came to. */
export interface ViewStats {
  /** Lights that were measured. */
  lights: number;
  /** Pairs of a light and an occluder that are left after culling. */
  occluders: number;
  /** Sun maps drawn. A light needs none when nothing is in its way, or when one of the next two applies. */
  sunMaps: number;
  /** Lights that one occluder was known to cover. */
  earlyOuts: number;
  /** Lights whose last result still held, because nothing in their frustum changed. */
  reused: number;
  /** Sprites that were emitted, for all lights. The GPU clips those outside the picture. */
  sprites: number;
}

/** How a view is exposed. */
export interface Exposure {
  /** What the scene's light is multiplied by. */
  factor: number;
  /** True if the flares are multiplied by it too, so that they fade with it by themselves. */
  reachesFlares: boolean;
}

/** The lights as one camera sees them, with its own visibility and fades. */
export interface FlareView {
  /** The counts of the view's last measurement and draw. */
  readonly stats: Readonly<ViewStats>;
  /** @internal `stats`, for the systems to write. */ readonly counts: ViewStats;
  /** @internal All that the device reads. */ readonly frame: ViewFrame;
  /** @internal The settings that are not in the frame. */ viewport: number[] | null;
  /** @internal */ layers: number;
  /** @internal */ occluderNear: number;
  /** @internal */ occluderFar: number;
  /** @internal */ tile: number[] | null;
  /** @internal */ warp: Required<ViewOptions>['warp'];
  /** @internal */ horizon: Horizon | null;
  /** @internal */ fog: Required<ViewOptions>['fog'];
  /** @internal The tick at which its size, or a setting that the systems read, last changed. */ changedAt: number;
  /** @internal The tick at which the layers or the horizon last changed, which decide what hides a light. */
  occlusionChangedAt: number;
  /** @internal The tick at which its exposure, or the world's intensity or tint, last changed. */
  shadingChangedAt: number;
  /** @internal */ readonly exposed: Exposure;
  /** @internal */ readonly settling: Settling;
  /** @internal */ readonly camera: ViewCamera;
  /** @internal */ readonly selection: Selection;
  /** @internal */ readonly sunCameras: SunCameras;
  /** @internal Filled on demand. `outside` has the lights that need occluders and did not fit. */
  readonly lightGrid: { readonly grid: LightGrid; readonly outside: ViewLight[]; filledAt: number };
  /** @internal */ readonly renderList: RenderList;
  /** @internal */ readonly emitted: EmittedLights;
  /** @internal One for each method that its lights have used. */ readonly queues: MethodQueue[];
}

/** A method as the systems read it. */
export interface QueuedMethod extends OcclusionMethod {
  createQueue(view: FlareView): MethodQueue;
}

function isTile(value: unknown, field: string): void {
  numbers(4)(value, field);
  const [, , width, height] = Array.from(value as number[]);
  if (!(width > 0 && height > 0)) reject(field, value, 'x, y, and a width and a height above 0');
}

const isOfDevice = /* @__PURE__ */ checkThat('an object of the device, or null', (value) => typeof value === 'object');

const CHECKS: Record<keyof ViewOptions, Check> = {
  target: isOfDevice,
  viewport: /* @__PURE__ */ orNull(/* @__PURE__ */ numbers(4)),
  scissor: /* @__PURE__ */ orNull(/* @__PURE__ */ numbers(4)),
  output: /* @__PURE__ */ oneOf('srgb', 'linear'),
  exposure: /* @__PURE__ */ orNull(/* @__PURE__ */ numberIn(1e-30, 1e30)),
  sceneExposure: /* @__PURE__ */ orNull(isAmount),
  pixelRatio: /* @__PURE__ */ numberIn(0.01, 100),
  layers: isLayers,
  colorTexture: isOfDevice,
  depthTexture: isOfDevice,
  depthEncoding: /* @__PURE__ */ oneOf('standard', 'reversed', 'logarithmic'),
  depthZeroToOne: isBoolean,
  skyDistance: isPositive,
  occluderNear: /* @__PURE__ */ numberIn(-1e30, 1e30),
  occluderFar: /* @__PURE__ */ numberIn(-1e30, Infinity),
  tile: /* @__PURE__ */ orNull(isTile),
  warp: /* @__PURE__ */ orNull(isFunction),
  eyeOffset: /* @__PURE__ */ numberIn(-1e30, 1e30),
  eyeCantDeg: /* @__PURE__ */ numberIn(-45, 45),
  horizon: /* @__PURE__ */ orNull(/* @__PURE__ */ checkThat('from createHorizon', (horizon: Horizon) => horizon?.hide)),
  fog: /* @__PURE__ */ orNull(isFunction),
};

/** A view with the defaults, whose sprites belong to `owner`, at a time in seconds. */
export function createViewState(owner: object, seconds: number): FlareView {
  const camera = new ViewCamera();
  const selected: ViewLight[] = [];
  const counts = { lights: 0, occluders: 0, sunMaps: 0, earlyOuts: 0, reused: 0, sprites: 0 };
  return {
    stats: counts,
    counts,
    frame: {
      number: 0,
      seconds,
      deltaSeconds: 0,
      isCut: false,
      endsFades: false,
      flashLimit: false,
      projection: camera.projection,
      forward: 0,
      centreX: 0,
      centreY: 0,
      eyeOffset: 0,
      eyeCantDeg: 0,
      target: null,
      viewport: new Int32Array(4),
      fullViewport: new Float64Array(4),
      scissor: null,
      pixelRatio: 1,
      output: 'srgb',
      exposure: null,
      sceneExposure: null,
      intensity: 1,
      tint: [1, 1, 1],
      colorTexture: null,
      highlights: null,
      uiTexture: null,
      isUiTopDown: false,
      depthEncoding: 'standard',
      depthZeroToOne: false,
      depthTexture: null,
      skyDistance: Infinity,
      lights: selected,
      lightCount: 0,
      projected: new Float64Array(),
      cpuResults: new Float64Array(),
      discs: [],
      passes: [],
      passCount: 0,
      sprites: createSpriteFrame(owner),
      visibility: null,
    },
    viewport: null,
    layers: -1,
    occluderNear: 0,
    occluderFar: Infinity,
    tile: null,
    warp: null,
    horizon: null,
    fog: null,
    changedAt: 0,
    occlusionChangedAt: 0,
    shadingChangedAt: 0,
    exposed: { factor: 1, reachesFlares: false },
    settling: {
      askedAt: 0,
      selectionTick: -1,
      isFading: false,
      endSeconds: 0,
      changedFrame: 0,
      isShimmering: false,
      shimmerSeconds: -1,
    },
    camera,
    selection: {
      bySlot: [],
      lights: selected,
      tick: 0,
      previousTick: 0,
      restartedAt: 0,
      changedAt: 0,
      epoch: 0,
      oldestAnswerFrame: Infinity,
      isCut: false,
    },
    sunCameras: {
      records: new Float64Array(),
      shaped: new Float64Array(),
      eyes: [],
      forwards: [],
      computedAt: 0,
      changedAt: 0,
    },
    lightGrid: { grid: new LightGrid(camera), outside: [], filledAt: -1 },
    renderList: { count: 0, culledAt: 0, hasRefresh: false, occluders: [], meshes: [], overlaps: new Uint8Array() },
    emitted: { lights: [], listings: new Float64Array(), traced: new Float64Array(), tracedChangedAt: 0, emittedAt: 0 },
    queues: [],
  };
}

/** The settings that the systems read, as text to compare. The viewport counts once it is in use. */
const describeSettings = ({ frame, layers, fog, tile, occluderNear, occluderFar }: FlareView): string =>
  [
    layers,
    !fog,
    tile,
    occluderNear,
    occluderFar,
    frame.pixelRatio,
    frame.output,
    frame.eyeOffset,
    frame.eyeCantDeg,
    frame.depthEncoding,
    frame.depthZeroToOne,
  ].join();

const describeOcclusion = ({ layers, horizon }: FlareView): string => [layers, horizon?.plane].join();

/** Changes the given settings of a view and keeps the others. */
export function configureView(view: FlareView, options: ViewOptions): void {
  checkOptions('View', options, CHECKS);
  const { viewport, ...settings } = options;
  const before = { settings: describeSettings(view), occlusion: describeOcclusion(view), warp: view.warp };
  assignOptions(view, options);
  assignOptions(view.frame, settings);
  if (describeSettings(view) !== before.settings || view.warp !== before.warp) view.changedAt = currentTick();
  if (describeOcclusion(view) !== before.occlusion) view.occlusionChangedAt = currentTick();
}

/** Drops a view's fades, as after a cut of the camera. In the next frame each light starts at its raw value. */
export function resetFades(view: FlareView): void {
  view.selection.isCut = true;
  view.settling.endSeconds = 0;
}

/**
 * Sets a view's camera: world to view space, and view to clip space. Any handedness and kind of projection works,
 * also one that holds the view too, as a web map's does.
 * Far from the origin, pass the eye's 64-bit `position` too, and the view matrix's translation is ignored.
 * While the matrices are not finite, as on a canvas of no size, the view shows nothing.
 */
export function setCamera(view: FlareView, viewMatrix: Mat4, projectionMatrix: Mat4, position?: Vec3): void {
  view.camera.set(viewMatrix, projectionMatrix, position);
}
