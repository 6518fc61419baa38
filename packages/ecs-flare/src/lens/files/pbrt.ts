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
  toNumber,
} from './draft.js';
import { type Column, findLayout, type Layout, PLAIN_COLUMNS } from './pbrt-columns.js';
import { findStatedFocalLength, isAsStated } from './stated-focal-length.js';
import { estimateStop } from './stop.js';

/** A last row that is within this part of the focal length of the focus is at the sensor. */
const NEAR_FOCUS = 0.1;

/** A line's fields, without its comment. */
interface Row {
  number: number;
  fields: string[];
}

/** The fields of a line, also as a spreadsheet saves it. Beside other separators, a comma between digits is left for an error to name. */
function splitFields(line: string): string[] {
  const text = line.split(COMMENT)[0].replaceAll('"', '').trim();
  return text.split(/[\s;]/.test(text) ? /,*[\s;]+|,+$/ : ',').filter(Boolean);
}

/** Glasses lie near this line: crowns at 1.52 and 60, dense flints at 1.85 and 30. */
const likelyAbbe = (ior: number): number => Math.round(Math.max(20, Math.min(70, 60 - (ior - 1.52) * 90)));

/** It marks each surface whose index is 0 as a stop. `findStop` then picks one. */
function readSurface({ number, fields }: Row, position: number, layout: Layout): DraftSurface {
  const label = `surface ${position} (line ${number})`;
  const columns = toNumber(fields[2]) <= 1 ? layout.air : layout.glass;
  if (fields.every((field) => Number.isNaN(toNumber(field))) && /^\p{L}/u.test(fields[0]))
    refuse(`line ${number} has no numbers. Start a title or a heading with #`);
  if (fields.length !== columns.length)
    refuse(`${label} has ${fields.length} fields, but a row of this file has ${columns.length}: ${columns.join(', ')}`);
  const read = (what: Column): number => readNumber(fields[columns.indexOf(what)], what, label);
  const [radiusMm, thicknessMm, index, diameter] = PLAIN_COLUMNS.map(read);
  if (!diameter) refuse(`no light passes ${label}, whose diameter is 0`);
  const surface = { ...blankSurface(label), radiusMm, thicknessMm, semiDiameterMm: diameter / 2, stop: !index };
  surface.ior = index || 1;
  if (index > 1) surface.abbe = columns === PLAIN_COLUMNS ? likelyAbbe(index) : read('Abbe number');
  return surface;
}

/** Whether a surface is flat and has the same medium on both sides, so that it bends no light. */
const isIdle = (surfaces: DraftSurface[], i: number): boolean =>
  !curvatureOf(surfaces[i]) && surfaces[i].ior === (surfaces[i - 1]?.ior ?? 1);

/** Whether the last row is the sensor's plane: it bends no light, lies at the focus or behind it, and nothing follows it. */
function endsInSensor(surfaces: DraftSurface[]): boolean {
  const last = surfaces.length - 1;
  const { focalLengthMm, backFocusMm } = focusOf(surfaces);
  const isNear = Math.max(backFocusMm, surfaces[last].thicknessMm) < focalLengthMm * NEAR_FOCUS;
  return last > 1 && isIdle(surfaces, last) && isNear;
}

/** Where no index or several are 0, the stop is a surface that bends no light: one so marked, or one in air, or any, or none. */
function findStop(surfaces: DraftSurface[]): void {
  if (surfaces.filter(({ stop }) => stop).length === 1) return;
  const idle = surfaces.filter((_, i) => isIdle(surfaces, i));
  const found = idle.find(({ stop }) => stop) ?? idle.find(({ ior }) => ior === 1) ?? idle[0];
  for (const surface of surfaces) surface.stop = surface === found;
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
 * or after the diameter, the focal length on a line before the rows, or a last row for the sensor.
 */
export function readPbrt(lines: Line[]): Draft {
  const texts = lines.map(({ text }) => text);
  const rows = lines
    .map(({ number, text }) => ({ number, fields: splitFields(text) }))
    .filter(({ fields }) => fields[0]);
  const head = rows[0].fields.length === 1 ? rows.shift() : undefined;
  checkCount(rows.length);
  const layout = findLayout(
    rows.map(({ fields }) => fields),
    texts,
  );
  const written = rows.map((row, i) => readSurface(row, i + 1, layout));
  const warnings: string[] = [];
  if (layout.glass === PLAIN_COLUMNS)
    warnings.push('The file has no Abbe numbers, so each is estimated from its index.');
  const focalLengthMm = head
    ? readNumber(head.fields[0], 'focal length', `line ${head.number}`)
    : findStatedFocalLength(texts.join('\n'));
  const isShifted = measuresFromBefore(written, focalLengthMm);
  if (isShifted) warnings.push('The first thickness is 0, so each is read as the distance from the surface before.');
  const surfaces = isShifted ? shiftThicknesses(written) : written;
  if (endsInSensor(surfaces)) surfaces.pop();
  findStop(surfaces);
  warnings.push(...estimateStop(surfaces));
  return { name: /^\s*#(.*)/.exec(texts[0])?.[1].trim() ?? '', surfaces, focalLengthMm, warnings };
}
