import { describe } from '../../checks/arguments.js';
import { curvatureOf } from '../prescription.js';
import {
  aspheric,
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
import { findStatedFocalLength } from './stated-focal-length.js';
import { estimateStop } from './stop.js';

/** A line's cells. They are parted by tabs, and an empty one counts. */
interface Row {
  number: number;
  cells: string[];
}

/** What may stand in place of a radius: the iris, a fixed stop, and a face of the cover glass. */
const FLAT = ['AS', 'FS', 'CG'];

function splitSections(lines: Line[]): Map<string, Row[]> {
  const sections = new Map<string, Row[]>();
  let rows: Row[] = [];
  for (const { number, text } of lines) {
    const cells = text.split('\t').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
    const title = /^\[(.+)\]$/.exec(cells[0])?.[1].toLowerCase();
    if (title === 'lens data' && sections.has(title)) refuse(`line ${number} starts a second [lens data]`);
    if (title) {
      rows = [];
      sections.set(title, rows);
    } else if (cells.some(Boolean) && cells[0].search(COMMENT) !== 0) rows.push({ number, cells });
  }
  return sections;
}

function readSurface({ number, cells }: Row, variable: (name: string) => string | undefined): DraftSurface {
  const [name, radius, thickness, index, diameter, abbe] = cells;
  if (cells.length < 3) refuse(`line ${number} needs a label, a radius and a thickness, parted by tabs`);
  const label = `surface ${name} (line ${number})`;
  const kind = radius.toUpperCase();
  const distance = variable(thickness) ?? thickness;
  if (/^[a-z]/i.test(distance) && Number.isNaN(toNumber(distance)))
    refuse(`the thickness of ${label} is ${describe(thickness)}, for which [variable distances] has no number`);
  const iris = kind === 'AS' ? toNumber(variable('Aperture Diameter')) : 0;
  return {
    ...blankSurface(label),
    radiusMm: FLAT.includes(kind) ? 0 : readNumber(radius, 'radius', label),
    thicknessMm: readNumber(distance, 'thickness', label),
    ior: index ? readNumber(index, 'index', label) : 1,
    abbe: index && abbe ? readNumber(abbe, 'Abbe number', label) : 0,
    semiDiameterMm: (iris || (diameter ? readNumber(diameter, 'diameter', label) : 0)) / 2,
    stop: kind === 'AS',
  };
}

/** A variable's value at a setting. One value stands for all, and empty cells count only where a setting has no value. */
function valueAt(cells: string[], setting: number, settings: number): string | undefined {
  const given = cells.filter(Boolean);
  return given.length <= 1 ? given[0] : (given.length < settings ? cells : given)[setting];
}

/** Reads a file of Optical Bench. `setting` picks the column of its variable distances, from 0. */
export function readOpticalBench(lines: Line[], setting: number): Draft {
  const sections = splitSections(lines);
  const rows = sections.get('lens data') ?? [];
  checkCount(rows.length);
  const variables = new Map(
    sections.get('variable distances')?.map(({ cells }) => [cells[0].toLowerCase(), cells.slice(1)]),
  );
  const varied = ['Focal Length', ...rows.map(({ cells }) => cells[2] ?? '')];
  const count = Math.max(1, ...varied.map((name) => variables.get(name.toLowerCase())?.filter(Boolean).length ?? 0));
  if (setting >= count) refuse(`it has the settings 0 to ${count - 1}, and none is ${setting}`);
  const variable = (name: string): string | undefined =>
    valueAt(variables.get(name.toLowerCase()) ?? [], setting, count);
  const surfaces = rows.map((row) => readSurface(row, variable));
  const aspheres = new Map(sections.get('aspherical data')?.map(({ cells }) => [cells[0], cells]));
  const hasConstant = (name: RegExp): boolean => !!sections.get('constants')?.some(({ cells }) => name.test(cells[0]));
  // An asphere's row has its label, radius and conic constant, and then its terms. The first is in r⁴, or with `AsphericalA2`
  // in r². With `AsphericalOddCount` it is in r³, whatever other constant the file has.
  const hasSquareTerms = hasConstant(/^AsphericalA2$/i) && !hasConstant(/^AsphericalOddCount\b/i);
  surfaces.forEach((surface, i) => {
    const field = hasSquareTerms && aspheres.get(rows[i].cells[0])?.[3];
    if (field) surface.radiusMm = 1 / (curvatureOf(surface) + 2 * readNumber(field, 'first term', surface.label));
  });
  const warnings = aspheric(surfaces.filter((_, i) => aspheres.has(rows[i].cells[0])).map(({ label }) => label));
  warnings.push(...estimateStop(surfaces));
  if (count > 1) warnings.push(`It has ${count} settings of zoom or focus, from 0. Setting ${setting} is used.`);
  const focalLength = variable('Focal Length');
  return {
    name: sections.get('descriptive data')?.find(({ cells }) => /^title$/i.test(cells[0]))?.cells[1] ?? '',
    surfaces,
    focalLengthMm: toNumber(focalLength) || findStatedFocalLength(`focal length ${focalLength}`),
    fNumber: toNumber(variable('F-Number')),
    sensorMm: toNumber(variable('Image Height')),
    halfAngleDeg: toNumber(variable('Angle of View')) / 2,
    warnings,
  };
}
