import {
  AddEquation,
  AdditiveBlending,
  type BlendingDstFactor,
  type BlendingEquation,
  CustomBlending,
  type Material,
  MultiplyBlending,
  NoBlending,
  NormalBlending,
  REVISION,
  SubtractiveBlending,
  ZeroFactor,
} from 'three';
import { BLEND, type Blend, type Paint } from '../planning/darken.js';
import { writesDepth } from './paths.js';

/** In the order of three's constants. */
const EQUATIONS = ['add', 'subtract', 'reverseSubtract', 'min', 'max'] as const;
const FACTORS = [
  'zero',
  'one',
  'source',
  'oneMinusSource',
  'sourceAlpha',
  'oneMinusSourceAlpha',
  'destinationAlpha',
  'oneMinusDestinationAlpha',
  'destination',
  'oneMinusDestination',
  'saturated',
  'constant',
  'oneMinusConstant',
  'constantAlpha',
  'oneMinusConstantAlpha',
] as const;

/** Reads how three blends a material. A source factor is only given where it matters to `darken`. */
export function readPaint(material: Material, isMultisampled: boolean): Paint {
  const { blending } = material;
  const paint: Paint = {
    writesColor: material.colorWrite,
    writesDepth: writesDepth(material),
    blends: blending === NormalBlending ? material.transparent : blending !== NoBlending,
    equation: BLEND.add,
    source: BLEND.zero,
    destination: BLEND.oneMinusSourceAlpha,
  };
  // An engine tile has one sample a texel, so coverage stands as a blend.
  paint.blends ||= material.alphaToCoverage && isMultisampled;
  if (blending === AdditiveBlending) paint.destination = BLEND.one;
  if (blending === SubtractiveBlending) paint.destination = BLEND.oneMinusSource;
  if (blending === MultiplyBlending) {
    if (Number.parseInt(REVISION, 10) >= 178) paint.source = BLEND.destination;
    else paint.destination = BLEND.source;
  }
  if (blending === CustomBlending) {
    paint.equation = BLEND[EQUATIONS[material.blendEquation - AddEquation]];
    paint.source = BLEND[FACTORS[material.blendSrc - ZeroFactor]];
    paint.destination = BLEND[FACTORS[material.blendDst - ZeroFactor]];
  }
  return paint;
}

/** The fields that give a material a blend, and leave the target's alpha as it is. */
export function toMaterialFields({ equation, source, destination }: Blend): Partial<Material> {
  const factorOf = (factor: number): BlendingDstFactor =>
    (ZeroFactor + FACTORS.findIndex((name) => BLEND[name] === factor)) as BlendingDstFactor;
  return {
    colorWrite: true,
    blending: CustomBlending,
    blendEquation: (AddEquation + EQUATIONS.findIndex((name) => BLEND[name] === equation)) as BlendingEquation,
    blendSrc: factorOf(source),
    blendDst: factorOf(destination),
    blendEquationAlpha: AddEquation,
    blendSrcAlpha: factorOf(BLEND.zero),
    blendDstAlpha: factorOf(BLEND.one),
  };
}
