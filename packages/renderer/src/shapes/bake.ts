import { PATTERN_SIZE, type SpriteShape } from 'ecs-flare/internal';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/scope.js';
import bakeFragment from './bake.frag.glsl';
import shapesGlsl from './shapes.glsl';

/** A picture that is ready to upload. */
export interface Picture {
  /** The shader code that reads it, and the call that fills the bound texture. Only games with images ship them. */
  glsl: string;
  upload(gl: WebGL2RenderingContext): void;
  width: number;
  height: number;
  /** Tells it from every other picture. */
  id: number;
}

/** A shape's place in the atlas, in texels. */
export interface Cell {
  shape: SpriteShape;
  picture?: Picture | null;
  x: number;
  y: number;
  width: number;
  height: number;
  /** The border that repeats a picture's edge, so that filtering never reaches a neighbour. */
  gutter: number;
  /** From the colour to the coverage beside it, for a shape that covers; else 0. */
  alphaOffset: number;
}

function sourceTexture({ gl, scope }: Gpu, { shape, picture }: Cell): WebGLTexture | null {
  const pattern = shape.pattern?.(shape.fields);
  if (!picture && !pattern) return null;
  const { width = PATTERN_SIZE, height = PATTERN_SIZE } = picture ?? {};
  const texture = scope.texture(picture ? gl.RGBA8 : gl.R16F, width, height, gl.LINEAR);
  if (picture) picture.upload(gl);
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
    shapesGlsl + (picture?.glsl ?? '') + bakeFragment,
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
