import { curvatureOf, focusOf } from '../prescription.js';
import {
  blankSurface,
  COMMENT,
  checkCount,
  type Draft,
  type DraftSurface,
  type Line,
  readNumber,
  refuse,
} from './draft.js';
import { findStatedFocalLength, isAsStated } from './stated-focal-length.js';

const COLUMNS = ['radius', 'thickness', 'index', 'diameter'];
const COLUMNS_WITH_ABBE = ['radius', 'thickness', 'index', 'Abbe number', 'diameter'];

/** A line's fields, without its comment. */
interface Row {
  number: number;
  fields: string[];
}

/** Glasses lie near this line: crowns at 1.52 and 60, dense flints at 1.85 and 30. */
const likelyAbbe = (ior: number): number => Math.round(Math.max(20, Math.min(70, 60 - (ior - 1.52) * 90)));

/** It marks each surface whose index is 0 as a stop. `findStop` then picks one. */
function readSurface({ number, fields }: Row, position: number, columns: string[]): DraftSurface {
  const label = `surface ${position} (line ${number})`;
  if (fields.length !== columns.length)
    refuse(`${label} has ${fields.length} fields, but a row of this file has ${columns.length}: ${columns.join(', ')}`);
  const [radiusMm, thicknessMm, index, ...rest] = columns.map((what, k) => readNumber(fields[k], what, label));
  const diameter = rest.pop();
  if (!diameter) refuse(`no light passes ${label}, whose diameter is 0`);
  const ior = index || 1;
  const abbe = ior > 1 ? (rest[0] ?? likelyAbbe(ior)) : 0;
  return { ...blankSurface(label), radiusMm, thicknessMm, ior, abbe, semiDiameterMm: diameter / 2, stop: !index };
}

/** Where no index or several are 0, the stop is a flat surface that bends no light: one so marked, or one in air, or any. */
function findStop(surfaces: DraftSurface[]): void {
  if (surfaces.filter(({ stop }) => stop).length === 1) return;
  const idle = surfaces.filter((surface, i) => !curvatureOf(surface) && surface.ior === (surfaces[i - 1]?.ior ?? 1));
  const found = idle.find(({ stop }) => stop) ?? idle.find(({ ior }) => ior === 1) ?? idle[0];
  if (found) for (const surface of surfaces) surface.stop = surface === found;
}

/** The surfaces of a file in which each row has the distance from the surface before. */
const shiftThicknesses = (surfaces: DraftSurface[]): DraftSurface[] =>
  surfaces.map((surface, i) => ({ ...surface, thicknessMm: surfaces[i + 1]?.thicknessMm ?? 0 }));

/** Whether a file's rows have the distance from the surface before, and not to the next. Its first distance is then 0. */
function measuresFromBefore(surfaces: DraftSurface[], statedMm: number): boolean {
  if (surfaces[0].thicknessMm) return false;
  // No glass is 0 thick, but a stop may touch the first glass.
  if (surfaces[0].ior > 1) return true;
  const [plain, shifted] = [surfaces, shiftThicknesses(surfaces)].map(focusOf);
  const agrees = isAsStated(shifted.focalLengthMm, statedMm);
  if (agrees !== isAsStated(plain.focalLengthMm, statedMm)) return agrees;
  // In the usual kind of file, the last distance is 0 or reaches to about the focus. In the other it is a glass's thickness.
  const last = surfaces[surfaces.length - 1].thicknessMm;
  return last > 0 && last < plain.backFocusMm / 2;
}

/**
 * Reads a lens of pbrt: a row of radius, thickness, index and diameter for each surface. Some files have an Abbe number before
 * the diameter, or the focal length on a line before the rows.
 */
export function readPbrt(lines: Line[]): Draft {
  const rows = lines
    .map(({ number, text }) => ({ number, fields: text.split(COMMENT)[0].trim().split(/\s+/) }))
    .filter(({ fields }) => fields[0]);
  const head = rows[0].fields.length === 1 ? rows.shift() : undefined;
  checkCount(rows.length);
  const columns = rows[0].fields.length === COLUMNS_WITH_ABBE.length ? COLUMNS_WITH_ABBE : COLUMNS;
  const surfaces = rows.map((row, i) => readSurface(row, i + 1, columns));
  const warnings = columns === COLUMNS ? ['The file has no Abbe numbers, so each is estimated from its index.'] : [];
  findStop(surfaces);
  const focalLengthMm = head
    ? readNumber(head.fields[0], 'focal length', `line ${head.number}`)
    : findStatedFocalLength(lines.map(({ text }) => text).join('\n'));
  const isShifted = measuresFromBefore(surfaces, focalLengthMm);
  if (isShifted) warnings.push('The first thickness is 0, so each is read as the distance from the surface before.');
  return {
    name: /^\s*#(.*)/.exec(lines[0].text)?.[1].trim() ?? '',
    surfaces: isShifted ? shiftThicknesses(surfaces) : surfaces,
    focalLengthMm,
    warnings,
  };
}
