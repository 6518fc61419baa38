import type { Batch, ViewFrame } from 'ecs-flare/internal';
import { ROW_SLOTS, SLOT_ROWS } from '../../planning/fade-controls.js';
import { listResultTexels } from '../../planning/result-texels.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';

/** A view's textures. They hold every slot from the start, so a game's shader can keep its handle. */
export interface ViewResults {
  /** What the GPU methods measured: two texels a slot, one for each method. See `raw-result.glsl`. */
  raw: WebGLTexture;
  rawTarget: WebGLFramebuffer;
  /** The faded state of two frames in turn; `current` is the newer. See `light-state.glsl`. */
  states: WebGLTexture[];
  stateTargets: WebGLFramebuffer[];
  current: number;
  /** Raw and faded visibility in 16 bits each, for the game. */
  visibility: WebGLTexture;
  /** How many slots the last frame used. */
  slots: number;
}

/** Makes the textures of one view. */
export function createViewResults(scope: Scope): ViewResults {
  const { gl } = scope;
  const raw = scope.texture(gl.RGBA32UI, ROW_SLOTS * 2, SLOT_ROWS);
  const visibility = scope.texture(gl.RGBA8, ROW_SLOTS, SLOT_ROWS);
  const states = [0, 1].map(() => scope.texture(gl.RGBA32UI, ROW_SLOTS, SLOT_ROWS));
  const stateTargets = states.map((state) => scope.framebuffer(state, visibility));
  return { raw, rawTarget: scope.framebuffer(raw), states, stateTargets, current: 0, visibility, slots: 0 };
}

/** The textures of a view, made on first use. */
export const viewResults = (gpu: Gpu, frame: ViewFrame): ViewResults => gpu.scope.of(frame).once(createViewResults);

const createTargetList = (scope: Scope): DataTexture => new DataTexture(scope);

/** Binds the raw texture, and returns the list that sends point n of `raw-point.vert.glsl` to light n's texel. */
export function intoRawResults(gpu: Gpu, frame: ViewFrame, batch: Batch): WebGLTexture {
  gpu.into(viewResults(gpu, frame).rawTarget, ROW_SLOTS * 2, SLOT_ROWS);
  return listResultTexels(gpu.scope.once(createTargetList), batch);
}
