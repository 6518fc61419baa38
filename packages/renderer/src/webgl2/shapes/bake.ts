import { PATTERN_SIZE } from 'ecs-flare/internal';
import type { Cell } from '../../planning/shape-cells.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/scope.js';
import bakeFragment from './bake.frag.glsl';
import imageGlsl from './image.glsl';
import shapesGlsl from './shapes.glsl';

function sourceTexture({ gl, scope }: Gpu, { shape, picture }: Cell): WebGLTexture | null {
  const pattern = shape.pattern?.(shape.fields);
  if (!picture && !pattern) return null;
  const { width = PATTERN_SIZE, height = PATTERN_SIZE } = picture ?? {};
  const texture = scope.texture(picture ? gl.RGBA8 : gl.R16F, width, height, gl.LINEAR);
  if (picture) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, picture.source);
  else gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RED, gl.FLOAT, pattern as Float32Array);
  return texture;
}

/** By kind. Each is linked when a flare first needs it. */
const createPrograms = (): Record<string, Program> => ({});

/** Draws a shape into its cell of the bound atlas. */
export function bake(gpu: Gpu, cell: Cell): void {
  const { shape, picture, x, y, width, height, gutter, alphaOffset } = cell;
  const { kind, fields } = shape;
  const source = sourceTexture(gpu, cell);
  const programs = gpu.scope.once(createPrograms);
  programs[kind] ??= gpu.scope.program(
    fillVertex,
    shapesGlsl + (picture ? imageGlsl : '') + bakeFragment,
    `#define ${kind}\n`,
  );
  const uniforms = gpu.use(programs[kind]);
  uniforms.picture?.(source);
  for (const name in fields) uniforms[name]?.(fields[name]);
  for (const offset of new Set([0, alphaOffset])) {
    uniforms.alphaPass(offset && 1);
    uniforms.cell([x + offset, y, width, height]);
    gpu.gl.viewport(x + offset - gutter, y - gutter, width + gutter * 2, height + gutter * 2);
    gpu.draw();
  }
  gpu.scope.free(source);
}
