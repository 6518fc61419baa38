import type { SpriteShape } from '../device/sprites.js';
import { type FlareDefinition, type FlareElement, kinds } from '../format/definition.js';
import { diffract } from './diffraction.js';

/** An element with each default filled in. */
export type FullElement = Required<FlareElement>;

/** The view's height, in pixels, up to which baked shapes keep all their detail. */
const BAKED_FOR_HEIGHT = 1440;

/** A feature of this many pixels survives drawing at a quarter of the resolution. */
const SOFT_FEATURE_PIXELS = 14;

/** Under this size in pixels, a sprite saves too little by reduced resolution. */
const MIN_SOFT_PIXELS = 96;

/** The size of an element's finest feature, as a part of its radius; 0 when it has fine lines. */
function finestFeature(element: FullElement): number {
  if (element.kind === 'glow') return Math.min(element.core * 2, 0.4);
  if (element.kind === 'ring') return element.grain ? 0 : element.thickness / 2 / (1 + element.falloff);
  return element.kind === 'circle' || element.kind === 'polygon' ? Math.min(element.softness, 0.12) : 0;
}

/** The size in pixels from which an element may be drawn at reduced resolution. */
export function softFromPixels(element: FullElement): number {
  if (element.resolution === 'full' || element.blend === 'alpha') return Infinity;
  // Its size is that at the peak of its curve, and it must be soft at the lowest point too.
  const leastScale = Math.min(1, ...element.scaleByScreen.map(([, factor]) => factor));
  const needed = element.resolution === 'reduced' ? 0 : (2 * SOFT_FEATURE_PIXELS) / finestFeature(element) / leastScale;
  return Math.max(MIN_SOFT_PIXELS, needed);
}

/** Each number that a shape of any kind has. */
function commonFields({ gradient = [], fringe = 0, blend }: Partial<FullElement>): SpriteShape['fields'] {
  return {
    fringe,
    isAlphaBlended: +(blend === 'alpha'),
    stops: gradient.length,
    ...(gradient.length && { gradient: gradient.flat() }),
  };
}

/** What a device bakes for an image. */
export function imageShape(element: Partial<Extract<FullElement, { kind: 'image' }>>): SpriteShape {
  const { image, colorSpace = 'srgb', useAlpha = true, colorManaged = true } = element;
  const fields = { decodes: +(colorSpace === 'srgb'), useAlpha: +useAlpha, raw: +!colorManaged };
  return { kind: 'image', width: 0, height: 0, fields: { ...commonFields(element), ...fields }, image };
}

/** What a device bakes for the dirt on the lens. */
export const dirtShape = ({ image, seed }: { image: string; seed: number }): SpriteShape =>
  image ? imageShape({ image }) : { kind: 'dirt', width: 1024, height: 512, fields: { ...commonFields({}), seed } };

/** What a device bakes for an element. Place, tint and intensity are not part of it, so changing them bakes nothing. */
export function elementShape(
  element: FullElement,
  aperture: Required<Required<FlareDefinition>['aperture']>,
): SpriteShape {
  const { kind } = element;
  if (kind === 'image') return imageShape(element);
  const fields = commonFields(element);
  for (const key in kinds[kind]) fields[key] = element[key as never];
  if (kind === 'polygon' || kind === 'starburst') {
    fields.blades ||= aperture.blades;
    if (!((fields.roundness as number) >= 0)) fields.roundness = aperture.roundness;
    fields.apertureDeg = aperture.rotationDeg;
  }
  // A soft shape needs only so many texels, however large it is drawn.
  const enough = Math.min(1024, 16 / finestFeature(element));
  const [width, height] = element.size.map((size) => {
    const pixels = size * (element.sizeUnit === 'pixels' ? 2 : BAKED_FOR_HEIGHT);
    return 2 ** Math.round(Math.log2(Math.max(128, Math.min(pixels, enough))));
  });
  return { kind, width, height, fields, ...(kind === 'starburst' && { pattern: diffract }) };
}
