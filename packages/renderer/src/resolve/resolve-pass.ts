import type { ViewFrame } from 'ecs-flare/internal';
import { grow } from 'ecs-flare/internal';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program, Scope } from '../gpu/scope.js';
import stateGlsl from './light-state.glsl';
import resolveFragment from './resolve.frag.glsl';
import { createViewResults, ROW_SLOTS } from './view-results.js';

/** With the flash limit: the least time between two rises, and the shortest fade, in seconds. */
const FLASH_SECONDS = 0.4;
const FLASH_FADE_SECONDS = 0.25;

const CONTROL_FLOATS = 12;
const FRESH = 4;
const HOLD = 8;

/** The resolve pass's GL objects. */
export const createResolve = (scope: Scope): { program: Program; controls: DataTexture; floats: Float32Array } => ({
  program: scope.program(fillVertex, fetchGlsl + stateGlsl + resolveFragment),
  controls: new DataTexture(scope),
  floats: new Float32Array(),
});

const createExtent = (): { rows: number } => ({ rows: 0 });

/** Merges and fades the results of a view's lights, and returns how many rows of slots are in use. */
export function resolve(gpu: Gpu, frame: ViewFrame): number {
  const scope = gpu.scope.of(frame);
  const extent = scope.once(createExtent);
  const { lights, lightCount, deltaSeconds, flashLimit } = frame;
  const rows = lightCount ? Math.floor(lights[lightCount - 1].slot / ROW_SLOTS) + 1 : 0;
  // Rows that have just fallen out of use get one more pass, which darkens them for the game's shaders.
  const drawnRows = Math.max(rows, extent.rows);
  extent.rows = rows;
  if (!drawnRows) return 0;

  const pass = gpu.scope.once(createResolve);
  const length = drawnRows * ROW_SLOTS * CONTROL_FLOATS;
  pass.floats = grow(pass.floats, length).fill(0, 0, length);
  const { floats } = pass;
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

  const results = scope.once(createViewResults);
  const controls = pass.controls.upload(floats, length / 4);
  const uniforms = gpu.use(pass.program);
  uniforms.controls(controls);
  uniforms.raw(results.raw);
  uniforms.previous(results.states[results.current]);
  uniforms.deltaSeconds(deltaSeconds);
  uniforms.flashSeconds(flashLimit ? FLASH_SECONDS : 0);
  results.current ^= 1;
  gpu.into(results.stateTargets[results.current], ROW_SLOTS, drawnRows);
  gpu.draw();
  return rows;
}
