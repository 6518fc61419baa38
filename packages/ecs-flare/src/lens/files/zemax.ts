import { describe } from '../../checks/arguments.js';
import {
  aspheric,
  blankSurface,
  type Draft,
  type DraftSurface,
  type Line,
  readNumber,
  refuse,
  toNumber,
} from './draft.js';
import { findGlass, type Glasses } from './glasses.js';

const MILLIMETRES = /* @__PURE__ */ new Map(Object.entries({ MM: 1, CM: 10, IN: 25.4, METER: 1000, M: 1000 }));

/** Types of surface that are a sphere with terms added. */
const ASPHERES = ['EVENASPH', 'ODDASPHE', 'XASPHERE', 'XOSPHERE', 'QED_TYPE'];

/** The lines before the first `SURF`, or those of one surface: each line's fields, by its keyword. */
interface Block {
  label: string;
  lines: Map<string, string[]>;
}

function splitBlocks(lines: Line[]): Block[] {
  const blocks: Block[] = [{ label: 'the header', lines: new Map() }];
  for (const { number, text } of lines) {
    const [first, ...fields] = text.trim().split(/\s+/);
    const keyword = first.toUpperCase();
    if (keyword === 'SURF') {
      if (toNumber(fields[0]) !== blocks.length - 1)
        refuse(`line ${number} starts surface ${describe(fields[0])}, but surface ${blocks.length - 1} must come next`);
      blocks.push({ label: `surface ${fields[0]} (line ${number})`, lines: new Map() });
    } else blocks[blocks.length - 1].lines.set(keyword === 'PARM' ? `PARM ${fields.shift()}` : keyword, fields);
  }
  return blocks;
}

function glassOf(blocks: Block[], index: number, own: Glasses): readonly [number, number] {
  const { label, lines } = blocks[index];
  const [name, solve, source, ior, abbe] = lines.get('GLAS') ?? [];
  if (!name || /^(AIR|VACUUM)$/i.test(name)) return [1, 0];
  if (name.toUpperCase() === 'MIRROR') refuse(`${label} is a mirror, and only lenses are traced`);
  // A pickup takes the glass of an earlier surface.
  if (solve === '2' && blocks[+source]?.lines.has('GLAS') && +source < index) return glassOf(blocks, +source, own);
  if (name === '___BLANK' || solve === '1')
    return [readNumber(ior, 'index', label), readNumber(abbe, 'Abbe number', label)];
  // The numbers after a glass's name are often placeholders, so they are never believed.
  return (
    findGlass(name, own) ??
    refuse(
      `${label} has the unknown glass ${describe(name)}. State it as "GLAS ___BLANK 1 0 INDEX ABBE", or in the option "glasses"`,
    )
  );
}

function isAspheric({ lines }: Block, type: string): boolean {
  const hasTerm = ([keyword, [value]]: [string, string[]]): boolean =>
    (keyword === 'CONI' || (type !== 'STANDARD' && keyword.startsWith('PARM'))) && toNumber(value) !== 0;
  return [...lines].some(hasTerm) || (type !== 'STANDARD' && lines.has('XDAT'));
}

const typeOf = ({ lines }: Block): string => lines.get('TYPE')?.[0]?.toUpperCase() ?? 'STANDARD';

function readSurface(blocks: Block[], index: number, scale: number, own: Glasses): DraftSurface {
  const { label, lines } = blocks[index];
  const read = (keyword: string, what: string): number => readNumber(lines.get(keyword)?.[0], what, label);
  const type = typeOf(blocks[index]);
  const [ior, abbe] = glassOf(blocks, index, own);
  if (type !== 'STANDARD' && !ASPHERES.includes(type))
    refuse(`${label} has the type ${describe(type)}, and only spheres on one axis are traced`);
  // An even asphere's first term is one in r², and so is part of the curvature.
  const extra = type === 'EVENASPH' && lines.has('PARM 1') ? 2 * read('PARM 1', 'first term') : 0;
  return {
    ...blankSurface(label),
    radiusMm: scale / (read('CURV', 'curvature') + extra),
    thicknessMm: scale * read('DISZ', 'thickness'),
    semiDiameterMm: lines.has('DIAM') ? scale * read('DIAM', 'semi-diameter') : 0,
    stop: lines.has('STOP'),
    ior,
    abbe,
  };
}

/** Reads a sequential `.zmx` file. Its first surface is the object, and its last the image. */
export function readZemax(lines: Line[], own: Glasses): Draft {
  const [{ lines: header }, ...blocks] = splitBlocks(lines);
  if (/^NS/i.test(header.get('MODE')?.[0] ?? '')) refuse('it is non-sequential');
  const unit = header.get('UNIT')?.[0] ?? 'MM';
  const scale = MILLIMETRES.get(unit.toUpperCase()) ?? refuse(`its unit is ${describe(unit)}`);
  const inner = blocks.slice(1, -1);
  const all = inner.map((_, i) => readSurface(blocks, i + 1, scale, own));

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
  const warnings = aspheric(inner.filter((block) => isAspheric(block, typeOf(block))).map(({ label }) => label));
  if (toNumber(blocks.at(-1)?.lines.get('MNUM')?.[0]) > 1)
    warnings.push('It has several configurations. The one that was current when it was saved is used.');
  return {
    name: header.get('NAME')?.join(' ') ?? '',
    surfaces,
    fNumber: toNumber(header.get('FNUM')?.[0]),
    sensorMm: field && 2 * scale * ('23'.includes(fieldType) ? field : image),
    halfAngleDeg: fieldType === '0' ? field : 0,
    warnings,
  };
}
