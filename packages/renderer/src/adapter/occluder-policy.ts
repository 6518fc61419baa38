import { MAX_SKY_TRIANGLES } from './enclosure.js';
import type { Rule } from './rule.js';
import type { Reading } from './scene-reader.js';

/** What an engine's reader tells of one part of a mesh, and how it adds that to our batch. */
export interface PartReader<Part> {
  /** True if the engine's own lens flare is hidden by a ray cast at meshes, and false if by the depth buffer. */
  readonly originalCastsRays: boolean;
  /** Whether the part would hide the engine's own lens flare. */
  hidesOriginal(part: Part): boolean;
  /** Whether it is known to take nothing from what lies behind it, as a glow does. */
  hidesNothing(part: Part): boolean;
  isOpaque(part: Part): boolean;
  writesDepth(part: Part): boolean;
  /** Whether it has a material that the engine has for skies, or is an unlit ball with the eye near its centre. */
  looksLikeSky(part: Part): boolean;
  surroundsEye(part: Part): boolean;
  /** Whether it shows what lies behind it by sampling the picture. */
  isGlass(part: Part): boolean;
  /** How many triangles it has; 0 for points and lines. */
  countTriangles(part: Part): number;
  /** Adds it to our batch if that is sure to draw it as the engine does. Returns whether it did. */
  addIfPlain(part: Part): boolean;
  /** Adds it to our batch as its material's fields describe it. */
  addApproximation(part: Part, onlyForRays: boolean): void;
}

/** A sky is an opaque mesh that surrounds the eye, and either writes no depth or looks like one. */
const isSky = <Part>(reader: PartReader<Part>, part: Part): boolean =>
  reader.isOpaque(part) && (!reader.writesDepth(part) || reader.looksLikeSky(part)) && reader.surroundsEye(part);

function canHide<Part>(reader: PartReader<Part>, part: Part, { asOriginal, opacity }: Rule): boolean {
  if (asOriginal) return reader.hidesOriginal(part);
  return opacity !== undefined || !(reader.hidesNothing(part) || isSky(reader, part));
}

/** Sends a part that lies before a light to our batch or nowhere, or returns true if the engine has to draw it. */
export function routePart<Part>(reader: PartReader<Part>, part: Part, rule: Rule, reading: Reading): boolean {
  const { path, asOriginal } = rule;
  if (!canHide(reader, part, rule)) return false;
  // No blend can show what glass lets through.
  const isGlass = path !== 'engine' && reader.isGlass(part);
  if (isGlass || (asOriginal && reader.originalCastsRays) || (path === 'batch' && reader.countTriangles(part) > 0)) {
    reader.addApproximation(part, false);
    return false;
  }
  if (path !== 'engine' && reader.addIfPlain(part)) return false;
  const mayEnclose =
    reading.mayEnclose &&
    reader.isOpaque(part) &&
    reader.countTriangles(part) <= MAX_SKY_TRIANGLES &&
    reader.surroundsEye(part);
  if (reading.hasRays || mayEnclose) reader.addApproximation(part, true);
  return reading.hasSunMaps;
}
