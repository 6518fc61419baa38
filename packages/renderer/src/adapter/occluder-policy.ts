import { MAX_SKY_TRIANGLES } from './enclosure.js';
import type { Candidate } from './scene-reader.js';

/** What an engine's reader tells of one part of a mesh, and how it adds that to our batch. `Facts` are those of the mesh. */
export interface PartReader<Part, Facts> {
  /** True if the engine's own lens flare is hidden by a ray cast at meshes, and false if by the depth buffer. */
  readonly originalCastsRays: boolean;
  writesDepth(part: Part): boolean;
  /** Whether it is known to take nothing from what lies behind it, as a glow does, or is a sky or a backdrop. */
  hidesNothing(part: Part, facts: Facts): boolean;
  /** Whether it is opaque, and its box holds the eye. */
  surroundsEye(part: Part, facts: Facts): boolean;
  /** Whether it shows what lies behind it by sampling the picture. */
  isGlass(part: Part): boolean;
  /** How many triangles it has; 0 for points and lines. */
  countTriangles(part: Part, facts: Facts): number;
  /** Adds it to our batch if that is sure to draw it as the engine does. Returns whether it did. */
  addIfPlain(part: Part, facts: Facts): boolean;
  /** Adds it to our batch as its material's fields describe it. */
  addApproximation(part: Part, facts: Facts, onlyForRays: boolean): void;
}

/** Sends a part that lies before a light to our batch or nowhere, or returns true if the engine has to draw it. */
export function routePart<Part, Facts extends Candidate<unknown>>(
  reader: PartReader<Part, Facts>,
  part: Part,
  facts: Facts,
): boolean {
  const { path, asOriginal, opacity } = facts.rule;
  const isRayTarget = asOriginal && reader.originalCastsRays;
  const canHide = asOriginal
    ? isRayTarget || reader.writesDepth(part)
    : opacity !== undefined || !reader.hidesNothing(part, facts);
  if (!canHide) return false;
  // No blend can show what glass lets through.
  const isGlass = path !== 'engine' && reader.isGlass(part);
  if (isGlass || isRayTarget || (path === 'batch' && reader.countTriangles(part, facts) > 0)) {
    reader.addApproximation(part, facts, false);
    return false;
  }
  if (path !== 'engine' && reader.addIfPlain(part, facts)) return false;
  const mayEnclose =
    facts.mayEnclose && reader.countTriangles(part, facts) <= MAX_SKY_TRIANGLES && reader.surroundsEye(part, facts);
  if (facts.reading.hasRays || mayEnclose) reader.addApproximation(part, facts, true);
  return facts.reading.hasSunMaps;
}
