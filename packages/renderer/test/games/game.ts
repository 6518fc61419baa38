import type { FlareRenderer, HighlightsOptions } from '@ecs-flare/renderer';
import type * as ef from 'ecs-flare';

/** One small game, written for each host, so that each case runs on both devices and in both engines. */
export interface Game {
  canvas: HTMLCanvasElement;
  /** Missing on WebGPU. */
  gl: WebGL2RenderingContext;
  /** Missing on WebGL2. */
  webgpu?: OnWebGPU;
  core: ef.Flares;
  device: FlareRenderer;
  /** Off renders the scene with no part of ours running. */
  flaresOn: boolean;
  /** A lamp, or with `toLight` a sun. */
  light(source: ef.LightSourceOptions, emitter?: ef.FlareEmitterOptions): Thing;
  /**
   * A grey box. `solid: false` draws it without making it an occluder; `cockpit` draws it after a depth clear. With
   * `byEngine`, an engine draws it as an occluder too.
   */
  box(position: number[], size: number[], options?: { solid?: boolean; cockpit?: boolean; byEngine?: boolean }): Thing;
  setEyes(eyes: Eye[]): void;
  setTarget(target: Target): void;
  resize(width: number, height: number, pixelRatio: number): void;
  frame(seconds?: number): void;
  /** The colour texture of the current target; null for the canvas. */
  targetTexture(): any;
  viewOf(eye: number): ef.FlareView;
  /** Takes our part off and on again. */
  detach(): void;
  attach(): void;
}

export interface OnWebGPU {
  device(): GPUDevice;
  /** Whether the first row of a target other than the canvas is the bottom one. */
  flipsTargets: boolean;
  /** Destroys the device, runs `meanwhile`, and goes on with a new one. */
  lose(meanwhile: () => void): Promise<void>;
}

export interface Thing {
  entity(): number;
  move(position: number[]): void;
  remove(): void;
}

/** It looks along -z, 90° high or, if orthographic, 20 units high. */
export interface Eye {
  position?: number[];
  /** x, y, width and height as parts of the target. */
  area?: number[];
  scissor?: boolean;
  ortho?: boolean;
  /** Shifts the picture, in normalized device coordinates. */
  shift?: number[];
}

export type Target = 'canvas' | 'rgba8' | 'rgba16f' | 'msaa';

export interface GameOptions {
  /** Marks nothing, so that the whole scene hides lights. */
  unmarked?: boolean;
  context?: WebGLContextAttributes;
  depth?: ef.DepthEncoding;
  leftHanded?: boolean;
  /** Clears to transparent black, and not to the sky. */
  transparent?: boolean;
  flashLimit?: boolean;
  view?: ef.ViewOptions;
  restoreState?: boolean;
  /** Runs on the context before anything else does. */
  prepare?: (gl: WebGL2RenderingContext) => void;
  onProblem?: (problem: ef.FlareProblem) => void;
  /** More options of Babylon's `WebGPUEngine`. */
  engine?: object;
  /** Set by `inGame`. */
  plugins?: any[];
  /** More options of `attachFlares`, in an engine. */
  attach?: object;
  /** Gives the device the plugin `tracedLenses`. */
  lenses?: boolean;
  /** Gives the device the plugin `highlights`. */
  highlights?: HighlightsOptions;
}

export const WIDTH = 256;
export const HEIGHT = 144;
export const NEAR = 0.5;
export const FAR = 200;

/** Not an `OffscreenCanvas`, on which WebKitGTK has no WebGL. */
export const createCanvas = (width = WIDTH, height = HEIGHT) =>
  Object.assign(document.createElement('canvas'), { width, height });

export function createContext({ context, prepare }: GameOptions) {
  const canvas = createCanvas();
  const gl = canvas.getContext('webgl2', { antialias: false, ...context })!;
  prepare?.(gl);
  return { canvas, gl };
}

export const inPixels = (area: number[], width: number, height: number) =>
  area.map((part, i) => Math.round(part * (i % 2 ? height : width)));
