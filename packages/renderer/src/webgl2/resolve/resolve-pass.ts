import { FLASH_SECONDS, type ViewFrame } from 'ecs-flare/internal';
import { CONTROL, ROW_SLOTS, rowsOf, uploadControls } from '../../planning/fade-controls.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import { declareGlobals } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import flashGlsl from './flash-limit.glsl';
import stateGlsl from './light-state.glsl';
import resolveFragment from './resolve.frag.glsl';
import { viewResults } from './view-results.js';

/** The resolve pass's GL objects. */
export const createResolve = (scope: Scope): { program: Program; controls: DataTexture } => ({
  program: scope.program(
    fillVertex,
    fetchGlsl + declareGlobals('Control', CONTROL) + stateGlsl + flashGlsl + resolveFragment,
  ),
  controls: new DataTexture(scope),
});

/** Merges and fades the results of a view's lights. */
export function resolve(gpu: Gpu, frame: ViewFrame): void {
  const results = viewResults(gpu, frame);
  const { deltaSeconds, flashLimit } = frame;
  const { program, controls } = gpu.scope.once(createResolve);
  const slots = uploadControls(controls, frame, results);
  if (!slots) return;
  const uniforms = gpu.use(program);
  uniforms.controls(controls.texture);
  uniforms.raw(results.raw);
  uniforms.previous(results.states[results.current]);
  uniforms.deltaSeconds(deltaSeconds);
  uniforms.flashSeconds(flashLimit ? FLASH_SECONDS : 0);
  results.current ^= 1;
  gpu.into(results.stateTargets[results.current], Math.min(slots, ROW_SLOTS), rowsOf(slots));
  gpu.draw();
}
