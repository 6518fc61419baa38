import type { Reduction, SunMaps, ViewFrame } from 'ecs-flare/internal';
import fetchGlsl from '../gpu/data-texture.glsl';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import type { Uniforms } from '../gpu/uniforms.js';
import pointVertex from '../resolve/raw-point.vert.glsl';
import resultGlsl from '../resolve/raw-result.glsl';
import { intoRawResults } from '../resolve/view-results.js';
import { atlasOf } from './atlas.js';
import rowsFragment from './sum-rows.frag.glsl';
import tileFragment from './sum-tile.frag.glsl';
import tileGlsl from './tile.glsl';

/** A reduction that this renderer can run in place of its own. */
export interface GpuReduction extends Reduction {
  reduce(gpu: Gpu, maps: SunMaps, frame: ViewFrame): void;
}

/** The reduction pass's GL objects. */
export const createReduction = (scope: Scope): { rows: Program; tile: Program; rowSums: Surface } => ({
  rows: scope.program(fillVertex, tileGlsl + rowsFragment),
  tile: scope.program(fetchGlsl + pointVertex, tileGlsl + resultGlsl + tileFragment),
  rowSums: new Surface(scope),
});

/** Makes a program that includes `tile.glsl` current, and sets those of its uniforms that it uses. */
export function useOnTiles(gpu: Gpu, program: Program, maps: SunMaps): Uniforms {
  const atlas = atlasOf(gpu, maps);
  const uniforms = gpu.use(program);
  uniforms.maps?.(atlas.surface.texture);
  uniforms.size?.(maps.mapSize);
  uniforms.rows?.(atlas.rows);
  uniforms.square?.(maps.sampling === 'square');
  return uniforms;
}

/** Sums each sun map of a batch to one texel, in two draws. */
export function reduceSunMaps(gpu: Gpu, maps: SunMaps, frame: ViewFrame): void {
  if (maps.reduction) {
    (maps.reduction as GpuReduction).reduce(gpu, maps, frame);
    return;
  }
  const { gl } = gpu;
  const pass = gpu.scope.once(createReduction);
  const { rows, columns } = atlasOf(gpu, maps);
  const rowSums = pass.rowSums.reserve(gl.RGBA32UI, columns, rows * maps.mapSize);
  gpu.into(rowSums.framebuffer, columns, rows * maps.mapSize);
  useOnTiles(gpu, pass.rows, maps);
  gpu.draw();

  const targets = intoRawResults(gpu, frame, maps);
  const uniforms = useOnTiles(gpu, pass.tile, maps);
  uniforms.targets(targets);
  uniforms.rowSums(rowSums.texture);
  gpu.draw(gl.POINTS, 0, maps.count);
}
