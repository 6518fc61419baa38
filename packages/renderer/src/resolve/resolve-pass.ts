import type { ViewFrame } from 'ecs-flare/internal';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program, Scope } from '../gpu/scope.js';
import stateGlsl from './light-state.glsl';
import resolveFragment from './resolve.frag.glsl';
import { ROW_SLOTS, viewResults } from './view-results.js';

/** With the flash limit: the least time between two rises, and the shortest fade, in seconds. */
const FLASH_SECONDS = 0.4;
const FLASH_FADE_SECONDS = 0.25;

const CONTROL_FLOATS = 12;
const FRESH = 4;
const HOLD = 8;

/** The resolve pass's GL objects. */
export const createResolve = (scope: Scope): { program: Program; controls: DataTexture } => ({
  program: scope.program(fillVertex, fetchGlsl + stateGlsl + resolveFragment),
  controls: new DataTexture(scope),
});

/** Merges and fades the results of a view's lights. */
export function resolve(gpu: Gpu, frame: ViewFrame): void {
  const results = viewResults(gpu, frame);
  const { lights, lightCount, deltaSeconds, flashLimit } = frame;
  const rows = lightCount ? Math.floor(lights[lightCount - 1].slot / ROW_SLOTS) + 1 : 0;
  // Rows that have just fallen out of use get one more pass, which darkens them for the game's shaders.
  const drawnRows = Math.max(rows, results.rows);
  results.rows = rows;
  if (!drawnRows) return;

  const pass = gpu.scope.once(createResolve);
  const length = drawnRows * ROW_SLOTS * CONTROL_FLOATS;
  const floats = pass.controls.stage(length / 4).fill(0, 0, length);
  for (let at = 8; at < length; at += CONTROL_FLOATS) floats[at] = FRESH;
  const shortest = flashLimit ? FLASH_FADE_SECONDS : 0;
  for (let i = 0; i < lightCount; i++) {
    const light = lights[i];
    const at = light.slot * CONTROL_FLOATS;
    const fadeIn = Math.max(light.fadeInSeconds, shortest);
    const fadeOut = Math.max(light.fadeOutSeconds, shortest);
    for (let k = 0; k < 6; k++) floats[at + k] = light.known[k];
    floats[at + 6] = fadeIn ? Math.min(deltaSeconds / fadeIn, 1) : 1;
    floats[at + 7] = fadeOut ? Math.min(deltaSeconds / fadeOut, 1) : 1;
    floats[at + 8] = light.gpuLanes + (light.fresh ? FRESH : 0) + (light.hold ? HOLD : 0);
  }

  const controls = pass.controls.upload(length / 4);
  const uniforms = gpu.use(pass.program);
  uniforms.controls(controls);
  uniforms.raw(results.raw);
  uniforms.previous(results.states[results.current]);
  uniforms.deltaSeconds(deltaSeconds);
  uniforms.flashSeconds(flashLimit ? FLASH_SECONDS : 0);
  results.current ^= 1;
  gpu.into(results.stateTargets[results.current], ROW_SLOTS, drawnRows);
  gpu.draw();
}
