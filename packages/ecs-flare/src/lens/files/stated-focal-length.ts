import { MILLIMETRES } from './draft.js';

/** A focal length that is further than this part from the stated one does not agree with it. */
const TOLERANCE = 0.02;

/** How people write it, with the number and its unit as groups. A lens that was scaled has its first length too, so that comes first. */
const PHRASES = [
  /scaled to (\d+(?:\.\d+)?) ?(mm|cm|in)/i,
  /(?<!back |front |rear )(?:focal length|\bEF?FL)(?: ?\(mm\)| of| is)?[ \t:=]{1,9}(\d+(?:\.\d+)?) ?(mm|cm|in(?=ch))?/i,
  /\bf ?= ?(\d+(?:\.\d+)?) ?(mm|cm)/i,
];

/** The focal length in millimetres that some free text states, such as "EFL=254mm". 0 if it states none. */
export function findStatedFocalLength(text: string): number {
  const [, length = 0, unit = 'mm'] = PHRASES.map((phrase) => phrase.exec(text)).find(Boolean) ?? [];
  return Number((+length * (MILLIMETRES.get(unit.toUpperCase()) ?? 1)).toPrecision(12));
}

/** Whether a focal length is the one that a file states. */
export const isAsStated = (focalLengthMm: number, statedMm: number): boolean =>
  Math.abs(focalLengthMm / statedMm - 1) <= TOLERANCE;
