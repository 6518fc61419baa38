import { FLASH_SECONDS, layOutForShaders, type ViewFrame } from 'ecs-flare/internal';
import { CONTROL, ROW_SLOTS, rowsOf, uploadControls } from '../../planning/fade-controls.js';
import { DataTexture } from '../gpu/data-texture.js';
import fillWgsl from '../gpu/fill.wgsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Pipeline } from '../gpu/pipeline.js';
import { declareRecord, declareSettings } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import flashWgsl from './flash-limit.wgsl';
import stateWgsl from './light-state.wgsl';
import resolveWgsl from './resolve.wgsl';
import { viewResults } from './view-results.js';

/** `flashSeconds` is the least time between two rises, and 0 without the flash limit. */
const SETTINGS = /* @__PURE__ */ layOutForShaders({ deltaSeconds: 1, flashSeconds: 1 });

const createControls = (scope: Scope): DataTexture => new DataTexture(scope);

/** The resolve pass's pipeline. */
export const resolvePipeline = (gpu: Gpu): Pipeline =>
  gpu.pipeline('resolve', () => ({
    code:
      declareSettings(SETTINGS) + declareRecord('Control', CONTROL) + fillWgsl + stateWgsl + flashWgsl + resolveWgsl,
    bindings: ['data', 'uint', 'uint'],
    targets: [{ format: 'rgba32uint' }, { format: 'rgba8unorm' }],
  }));

/** Merges and fades the results of a view's lights. */
export function resolve(gpu: Gpu, frame: ViewFrame): void {
  const results = viewResults(gpu, frame);
  const controls = gpu.scope.once(createControls);
  const slots = uploadControls(controls, frame, results);
  if (!slots) return;
  const previous = results.states[results.current];
  results.current ^= 1;
  const views = [results.states[results.current].view, results.visibility.view];
  const pass = gpu.into(views, Math.min(slots, ROW_SLOTS), rowsOf(slots));
  gpu.set(SETTINGS, { deltaSeconds: frame.deltaSeconds, flashSeconds: frame.flashLimit ? FLASH_SECONDS : 0 });
  gpu.use(pass, resolvePipeline(gpu), controls.texture.view, results.raw.view, previous.view);
  gpu.draw(pass);
  pass.end();
}
