import { curvatureOf } from '../prescription.js';
import {
  blankSurface,
  COMMENT,
  checkCount,
  type Draft,
  type DraftSurface,
  type Line,
  readNumber,
  refuse,
  toNumber,
} from './draft.js';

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

/** Where no index or several are 0, the stop is the first flat surface with air on both sides. */
function findStop(surfaces: DraftSurface[]): void {
  const marked = surfaces.filter(({ stop }) => stop).length;
  if (marked === 1) return;
  const inAir = surfaces.find(
    (surface, i) =>
      (surface.stop || !marked) && !curvatureOf(surface) && surface.ior === 1 && (surfaces[i - 1]?.ior ?? 1) === 1,
  );
  if (inAir) for (const surface of surfaces) surface.stop = surface === inAir;
}

/** The focal length in a comment such as "Scaled to 50 mm from 100 mm" or "focal length: 50". */
function focalLengthInComments(lines: Line[]): number {
  const text = lines.map((line) => line.text).join('\n');
  return toNumber((/scaled to ([\d.]+) ?mm/i.exec(text) ?? /focal length[ \t:=]{1,9}(\d+(?:\.\d+)?)/i.exec(text))?.[1]);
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
  // No glass is 0 thick, so this row has the first distance of a file that measures from the surface before.
  if (surfaces[0].ior > 1 && !surfaces[0].thicknessMm) {
    for (const [i, surface] of surfaces.entries()) surface.thicknessMm = surfaces[i + 1]?.thicknessMm ?? 0;
    warnings.push('The first glass is 0 thick, so each thickness is read as the distance from the surface before.');
  }
  return {
    name: /^\s*#(.*)/.exec(lines[0].text)?.[1].trim() ?? '',
    surfaces,
    focalLengthMm: head
      ? readNumber(head.fields[0], 'focal length', `line ${head.number}`)
      : focalLengthInComments(lines),
    warnings,
  };
}
