import type { MaterialOverride } from './device.js';

/** Blend equations and factors by OpenGL's numbers, which Babylon.js uses on both of its back ends. */
export const BLEND = {
  add: 0x8006,
  min: 0x8007,
  max: 0x8008,
  subtract: 0x800a,
  reverseSubtract: 0x800b,
  zero: 0,
  one: 1,
  source: 0x300,
  oneMinusSource: 0x301,
  sourceAlpha: 0x302,
  oneMinusSourceAlpha: 0x303,
  destinationAlpha: 0x304,
  oneMinusDestinationAlpha: 0x305,
  destination: 0x306,
  oneMinusDestination: 0x307,
  saturated: 0x308,
  constant: 0x8001,
  oneMinusConstant: 0x8002,
  constantAlpha: 0x8003,
  oneMinusConstantAlpha: 0x8004,
} as const;

/** The equation and the factors of a colour's blend, from `BLEND`. */
export interface Blend {
  equation: number;
  source: number;
  destination: number;
}

/** How an engine is about to draw. */
export interface Paint extends Blend {
  writesColor: boolean;
  writesDepth: boolean;
  blends: boolean;
}

/** Leaves a draw's transmittance to its own material. */
const NO_OVERRIDE: MaterialOverride = { passes: null, byDepth: false };

/**
 * The blend with which a draw leaves, of white, just what it would let through of a background. Its own colour drops out,
 * so its shader need not change. With `passes`, the blend's constant must be that colour.
 */
export function darken(paint: Paint, { passes, byDepth }: MaterialOverride = NO_OVERRIDE): Blend {
  const { writesColor, writesDepth, blends } = paint;
  const blend: Blend = { equation: BLEND.add, source: BLEND.zero, destination: BLEND.zero };
  if (passes) blend.destination = BLEND.constant;
  else if (byDepth || !writesColor) blend.destination = writesDepth ? BLEND.zero : BLEND.one;
  else if (blends && paint.equation === BLEND.min) blend.equation = BLEND.min;
  else if (blends && paint.equation === BLEND.max) blend.destination = BLEND.oneMinusSource;
  else if (blends) {
    // A source factor counts only if it has the background in it. With 1 - background, that part changes its sign.
    const isInverse = paint.source === BLEND.oneMinusDestination;
    if (isInverse || paint.source === BLEND.destination) blend.source = BLEND.destination;
    blend.destination = paint.destination;
    blend.equation = paint.equation;
    if (isInverse) blend.equation = paint.equation === BLEND.add ? BLEND.reverseSubtract : BLEND.add;
  }
  return blend;
}
