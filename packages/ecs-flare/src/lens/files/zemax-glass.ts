// A surface's line is `GLAS name solve source index abbe`, four more numbers, and then the offsets of index and Abbe number.
import { describe } from '../../checks/arguments.js';
import { readNumber, refuse, toNumber } from './draft.js';
import type { Glass, GlassFinder, Match } from './glasses.js';

/** The lines before the first `SURF`, or those of one surface: each line's fields, by its keyword. */
export interface Block {
  /** The surface's own; -1 for the header. */
  number: number;
  label: string;
  lines: Map<string, string[]>;
}

/** How a glass comes about, unless it is just looked up: from its numbers, from another surface, or as a named one with offsets. */
const SOLVE = { model: '1', pickup: '2', offset: '4' };

/** What Zemax writes for a glass with no name. */
const NO_NAME = '___BLANK';

/** What Zemax writes beside the name of a glass that it has not looked up. */
const PLACEHOLDER_INDEX = 1.5;

const fieldsOf = ({ lines }: Block): string[] => lines.get('GLAS') ?? [];

const isAir = (name = ''): boolean => /^(AIR|VACUUM|)$/i.test(name);

/** The index and Abbe number on a surface's line, unless they are placeholders. */
function statedGlassOf(block: Block): Glass | undefined {
  const [ior, abbe] = fieldsOf(block).slice(3).map(toNumber);
  return ior > 1 && ior !== PLACEHOLDER_INDEX && abbe > 0 ? [ior, abbe] : undefined;
}

/** The surface that states a surface's glass: itself, or the one at the end of its pickups, which may lie before or behind it. */
function sourceOf(block: Block, blocks: readonly Block[], warnings: string[]): Block {
  const passed = new Set<Block>();
  let current = block;
  while (fieldsOf(current)[1] === SOLVE.pickup) {
    passed.add(current);
    const [name, , number] = fieldsOf(current);
    const isNamed = name !== NO_NAME;
    const source = blocks.find((other) => other.number === toNumber(number));
    if (source && !passed.has(source) && !(isNamed && isAir(fieldsOf(source)[0]))) {
      current = source;
      continue;
    }
    // Zemax also writes the glass that it last picked up, so a broken pickup may still tell it.
    const fault = `${current.label} picks up the glass of surface ${number}, which ${source ? 'has none of its own' : 'the file lacks'}`;
    if (!isNamed && !statedGlassOf(current)) refuse(fault);
    warnings.push(`${fault}. The glass on its own line is used.`);
    break;
  }
  return current;
}

/** Picks among the glasses of a name. The numbers that are `stated` beside it may be stale, so they count only where the name is not enough. */
function choose(about: string, matches: Match[], stated: Glass | undefined, warnings: string[]): Glass | undefined {
  const isNear = ({ glass }: Match, tolerance: number): boolean =>
    !stated || Math.abs(glass[0] - stated[0]) <= tolerance;
  const confirmed = stated && matches.find((match) => isNear(match, 0.001));
  if (confirmed) return confirmed.glass;
  const [first] = matches;
  if (!first || (stated && (first.doubtfulMaker || first.beforeMoulding))) {
    if (stated)
      warnings.push(
        `${about} is unknown, so the numbers beside it are used, ${stated.join(' and ')}. They may be stale.`,
      );
    return stated;
  }
  const { glass, doubtfulMaker, beforeMoulding } = first;
  if (doubtfulMaker)
    warnings.push(
      `${about} is taken from ${doubtfulMaker.toUpperCase()}, which GCAT does not name. Its index is ${glass[0]}.`,
    );
  if (beforeMoulding)
    warnings.push(
      `${about} is taken for ${beforeMoulding}, with the index ${glass[0]}. Moulding lowers that by a few thousandths.`,
    );
  if (!isNear(first, 0.005))
    warnings.push(`${about} has the index ${glass[0]}, which is used. The file states ${stated?.[0]}.`);
  return glass;
}

/** The glass of a surface that is no pickup. */
function readGlass(block: Block, findGlass: GlassFinder, warnings: string[]): Glass {
  const { label } = block;
  const [name, solve, , ior, abbe, ...rest] = fieldsOf(block);
  if (isAir(name)) return [1, 0];
  if (name.toUpperCase() === 'MIRROR') refuse(`${label} is a mirror, and only lenses are traced`);
  const glass: Glass | undefined =
    name === NO_NAME || solve === SOLVE.model
      ? [readNumber(ior, 'index', label), readNumber(abbe, 'Abbe number', label)]
      : choose(`${label}: the glass ${describe(name)}`, findGlass(name), statedGlassOf(block), warnings);
  if (!glass)
    refuse(
      `${label} has the unknown glass ${describe(name)}. State it as "GLAS ___BLANK 1 0 INDEX ABBE", or in the option "glasses"`,
    );
  // Under any other solve the offsets are left over, and do not count.
  if (solve !== SOLVE.offset) return glass;
  const where = `the glass of ${label}`;
  return [
    glass[0] + readNumber(rest[4], 'index offset', where),
    glass[1] + readNumber(rest[5], 'Abbe number offset', where),
  ];
}

/** Returns what gives the glass behind each of a file's surfaces, and adds to `warnings` once for each glass in doubt. */
export function createGlassReader(
  blocks: readonly Block[],
  findGlass: GlassFinder,
  warnings: string[],
): (block: Block) => Glass {
  const known = new Map<Block, Glass>();
  return (block) => {
    const source = sourceOf(block, blocks, warnings);
    const glass = known.get(source) ?? readGlass(source, findGlass, warnings);
    known.set(source, glass);
    return glass;
  };
}
