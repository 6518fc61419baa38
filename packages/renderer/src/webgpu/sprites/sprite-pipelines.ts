import { HAS_CURVES, layOutForShaders, MANAGED, MASKED, type SpriteList, UNMANAGED } from 'ecs-flare/internal';
import { declareSpriteRecords, SPRITE_CONSTANTS } from '../../planning/sprite-lists.js';
import fillWgsl from '../gpu/fill.wgsl';
import type { Gpu } from '../gpu/gpu.js';
import { blendOf, type Pipeline, type PipelineOptions } from '../gpu/pipeline.js';
import { declareConstants, declareRecord, declareSettings } from '../gpu/record.js';
import type { Attachment } from '../gpu/target.js';
import stateWgsl from '../resolve/light-state.wgsl';
import cantWgsl from './cant.wgsl';
import ceilingWgsl from './ceiling.wgsl';
import enlargeWgsl from './enlarge.wgsl';
import outputWgsl from './output.wgsl';
import placeWgsl from './place-sprite.wgsl';
import spriteWgsl from './sprite.wgsl';

/** The uniforms of all that draws flares. */
export const SPRITE_SETTINGS = /* @__PURE__ */ layOutForShaders({
  /** From `toClip`. */
  toClip: 4,
  /** As in `ViewFrame`. */
  viewport: 4,
  fullViewport: 4,
  atlasSize: 2,
  /** The part of a reduced picture that is in use, and the centre of its last texel. */
  usedUv: 2,
  lastUv: 2,
  /** From `rangeOf`. */
  range: 2,
  /** The scale and the offset from a row of the target to one of `ViewFrame.uiTexture`. */
  toUiRow: 2,
  /** Just under one step of the target, or 0. */
  dither: 1,
  /** The viewport's pixels across one pixel of the target. Over 1 at reduced resolution. */
  reduction: 1,
});

/** What sprites are drawn into, and whether that holds encoded light. */
export interface Canvas extends Pick<Attachment, 'format' | 'sampleCount' | 'width' | 'height' | 'flipY'> {
  isEncoded: boolean;
  /** True if only values up to 1 will show, so that screening darkens nothing. */
  isDisplayRange: boolean;
  /** A view of `ViewFrame.uiTexture`, as a list of one or none. It is bound last. */
  ui: GPUTextureView[];
}

/** The WGSL and the bindings of a shader that writes through output.wgsl, and has some bindings of its own. */
function withOutput(
  { format, isEncoded, ui }: Canvas,
  code: string,
  bindings: PipelineOptions['bindings'],
): Pick<PipelineOptions, 'code' | 'bindings'> {
  const uiPasses = ui.length
    ? `@group(0) @binding(${bindings.length + 1}) var ui: texture_2d<f32>;
fn uiPasses(pixel: vec2f) -> vec3f { return textureLoad(ui, vec2i(vec2f(pixel.x, dot(vec2f(pixel.y, 1), settings().toUiRow))), 0).rgb; }`
    : 'fn uiPasses(pixel: vec2f) -> vec3f { return vec3f(1); }';
  const constants = { LINEAR: !isEncoded, FLOAT_TARGET: format.endsWith('float'), UNDER_UI: ui.length > 0 };
  return {
    code: declareConstants(constants) + declareSettings(SPRITE_SETTINGS) + uiPasses + outputWgsl + code,
    bindings: ui.length ? [...bindings, 'data'] : bindings,
  };
}

/** A pipeline's options for blending into a canvas. */
function blendInto(
  { format, sampleCount, isEncoded, isDisplayRange }: Canvas,
  blend: SpriteList['blend'],
): Pick<PipelineOptions, 'targets' | 'multisample'> {
  const screens = blend === 'screen' && isEncoded && isDisplayRange;
  const rest = blend === 'alpha' ? 'one-minus-src-alpha' : screens ? 'one-minus-src' : 'one';
  return {
    targets: [{ format, blend: blendOf('one', rest, blend === 'add' && isEncoded ? 'one' : 'one-minus-src-alpha') }],
    multisample: { count: sampleCount },
  };
}

/** Tells apart the pipelines that `blendInto` and `withOutput` describe. */
const nameOf = ({ format, sampleCount, isEncoded, isDisplayRange, ui }: Canvas, blend: SpriteList['blend']): string =>
  `${blend}, ${isEncoded ? (isDisplayRange ? 'encoded' : 'extended') : 'linear'} ${format} x${sampleCount}${ui.length ? ' under UI' : ''}`;

const spriteCode = (blend: SpriteList['blend'], traits: number): string =>
  [
    declareConstants({
      MASKED: !!(traits & MASKED),
      MANAGED: !!(traits & MANAGED),
      UNMANAGED: !!(traits & UNMANAGED),
      HAS_CURVES: !!(traits & HAS_CURVES),
    }),
    declareConstants({ ALPHA: blend === 'alpha', ...SPRITE_CONSTANTS }),
    ...declareSpriteRecords(declareRecord),
    stateWgsl,
    cantWgsl,
    placeWgsl,
    spriteWgsl,
  ].join('');

/** The pipeline for the sprites of flares with some traits. */
export const spritePipeline = (gpu: Gpu, canvas: Canvas, blend: SpriteList['blend'], traits: number): Pipeline =>
  gpu.pipeline(`sprites ${traits}, ${nameOf(canvas, blend)}`, () => ({
    ...withOutput(canvas, spriteCode(blend, traits), ['data', 'data', 'uint', 'color', 'sampler']),
    ...blendInto(canvas, blend),
  }));

/** The pipeline that stretches a reduced picture over the viewport. */
export const enlargePipeline = (gpu: Gpu, canvas: Canvas, blend: SpriteList['blend']): Pipeline =>
  gpu.pipeline(`enlarge, ${nameOf(canvas, blend)}`, () => ({
    ...withOutput(canvas, enlargeWgsl, ['color', 'sampler']),
    ...blendInto(canvas, blend),
  }));

const MINIMUM: GPUBlendComponent = { operation: 'min', srcFactor: 'one', dstFactor: 'one' };

/** The pipeline of `clampOverflow`. */
export const ceilingPipeline = (gpu: Gpu, { format, sampleCount }: Canvas): Pipeline =>
  gpu.pipeline(`ceiling, ${format} x${sampleCount}`, () => ({
    code: declareSettings(SPRITE_SETTINGS) + fillWgsl + ceilingWgsl,
    bindings: [],
    targets: [{ format, blend: { color: MINIMUM, alpha: MINIMUM } }],
    multisample: { count: sampleCount },
  }));
