import { layOutForShaders } from 'ecs-flare/internal';
import { CUBE_FACES } from 'ecs-flare/internal/panorama';
import type { PanoramaRead } from '../../planning/device.js';
import fillWgsl from '../gpu/fill.wgsl';
import type { Gpu } from '../gpu/gpu.js';
import { declareSettings } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { viewOf } from '../gpu/target.js';
import readWgsl from './read-panorama.wgsl';

/** As the uniforms of `read-panorama.frag.glsl`. The last three are the columns of its `face`. */
const SETTINGS = /* @__PURE__ */ layOutForShaders({
  region: 4,
  repeats: 2,
  decoding: 2,
  area: 4,
  normal: 4,
  across: 4,
  down: 4,
});

const FLAT = 'alias Picture = texture_2d<f32>; fn coordinatesOf(uv: vec2f) -> vec2f { return uv; }';
const CUBE = `alias Picture = texture_cube<f32>;
fn coordinatesOf(uv: vec2f) -> vec3f {
  return mat3x3f(settings().normal.xyz, settings().across.xyz, settings().down.xyz) * vec3f(1, uv * 2.0 - 1.0);
}`;

const createSampler = ({ device }: Scope): GPUSampler => device.createSampler();

/** Draws a band of a panorama into a pass. */
export function drawPanorama(gpu: Gpu, pass: GPURenderPassEncoder, read: PanoramaRead): void {
  const { width, band, face, region, repeats, encoding } = read;
  const texture = read.texture as GPUTexture;
  const isCube = face >= 0;
  const pipeline = gpu.pipeline(isCube ? 'read cube map' : 'read panorama', () => ({
    code: declareSettings(SETTINGS) + fillWgsl + (isCube ? CUBE : FLAT) + readWgsl,
    bindings: [isCube ? 'cube' : 'data', 'nearest'],
    targets: [{ format: 'rgba8unorm' }],
  }));
  const [normal, across, down] = CUBE_FACES[face] ?? [];
  // An engine may keep a video in such a format on this device alone.
  const isLinear = encoding === 'linear' || texture.format.endsWith('srgb');
  const decoding = [isLinear ? 1 : 2.2, +(encoding === 'rgbd')];
  gpu.set(SETTINGS, {
    region,
    repeats,
    decoding,
    area: [width, band.wholeHeight, band.firstRow],
    normal,
    across,
    down,
  });
  gpu.use(pass, pipeline, viewOf(texture, { dimension: isCube ? 'cube' : '2d' }), gpu.scope.once(createSampler));
  gpu.draw(pass);
}
