import {
  BARREL_RADIUS,
  CURVE_STEP,
  CURVE_STEPS,
  layOutForShaders,
  MANAGED,
  MASKED,
  SPRITE,
  type SpriteList,
  UNMANAGED,
} from 'ecs-flare/internal';
import { SHAPE_PLACE, SHAPE_STYLE } from '../../planning/shape-cells.js';
import type { Gpu } from '../gpu/gpu.js';
import { blendOf, type Pipeline, type PipelineOptions } from '../gpu/pipeline.js';
import { declareConstants, declareRecord, declareSettings } from '../gpu/record.js';
import type { Attachment } from '../gpu/target.js';
import stateWgsl from '../resolve/light-state.wgsl';
import enlargeWgsl from './enlarge.wgsl';
import outputWgsl from './output.wgsl';
import spriteWgsl from './sprite.wgsl';

/** The uniforms of all that draws flares. */
export const SPRITE_SETTINGS = /* @__PURE__ */ layOutForShaders({
  /** From `toClip`. */
  toClip: 4,
  /** As in `ViewFrame`. */
  viewport: 4,
  picture: 4,
  atlasSize: 2,
  /** The part of a reduced picture that is in use, and the centre of its last texel. */
  usedUv: 2,
  lastUv: 2,
  /** Just under one step of the target, or 0. */
  dither: 1,
});

/** What sprites are drawn into, and whether that holds encoded light. */
export interface Canvas extends Pick<Attachment, 'format' | 'sampleCount' | 'width' | 'height' | 'flipY'> {
  isEncoded: boolean;
}

/** A pipeline's options for blending into a canvas. */
function blendInto(
  { format, sampleCount, isEncoded }: Canvas,
  blend: SpriteList['blend'],
): Pick<PipelineOptions, 'targets' | 'multisample'> {
  // Screening would darken what lies above 1.
  const screens = blend === 'screen' && isEncoded && !format.endsWith('float');
  const rest = blend === 'alpha' ? 'one-minus-src-alpha' : screens ? 'one-minus-src' : 'one';
  return {
    targets: [{ format, blend: blendOf('one', rest, blend === 'add' && isEncoded ? 'one' : 'one-minus-src-alpha') }],
    multisample: { count: sampleCount },
  };
}

/** Tells apart the pipelines that `blendInto` describes. */
const nameOfBlend = ({ format, sampleCount, isEncoded }: Canvas, blend: SpriteList['blend']): string =>
  `${blend}, ${isEncoded ? 'encoded' : 'linear'} ${format} x${sampleCount}`;

/** The pipeline for the sprites of flares with some traits. */
export const spritePipeline = (gpu: Gpu, canvas: Canvas, blend: SpriteList['blend'], traits: number): Pipeline =>
  gpu.pipeline(`sprites ${traits}, ${nameOfBlend(canvas, blend)}`, () => ({
    code: [
      declareConstants({
        MASKED: !!(traits & MASKED),
        MANAGED: !!(traits & MANAGED),
        UNMANAGED: !!(traits & UNMANAGED),
      }),
      declareConstants({ ALPHA: blend === 'alpha', LINEAR: !canvas.isEncoded, BARREL_RADIUS, CURVE_STEPS }),
      declareSettings(SPRITE_SETTINGS),
      declareRecord('Sprite', SPRITE),
      declareRecord('CurveStep', CURVE_STEP),
      declareRecord('ShapePlace', SHAPE_PLACE),
      declareRecord('ShapeStyle', SHAPE_STYLE),
      stateWgsl,
      outputWgsl,
      spriteWgsl,
    ].join(''),
    bindings: ['data', 'data', 'uint', 'color', 'sampler'],
    ...blendInto(canvas, blend),
  }));

/** The pipeline that stretches a reduced picture over the viewport. */
export const enlargePipeline = (gpu: Gpu, canvas: Canvas, blend: SpriteList['blend']): Pipeline =>
  gpu.pipeline(`enlarge, ${nameOfBlend(canvas, blend)}`, () => ({
    code: declareSettings(SPRITE_SETTINGS) + outputWgsl + enlargeWgsl,
    bindings: ['color', 'sampler'],
    ...blendInto(canvas, blend),
  }));
