import type { SpriteShape } from 'ecs-flare/internal';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import bakeFragment from './bake.frag.glsl';
import { type Aperture, diffract, PATTERN_SIZE } from './diffraction.js';
import type { Picture } from './images.js';
import shapesGlsl from './shapes.glsl';

/** A shape's place in the atlas, in texels. */
export interface Cell {
  shape: SpriteShape;
  picture: Picture | null;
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
  if (!picture && shape.kind !== 'starburst') return null;
  const { width = PATTERN_SIZE, height = PATTERN_SIZE } = picture ?? {};
  const texture = scope.texture(picture ? gl.RGBA8 : gl.R16F, width, height, gl.LINEAR);
  if (picture) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, picture.source);
  else {
    const pattern = diffract(shape.fields as unknown as Aperture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RED, gl.FLOAT, pattern);
  }
  return texture;
}

/** Draws a shape into its cell of the bound atlas. */
export function bake(gpu: Gpu, cell: Cell): void {
  const { shape, x, y, width, height, gutter, alphaOffset } = cell;
  const { kind, fields } = shape;
  const stops = (fields.gradient ?? []) as number[][];
  const source = sourceTexture(gpu, cell);
  const uniforms = gpu.use(gpu.variant(`#define ${kind}\n`, fillVertex, shapesGlsl + bakeFragment));
  const values: Record<string, unknown> = { colorManaged: true, ...fields, decodes: fields.colorSpace === 'srgb' };
  values.stops = stops.length;
  for (const name in uniforms) {
    if (name === 'picture') uniforms.picture(source);
    else if (name === 'gradient') uniforms.gradient([...stops.flat(), 0, 0, 0, 0].slice(0, 32));
    else if (name !== 'cell') uniforms[name](Number(values[name] ?? 0));
  }
  for (const offset of new Set([0, alphaOffset])) {
    uniforms.alphaPass(offset && 1);
    uniforms.cell([x + offset, y, width, height]);
    gpu.gl.viewport(x + offset - gutter, y - gutter, width + gutter * 2, height + gutter * 2);
    gpu.draw();
  }
  gpu.scope.free(source);
}
