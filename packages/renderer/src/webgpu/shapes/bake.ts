import { layOutForShaders, PATTERN_SIZE } from 'ecs-flare/internal';
import { copyToCanvas } from '../../planning/image-sources.js';
import { bakedArea, type Cell, imageLevels } from '../../planning/shape-cells.js';
import { DataTexture } from '../gpu/data-texture.js';
import fillWgsl from '../gpu/fill.wgsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Pipeline } from '../gpu/pipeline.js';
import { declareConstants, declareSettings } from '../gpu/record.js';
import type { Scope, Texture } from '../gpu/scope.js';
import bakeWgsl from './bake.wgsl';
import { makeMipmaps } from './mipmaps.js';
import shapesWgsl from './shapes.wgsl';

/** The format of a shape atlas. */
export const ATLAS_FORMAT = 'rgb10a2unorm';

/** The cell's x, y, width and height in the atlas, and the fields of every kind of shape. */
const SETTINGS = /* @__PURE__ */ layOutForShaders({
  cell: 4,
  alphaPass: 1,
  fringe: 1,
  stops: 1,
  raw: 1,
  isAlphaBlended: 1,
  decodes: 1,
  useAlpha: 1,
  core: 1,
  falloff: 1,
  softness: 1,
  rim: 1,
  grain: 1,
  blades: 1,
  roundness: 1,
  apertureDeg: 1,
  thickness: 1,
  arc: 1,
  count: 1,
  variation: 1,
  seed: 1,
  reach: 1,
  haze: 1,
});

const bakingPipeline = (gpu: Gpu, kind: string): Pipeline =>
  gpu.pipeline(`bake ${kind}`, () => ({
    code: [
      declareConstants({ STARBURST: kind === 'starburst', IMAGE: kind === 'image' }),
      declareSettings(SETTINGS),
      `fn shape(p: vec2f, r: f32) -> f32 { return ${kind}(p, r); }`,
      fillWgsl,
      shapesWgsl,
      bakeWgsl,
    ].join(''),
    bindings: ['data', 'color', 'sampler', 'data'],
    targets: [{ format: ATLAS_FORMAT }],
  }));

function uploadPattern(scope: Scope, { shape }: Cell): Texture {
  const pattern = shape.pattern?.(shape.fields) as Float32Array<ArrayBuffer> | undefined;
  const size = pattern ? PATTERN_SIZE : 1;
  const made = scope.texture('r32float', size, size);
  if (pattern) scope.device.queue.writeTexture(made, pattern, { bytesPerRow: size * 4 }, [size, size]);
  return made;
}

const mayBeSvg = (source: TexImageSource): boolean =>
  'currentSrc' in source && /^blob:|^data:image\/svg|\.svg/i.test(source.currentSrc);

function uploadImage(gpu: Gpu, scope: Scope, cell: Cell): Texture {
  const { source, width = 1, height = 1 } = cell.image ?? {};
  const made = scope.texture('rgba8unorm', width, height, imageLevels(cell));
  const { queue } = gpu.device;
  // Firefox refuses an ImageData as an external image (https://github.com/software-mansion/TypeGPU/pull/1878). Its
  // version 153 also multiplies an SVG by its alpha twice, which the specification rules out
  // (https://www.w3.org/TR/webgpu/#dom-gpucopyexternalimagedestinfo-premultipliedalpha).
  if (source && 'data' in source) queue.writeTexture(made, source.data, { bytesPerRow: width * 4 }, [width, height]);
  else if (source) {
    const plain = mayBeSvg(source) ? copyToCanvas(source, width, height) : source;
    queue.copyExternalImageToTexture({ source: plain }, made, [width, height]);
  }
  makeMipmaps(gpu, made.texture);
  return made;
}

/** Draws a shape into its cell of an atlas. */
export function bake(gpu: Gpu, atlas: GPUTextureView, cell: Cell): void {
  const { kind, fields } = cell.shape;
  const scope = gpu.scope.of(cell);
  try {
    const stops = new Float32Array([fields.gradient ?? []].flat());
    const gradient = new DataTexture(scope).upload(stops.length / 4, stops);
    const bound = [uploadPattern(scope, cell).view, uploadImage(gpu, scope, cell).view, gpu.smooth, gradient.view];
    const pass = gpu.into([atlas], 1, 1);
    for (const offset of new Set([0, cell.alphaOffset])) {
      gpu.set(SETTINGS, {
        ...fields,
        alphaPass: offset && 1,
        cell: [cell.x + offset, cell.y, cell.width, cell.height],
      });
      gpu.use(pass, bakingPipeline(gpu, kind), ...bound);
      pass.setViewport(...bakedArea(cell, offset), 0, 1);
      gpu.draw(pass);
    }
    pass.end();
  } finally {
    gpu.scope.release(cell);
  }
}
