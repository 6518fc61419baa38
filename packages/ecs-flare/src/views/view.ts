import * as mat4 from '#mat4';
import {
  assignOptions,
  type Check,
  checkOptions,
  isBoolean,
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
import type { DepthEncoding, ViewFrame, ViewOutput } from '../device/frame.js';
import type { SpriteList } from '../device/sprites.js';
import type { MethodQueue } from '../systems/queue-passes.js';
import type { Flares } from '../world/flares.js';
import type { RenderList } from './render-list.js';
import type { ViewLight } from './view-light.js';

/** The settings of a view. */
export interface ViewOptions {
  /** x, y, width, height in pixels from the target's lower left. Default null: the viewport set at each call. */
  viewport?: ArrayLike<number> | null;
  /** x, y, width, height in pixels outside which nothing is drawn. Default null. */
  scissor?: ArrayLike<number> | null;
  /** `srgb` for a plain canvas, `linear` for a target that is tone mapped later. Default `srgb`. */
  output?: ViewOutput;
  /** Target pixels for each pixel of a flare that is sized in pixels. Default 1. */
  pixelRatio?: number;
  /** Lights and occluders count when they have one of these layers. Default all. */
  layers?: number;
  /** The game's depth texture, which `depthPcf` reads. It covers the whole target. Default null. */
  depthTexture?: object | null;
  /** Default `standard`. */
  depthEncoding?: DepthEncoding;
  /** Whether the projection's depth runs from 0 to 1, as under `EXT_clip_control`. Default false. */
  depthZeroToOne?: boolean;
  /** To `depthPcf` and `occlusionQuery`, depth beyond this is sky. World units. Default `Infinity`: the far plane. */
  skyDistance?: number;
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
  sprites: number;
}

/** One camera's sight of the lights, with its own visibility and fades. */
export interface FlareView {
  readonly stats: Readonly<ViewStats>;
  /** @internal */ counts: ViewStats;
  /** @internal */ frame: ViewFrame;
  /** @internal */ viewport: number[] | null;
  /** @internal */ layers: number;
  /** @internal World to view space. Only its rotation and scale are used. */ matrix: Float64Array;
  /** @internal View to world space. Its translation is the eye. */ inverse: Float64Array;
  /** @internal */ camera: 'unset' | 'broken' | 'sound';
  /** @internal By slot. */ seen: (ViewLight | undefined)[];
  /** @internal The same array as `frame.lights`. */ selected: ViewLight[];
  /** @internal */ renderList: RenderList;
  /** @internal */ queues: MethodQueue[];
  /** @internal Counts runs of `selectLights`. */ run: number;
  /** @internal The time and the device's epoch at the last run. */ seconds: number;
  /** @internal */ epoch: number;
}

const CHECKS: Record<keyof ViewOptions, Check> = {
  viewport: /* @__PURE__ */ orNull(/* @__PURE__ */ numbers(4)),
  scissor: /* @__PURE__ */ orNull(/* @__PURE__ */ numbers(4)),
  output: /* @__PURE__ */ oneOf('srgb', 'linear'),
  pixelRatio: /* @__PURE__ */ numberIn(0.01, 100),
  layers: isLayers,
  depthTexture: (value, field) => typeof value === 'object' || reject(field, value, 'a texture or null'),
  depthEncoding: /* @__PURE__ */ oneOf('standard', 'reversed', 'logarithmic'),
  depthZeroToOne: isBoolean,
  skyDistance: isPositive,
};

const spriteList = (blend: SpriteList['blend'], soft: boolean): SpriteList => ({
  blend,
  soft,
  floats: new Float32Array(),
  count: 0,
  pixels: 0,
  smallest: Infinity,
});

/** Makes a view. Give each camera, eye or part of a split screen its own. */
export function createView(flares: Flares, options: ViewOptions = {}): FlareView {
  const selected: ViewLight[] = [];
  const counts = { lights: 0, occluders: 0, sunMaps: 0, earlyOuts: 0, reused: 0, sprites: 0 };
  const lists = [spriteList('alpha', false)];
  for (const blend of ['add', 'screen'] as const) lists.push(spriteList(blend, true), spriteList(blend, false));
  const view: FlareView = {
    stats: counts,
    counts,
    frame: {
      number: 0,
      deltaSeconds: 0,
      flashLimit: false,
      projection: new Float64Array(16),
      forward: 0,
      centreX: 0,
      centreY: 0,
      viewport: new Int32Array(4),
      scissor: null,
      pixelRatio: 1,
      output: 'srgb',
      depthEncoding: 'standard',
      depthZeroToOne: false,
      depthTexture: null,
      skyDistance: Infinity,
      lights: selected,
      lightCount: 0,
      passes: [],
      passCount: 0,
      sprites: { owner: flares.table, flares: [], lists },
      visibility: null,
    },
    viewport: null,
    layers: -1,
    matrix: new Float64Array(16),
    inverse: new Float64Array(16),
    camera: 'unset',
    seen: [],
    selected,
    renderList: { count: 0, occluders: [], meshes: [], frustums: new Float64Array() },
    queues: [],
    run: 0,
    seconds: flares.seconds,
    epoch: 0,
  };
  configureView(view, options);
  flares.views.add(view);
  return view;
}

/** Changes the given settings of a view and keeps the others. */
export function configureView(view: FlareView, options: ViewOptions): void {
  checkOptions('View', options, CHECKS);
  const { viewport, layers, ...settings } = options;
  // Other layers mean other occluders, so no earlier sun map holds.
  if (layers !== undefined && layers !== view.layers) for (const seen of view.selected) seen.mappedRun = -1;
  assignOptions(view, { viewport, layers });
  assignOptions(view.frame, settings);
}

/**
 * Sets a view's camera: world to view space, and view to clip space. Any handedness and kind of projection works.
 * Far from the origin, pass the eye's 64-bit `position` too, and the view matrix's translation is ignored.
 * While the matrices are not finite, as on a canvas of no size, the view shows nothing.
 */
export function setCamera(view: FlareView, viewMatrix: Mat4, projectionMatrix: Mat4, position?: Vec3): void {
  if (viewMatrix?.length !== 16) reject('viewMatrix', viewMatrix, '16 numbers');
  if (projectionMatrix?.length !== 16) reject('projectionMatrix', projectionMatrix, '16 numbers');
  if (position && position.length !== 3) reject('position', position, '3 numbers');
  const { frame, matrix, inverse } = view;
  const p = frame.projection;
  matrix.set(viewMatrix);
  p.set(projectionMatrix);
  let sum = mat4.invert(inverse, matrix) && p[0] * p[5] - p[1] * p[4] ? 0 : NaN;
  if (position) inverse.set(position, 12);
  for (let i = 0; i < 16; i++) sum += inverse[i] + p[i];
  view.camera = Number.isFinite(sum) ? 'sound' : 'broken';
  frame.centreX = p[11] ? p[8] / p[11] : 0;
  frame.centreY = p[11] ? p[9] / p[11] : 0;
}

/** Frees a view and what the device holds for it. */
export function freeView(flares: Flares, view: FlareView): void {
  if (flares.views.delete(view)) flares.device?.release(view.frame);
}

/** Throws unless the view is a live one of these flares, and reads its viewport into its frame. */
export function enterView(flares: Flares, view: FlareView): void {
  if (!flares.views.has(view)) reject('view', view, 'from createView on these flares, and not freed');
  const viewport = view.viewport ?? flares.device?.currentViewport();
  if (viewport) view.frame.viewport.set(viewport);
}
