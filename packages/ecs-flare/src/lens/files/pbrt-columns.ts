import { refuse, toNumber } from './draft.js';

/** What a field of a row may hold. */
export type Column = 'radius' | 'thickness' | 'index' | 'diameter' | 'Abbe number';

/** The columns of a file's rows, by what follows the surface. They differ where air's Abbe number is left out. */
export interface Layout {
  glass: readonly Column[];
  air: readonly Column[];
}

/** The columns of pbrt's own files. */
export const PLAIN_COLUMNS: readonly Column[] = ['radius', 'thickness', 'index', 'diameter'];

const ABBE_FIRST: readonly Column[] = ['radius', 'thickness', 'index', 'Abbe number', 'diameter'];
const ABBE_LAST: readonly Column[] = [...PLAIN_COLUMNS, 'Abbe number'];

/** The two columns that hold the diameters and the Abbe numbers, in either order. */
const IN_QUESTION = [3, 4];

/** The two faces of a glass seldom differ in diameter by more than this factor. */
const DIAMETER_STEP = 1.3;

/** How a column changes from a glass's row to the next row, as the mean of the factors' logarithms. */
function stepOf(rows: number[][], column: number): number {
  const steps = rows.flatMap((row, i) => {
    const next = rows[i + 1];
    return row[2] > 1 && next ? Math.abs(Math.log(row[column] / (next[column] ?? next[3]))) : [];
  });
  return steps.reduce((sum, step) => sum + step, 0) / steps.length;
}

/** Whether the Abbe numbers follow the diameters. Undefined if nothing in the file tells. */
function isAbbeLast(rows: number[][], lines: string[]): boolean | undefined {
  // Air's Abbe number is mostly written as 0, which no diameter is.
  const [fourthZeros, fifthZeros] = IN_QUESTION.map((column) => rows.filter((row) => row[column] === 0).length);
  if (fourthZeros !== fifthZeros) return fifthZeros > fourthZeros;
  for (const line of lines) {
    const [radius, abbe, diameter] = [/\brad/i, /\b(abbe|v[-_]?(d|no|num)?\b)/i, /\b(dia|ap)/i].map((word) =>
      line.search(word),
    );
    if (radius >= 0 && abbe > radius && diameter > radius) return abbe > diameter;
  }
  const [fourthStep, fifthStep] = IN_QUESTION.map((column) => stepOf(rows, column));
  const [least, most] = [Math.min(fourthStep, fifthStep), Math.max(fourthStep, fifthStep)];
  return most > Math.log(DIAMETER_STEP) && most > 2 * least ? fifthStep === most : undefined;
}

/** The columns of a file, from its rows' fields. One of its `lines` may be a heading that names them. */
export function findLayout(rows: string[][], lines: string[]): Layout {
  const numbers = rows.map((fields) => fields.map((field) => toNumber(field)));
  const isLong = (row: number[]): boolean => row.length === ABBE_LAST.length;
  const [inGlass, inAir] = [numbers.filter((row) => row[2] > 1), numbers.filter((row) => row[2] <= 1)];
  // Most rows decide, so that an error names the one that has a field too many or too few.
  const deciding = inAir.some(isLong) ? numbers : inGlass;
  if (deciding.filter(isLong).length * 2 <= deciding.length) return { glass: PLAIN_COLUMNS, air: PLAIN_COLUMNS };
  const isLast = isAbbeLast(numbers, lines);
  // A field that is no number is the likelier cause, and the row's reader names it.
  if (isLast === undefined && !numbers.flat().includes(NaN))
    refuse(
      "it is not clear which of the fourth and fifth columns has the diameters, and which the Abbe numbers. Write air's Abbe number as 0",
    );
  const glass = isLast ? ABBE_LAST : ABBE_FIRST;
  return { glass, air: inAir.some(isLong) ? glass : PLAIN_COLUMNS };
}
