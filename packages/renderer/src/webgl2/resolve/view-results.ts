import { type Batch, MAX_LIGHTS, type ViewFrame } from 'ecs-flare/internal';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';

/** Slots in a row of the state and visibility textures. The shaders have the same number. */
export const ROW_SLOTS = 128;

const ROWS = MAX_LIGHTS / ROW_SLOTS;

/** A view's textures. They hold every slot from the start, so a game's shader can keep its handle. */
export interface ViewResults {
  /** What the GPU methods measured: two lanes a slot. See `raw-result.glsl`. */
  raw: WebGLTexture;
  rawTarget: WebGLFramebuffer;
  /** The faded state of two frames in turn; `current` is the newer. See `light-state.glsl`. */
  states: WebGLTexture[];
  stateTargets: WebGLFramebuffer[];
  current: number;
  /** Raw and faded visibility in 16 bits each, for the game. */
  visibility: WebGLTexture;
  /** The rows of slots that the last frame used. */
  rows: number;
}

/** Makes the textures of one view. */
export function createViewResults(scope: Scope): ViewResults {
  const { gl } = scope;
  const raw = scope.texture(gl.RGBA32UI, ROW_SLOTS * 2, ROWS);
  const visibility = scope.texture(gl.RGBA8, ROW_SLOTS, ROWS);
  const states = [0, 1].map(() => scope.texture(gl.RGBA32UI, ROW_SLOTS, ROWS));
  const stateTargets = states.map((state) => scope.framebuffer(state, visibility));
  return { raw, rawTarget: scope.framebuffer(raw), states, stateTargets, current: 0, visibility, rows: 0 };
}

/** The textures of a view, made on first use. */
export const viewResults = (gpu: Gpu, frame: ViewFrame): ViewResults => gpu.scope.of(frame).once(createViewResults);

const createTargetList = (scope: Scope): DataTexture => new DataTexture(scope);

/** Aims at the raw texture, and returns the list that sends point n of `raw-point.vert.glsl` to light n's lane. */
export function intoRawResults(gpu: Gpu, frame: ViewFrame, batch: Batch): WebGLTexture {
  const targets = gpu.scope.once(createTargetList);
  const floats = targets.stage(batch.count);
  for (let i = 0; i < batch.count; i++) floats[i * 4] = batch.lights[i].slot * 2 + batch.lanes[i];
  gpu.into(viewResults(gpu, frame).rawTarget, ROW_SLOTS * 2, ROWS);
  return targets.upload(batch.count);
}
