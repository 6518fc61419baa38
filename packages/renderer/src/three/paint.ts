import {
  AddEquation,
  AdditiveBlending,
  CustomBlending,
  type Material,
  MultiplyBlending,
  NoBlending,
  NormalBlending,
  REVISION,
  SubtractiveBlending,
  ZeroFactor,
} from 'three';
import type { Paint } from '../webgl2/hosting/darken.js';
import { writesDepth } from './paths.js';

/** WebGL's names in the order of three's constants. */
const EQUATIONS = ['FUNC_ADD', 'FUNC_SUBTRACT', 'FUNC_REVERSE_SUBTRACT', 'MIN', 'MAX'] as const;
const FACTORS = [
  'ZERO',
  'ONE',
  'SRC_COLOR',
  'ONE_MINUS_SRC_COLOR',
  'SRC_ALPHA',
  'ONE_MINUS_SRC_ALPHA',
  'DST_ALPHA',
  'ONE_MINUS_DST_ALPHA',
  'DST_COLOR',
  'ONE_MINUS_DST_COLOR',
  'SRC_ALPHA_SATURATE',
  'CONSTANT_COLOR',
  'ONE_MINUS_CONSTANT_COLOR',
  'CONSTANT_ALPHA',
  'ONE_MINUS_CONSTANT_ALPHA',
] as const;

/** Reads how three blends a material. A source factor is only given where it matters to `darken`. */
export function readPaint(
  paint: Paint,
  material: Material,
  gl: WebGL2RenderingContext,
  isMultisampled: boolean,
): Paint {
  const { blending } = material;
  paint.writesColor = material.colorWrite;
  paint.writesDepth = writesDepth(material);
  paint.blends = blending === NormalBlending ? material.transparent : blending !== NoBlending;
  // A cover has one sample a texel, so coverage stands as a blend.
  paint.blends ||= material.alphaToCoverage && isMultisampled;
  paint.equation = gl.FUNC_ADD;
  paint.source = gl.ZERO;
  paint.destination = gl.ONE_MINUS_SRC_ALPHA;
  if (blending === AdditiveBlending) paint.destination = gl.ONE;
  if (blending === SubtractiveBlending) paint.destination = gl.ONE_MINUS_SRC_COLOR;
  if (blending === MultiplyBlending) {
    if (Number.parseInt(REVISION, 10) >= 178) paint.source = gl.DST_COLOR;
    else paint.destination = gl.SRC_COLOR;
  }
  if (blending === CustomBlending) {
    paint.equation = gl[EQUATIONS[material.blendEquation - AddEquation]];
    paint.source = gl[FACTORS[material.blendSrc - ZeroFactor]];
    paint.destination = gl[FACTORS[material.blendDst - ZeroFactor]];
    gl.blendColor(material.blendColor.r, material.blendColor.g, material.blendColor.b, material.blendAlpha);
  }
  return paint;
}
