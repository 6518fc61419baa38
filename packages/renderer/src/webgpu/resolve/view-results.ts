import type { Batch, ViewFrame } from 'ecs-flare/internal';
import { ROW_SLOTS, SLOT_ROWS } from '../../planning/fade-controls.js';
import { listResultTexels } from '../../planning/result-texels.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Bound, Pipeline, PipelineOptions } from '../gpu/pipeline.js';
import type { Scope, Texture } from '../gpu/scope.js';
import texelWgsl from './raw-texel.wgsl';

/** A view's textures. They hold every slot from the start, so a game's bind group can keep its handle. */
export interface ViewResults {
  /** What the GPU methods measured: two texels a slot, one for each method. See `raw-texel.wgsl`. */
  raw: Texture;
  /** The faded state of two frames in turn; `current` is the newer. See `light-state.wgsl`. */
  states: Texture[];
  current: number;
  /** Raw and faded visibility in 16 bits each, for the game. */
  visibility: Texture;
  /** How many slots the last frame used. */
  slots: number;
}

const createViewResults = (scope: Scope): ViewResults => ({
  raw: scope.texture('rgba32uint', ROW_SLOTS * 2, SLOT_ROWS),
  states: [0, 1].map(() => scope.texture('rgba32uint', ROW_SLOTS, SLOT_ROWS)),
  current: 0,
  visibility: scope.texture('rgba8unorm', ROW_SLOTS, SLOT_ROWS),
  slots: 0,
});

/** The textures of a view, made on first use. */
export const viewResults = (gpu: Gpu, frame: ViewFrame): ViewResults => gpu.scope.of(frame).once(createViewResults);

/** A pipeline whose `fragmentMain` takes a `RawTexel` and returns `packResult`. Its own bindings start at 2. */
export const rawPipeline = (code: string, bindings: PipelineOptions['bindings']): PipelineOptions => ({
  code: texelWgsl + code,
  bindings: ['data', ...bindings],
  targets: [{ format: 'rgba32uint' }],
});

const createTargetList = (scope: Scope): DataTexture => new DataTexture(scope);

/** Runs such a pipeline for each light of a batch. `setUp` sets its uniforms. */
export function drawRawResults(
  gpu: Gpu,
  frame: ViewFrame,
  batch: Batch,
  setUp: () => void,
  pipeline: Pipeline,
  ...bound: Bound[]
): void {
  const targets = listResultTexels(gpu.scope.of(batch.method).once(createTargetList), batch);
  const pass = gpu.into([viewResults(gpu, frame).raw.view], ROW_SLOTS * 2, SLOT_ROWS);
  setUp();
  gpu.use(pass, pipeline, targets.view, ...bound);
  gpu.draw(pass, batch.count * 6);
  pass.end();
}
