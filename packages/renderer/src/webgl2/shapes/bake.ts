import { PATTERN_SIZE } from 'ecs-flare/internal';
import { bakedArea, type Cell, imageLevels } from '../../planning/shape-cells.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import bakeFragment from './bake.frag.glsl';
import imageGlsl from './image.glsl';
import shapesGlsl from './shapes.glsl';

function sourceTexture({ gl, scope }: Gpu, cell: Cell): WebGLTexture | null {
  const { shape, image } = cell;
  const pattern = shape.pattern?.(shape.fields);
  if (!image && !pattern) return null;
  const { width = PATTERN_SIZE, height = PATTERN_SIZE } = image ?? {};
  const levels = imageLevels(cell);
  const texture = scope.texture(image ? gl.RGBA8 : gl.R16F, width, height, gl.LINEAR, levels);
  if (image) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, image.source);
  else gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RED, gl.FLOAT, pattern as Float32Array);
  if (levels > 1) gl.generateMipmap(gl.TEXTURE_2D);
  return texture;
}

/** By kind. Each is linked when a flare first needs it. */
const createPrograms = (): Record<string, Program> => ({});

/** The program that bakes a cell. */
export function bakingProgram({ scope }: Gpu, { shape: { kind }, image }: Cell): Program {
  const programs = scope.once(createPrograms);
  programs[kind] ??= scope.program(
    fillVertex,
    shapesGlsl + (image ? imageGlsl : '') + bakeFragment,
    `#define ${kind}\n`,
  );
  return programs[kind];
}

/** Draws a shape into its cell of the bound atlas. */
export function bake(gpu: Gpu, cell: Cell): void {
  const { shape, x, y, width, height, alphaOffset } = cell;
  const { fields } = shape;
  const source = sourceTexture(gpu, cell);
  const uniforms = gpu.use(bakingProgram(gpu, cell));
  uniforms.bitmap?.(source);
  for (const name in fields) uniforms[name]?.(fields[name]);
  for (const offset of new Set([0, alphaOffset])) {
    uniforms.alphaPass(offset && 1);
    uniforms.cell([x + offset, y, width, height]);
    gpu.gl.viewport(...bakedArea(cell, offset));
    gpu.draw();
  }
  gpu.scope.free(source);
}
