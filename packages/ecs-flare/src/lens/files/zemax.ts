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
import { createGlassFinder, type Glass, type Glasses, type Match } from './glasses.js';
import { findStatedFocalLength } from './stated-focal-length.js';

/** Types of surface that are a sphere with terms added. */
const ASPHERES = ['EVENASPH', 'ODDASPHE', 'XASPHERE', 'XOSPHERE', 'QED_TYPE'];

/** More than any lens has, with its marks in air. */
const MAX_BLOCKS = 1000;

/** What Zemax writes beside the name of a glass that it has not looked up. */
const PLACEHOLDER_INDEX = 1.5;

/** The lines before the first `SURF`, or those of one surface: each line's fields, by its keyword. */
interface Block {
  /** The surface's own; -1 for the header. */
  number: number;
  label: string;
  lines: Map<string, string[]>;
}

/** What reading a file's surfaces needs, and adds to. */
interface Reading {
  /** Millimetres in the file's unit. */
  scale: number;
  findGlass: ReturnType<typeof createGlassFinder>;
  /** The glasses so far, by their surfaces' numbers. */
  glasses: Map<number, Glass>;
  warnings: string[];
}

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

/** The glass of a name. The numbers that are `stated` beside it may be stale, so they count only where the name is not enough. */
function lookUp(label: string, name: string, stated: Glass | undefined, { findGlass, warnings }: Reading): Glass {
  const matches = findGlass(name);
  const isNear = ({ glass }: Match, tolerance: number): boolean =>
    !stated || Math.abs(glass[0] - stated[0]) <= tolerance;
  const confirmed = stated && matches.find((match) => isNear(match, 0.001));
  if (confirmed) return confirmed.glass;
  const [first] = matches;
  const about = `${label}: the glass ${describe(name)}`;
  if (first && !(first.doubtfulMaker && stated)) {
    const { glass, doubtfulMaker } = first;
    if (doubtfulMaker)
      warnings.push(
        `${about} is taken from ${doubtfulMaker.toUpperCase()}, which GCAT does not name. Its index is ${glass[0]}.`,
      );
    if (!isNear(first, 0.005))
      warnings.push(`${about} has the index ${glass[0]}, which is used. The file states ${stated?.[0]}.`);
    return glass;
  }
  if (!stated)
    refuse(
      `${label} has the unknown glass ${describe(name)}. State it as "GLAS ___BLANK 1 0 INDEX ABBE", or in the option "glasses"`,
    );
  warnings.push(`${about} is unknown, so the numbers beside it are used, ${stated.join(' and ')}. They may be stale.`);
  return stated;
}

function glassOf({ label, lines }: Block, reading: Reading): Glass {
  const [name, solve, source, ior, abbe] = lines.get('GLAS') ?? [];
  if (!name || /^(AIR|VACUUM)$/i.test(name)) return [1, 0];
  if (name.toUpperCase() === 'MIRROR') refuse(`${label} is a mirror, and only lenses are traced`);
  // A pickup takes the glass of an earlier surface.
  const picked = solve === '2' && reading.glasses.get(+source);
  if (picked) return picked;
  if (name === '___BLANK' || solve === '1')
    return [readNumber(ior, 'index', label), readNumber(abbe, 'Abbe number', label)];
  const isStated = toNumber(ior) > 1 && toNumber(ior) !== PLACEHOLDER_INDEX && toNumber(abbe) > 0;
  return lookUp(label, name, isStated ? [toNumber(ior), toNumber(abbe)] : undefined, reading);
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

function readSurface(block: Block, reading: Reading): DraftSurface {
  const { label, lines } = block;
  const { scale } = reading;
  const read = (keyword: string, what: string): number => readNumber(lines.get(keyword)?.[0], what, label);
  const type = typeOf(block);
  const [ior, abbe] = glassOf(block, reading);
  if (lines.has('GLAS')) reading.glasses.set(block.number, [ior, abbe]);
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
  const reading = { scale, findGlass: createGlassFinder(own, catalogues), glasses: new Map(), warnings };
  const all = inner.map((block) => readSurface(block, reading));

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
