import { describe } from '../../checks/arguments.js';
import {
  aspheric,
  blankSurface,
  checkCount,
  type Draft,
  type DraftSurface,
  type Line,
  MILLIMETRES,
  readNumber,
  refuse,
  toNumber,
} from './draft.js';
import { createGlassFinder, type Glass, type Glasses } from './glasses.js';
import { findStatedFocalLength } from './stated-focal-length.js';
import { type Block, createGlassReader } from './zemax-glass.js';

/** Types of surface that are a sphere with terms added. */
const ASPHERES = ['EVENASPH', 'ODDASPHE', 'XASPHERE', 'XOSPHERE', 'QED_TYPE'];

/** More than any lens has, with its marks in air. */
const MAX_BLOCKS = 1000;

function splitBlocks(lines: Line[], warnings: string[]): Block[] {
  const blocks: Block[] = [{ number: -1, label: 'the header', lines: new Map() }];
  const isStart = ({ text }: Line): boolean => /^\s*SURF\s/i.test(text);
  const count = lines.filter(isStart).length;
  if (count > MAX_BLOCKS) checkCount(count - 2);
  for (const line of lines) {
    const [first, ...fields] = line.text.trim().split(/\s+/);
    const keyword = first.toUpperCase();
    const last = blocks[blocks.length - 1];
    if (keyword !== 'SURF') {
      last.lines.set(keyword === 'PARM' || keyword === 'XDAT' ? `${keyword} ${fields.shift()}` : keyword, fields);
      continue;
    }
    const [number, next] = [toNumber(fields[0]), last.number + 1];
    if (!(next ? number >= next : number === 0))
      refuse(`line ${line.number} starts surface ${describe(fields[0])}, but surface ${next} must come next`);
    if (number > next) warnings.push(`Line ${line.number} starts surface ${number}, and there is no surface ${next}.`);
    blocks.push({ number, label: `surface ${fields[0]} (line ${line.number})`, lines: new Map() });
  }
  return blocks;
}

/** The factor of an asphere's term in r², which adds twice itself to the curvature. */
function squareTermOf({ label, lines }: Block, type: string): number {
  const read = (keyword: string): number =>
    lines.has(keyword) ? readNumber(lines.get(keyword)?.[0], 'term in r²', label) : 0;
  if (type === 'EVENASPH' || type === 'ODDASPHE') return read(type === 'EVENASPH' ? 'PARM 1' : 'PARM 2');
  // The extended types divide r by their second number.
  if (type === 'XASPHERE' || type === 'XOSPHERE')
    return read(type === 'XASPHERE' ? 'XDAT 3' : 'XDAT 4') / (read('XDAT 2') || 1) ** 2;
  return 0;
}

function isAspheric({ lines }: Block, type: string): boolean {
  const hasTerm = ([keyword, [value]]: [string, string[]]): boolean =>
    (keyword === 'CONI' || (type !== 'STANDARD' && keyword.startsWith('PARM'))) && toNumber(value) !== 0;
  return [...lines].some(hasTerm) || (type !== 'STANDARD' && lines.has('XDAT 1'));
}

const typeOf = ({ lines }: Block): string => lines.get('TYPE')?.[0]?.toUpperCase() ?? 'STANDARD';

/** `scale` is the millimetres in the file's unit. */
function readSurface(block: Block, [ior, abbe]: Glass, scale: number): DraftSurface {
  const { label, lines } = block;
  const read = (keyword: string, what: string): number => readNumber(lines.get(keyword)?.[0], what, label);
  const type = typeOf(block);
  if (type !== 'STANDARD' && !ASPHERES.includes(type))
    refuse(`${label} has the type ${describe(type)}, and only spheres on one axis are traced`);
  return {
    ...blankSurface(label),
    radiusMm: scale / (read('CURV', 'curvature') + 2 * squareTermOf(block, type)),
    thicknessMm: scale * read('DISZ', 'thickness'),
    semiDiameterMm: lines.has('DIAM') ? scale * read('DIAM', 'semi-diameter') : 0,
    stop: lines.has('STOP'),
    ior,
    abbe,
  };
}

/** The rest of each line that starts with a keyword, for those that may come more than once. */
const textAfter = (lines: Line[], keyword: RegExp): string =>
  lines.flatMap(({ text }) => (keyword.test(text) ? text.replace(keyword, '') : [])).join('\n');

/** Reads a sequential `.zmx` file. Its first surface is the object, and its last the image. */
export function readZemax(lines: Line[], own: Glasses): Draft {
  const warnings: string[] = [];
  const [{ lines: header }, ...blocks] = splitBlocks(lines, warnings);
  if (/^NS/i.test(header.get('MODE')?.[0] ?? '')) refuse('it is non-sequential');
  const unit = header.get('UNIT')?.[0] ?? 'MM';
  const scale = MILLIMETRES.get(unit.toUpperCase()) ?? refuse(`its unit is ${describe(unit)}`);
  const inner = blocks.slice(1, -1);
  const catalogues = textAfter(lines, /^\s*GCAT\b/i).match(/\S+/g) ?? [];
  const glassOf = createGlassReader(blocks, createGlassFinder(own, catalogues), warnings);
  const all = inner.map((block) => readSurface(block, glassOf(block), scale));

  // A surface in air is only a mark in a drawing, unless its rim was set by hand.
  const surfaces: DraftSurface[] = [];
  all.forEach((surface, i) => {
    const isMark = surface.ior === 1 && (all[i - 1]?.ior ?? 1) === 1 && !surface.stop;
    if (!isMark || (surface.semiDiameterMm && inner[i].lines.get('DIAM')?.[1] === '1')) surfaces.push(surface);
    else if (surfaces.length) surfaces[surfaces.length - 1].thicknessMm += surface.thicknessMm;
  });

  const fields = (header.get('YFLN') ?? header.get('YFLD') ?? []).map((field) => Math.abs(toNumber(field)));
  const field = fields.reduce((most, value) => Math.max(most, value), 0);
  // Fields of type 0 are angles, and those of 2 and 3 are heights in the image.
  const fieldType = header.get('FTYP')?.[0] ?? '0';
  const image = toNumber(blocks.at(-1)?.lines.get('DIAM')?.[0]);
  warnings.push(...aspheric(inner.filter((block) => isAspheric(block, typeOf(block))).map(({ label }) => label)));
  if (toNumber(blocks.at(-1)?.lines.get('MNUM')?.[0]) > 1)
    warnings.push('It has several configurations. The one that was current when it was saved is used.');
  return {
    name: header.get('NAME')?.join(' ') ?? '',
    surfaces,
    focalLengthMm: findStatedFocalLength(textAfter(lines, /^\s*(NAME|NOTE)\b/i)),
    fNumber: toNumber(header.get('FNUM')?.[0]),
    pupilMm: scale * toNumber(header.get('ENPD')?.[0]),
    sensorMm: field && 2 * scale * ('23'.includes(fieldType) ? field : image),
    halfAngleDeg: fieldType === '0' ? field : 0,
    warnings,
  };
}
