import { describe } from '../../checks/arguments.js';
import { type LensSurface, MAX_LENS_SURFACES } from '../../format/definition.js';

/** A surface as a file states it. A `semiDiameterMm` of 0 means that the file gives none. */
export type DraftSurface = { -readonly [Key in keyof LensSurface]-?: LensSurface[Key] } & {
  /** What the file calls it, for messages, such as `surface 3 (line 41)`. */
  label: string;
};

/** What a reader makes of a file, before the checks that all formats share. */
export interface Draft {
  name: string;
  surfaces: DraftSurface[];
  /** As the file states them. */
  focalLengthMm?: number;
  fNumber?: number;
  /** The entrance pupil's diameter. */
  pupilMm?: number;
  /** The frame's diagonal, or the angle from the axis to its corner. */
  sensorMm?: number;
  halfAngleDeg?: number;
  /** True if the sensor is meant to be where it is, in focus or not. */
  keepsSensor?: boolean;
  warnings: string[];
}

/** A line of a file, with its number from 1. */
export interface Line {
  number: number;
  text: string;
}

/** Throws the error for a file that cannot be used. */
export function refuse(cause: string): never {
  throw new RangeError(`ecs-flare: the lens file cannot be used: ${cause}.`);
}

/** Throws for a number of surfaces that no lens may have. */
export function checkCount(count: number): void {
  if (count < 2 || count > MAX_LENS_SURFACES)
    refuse(`it has ${count} surfaces, but must have 2 to ${MAX_LENS_SURFACES}`);
}

/** The millimetres in each unit of length, by its name in capitals. */
export const MILLIMETRES = /* @__PURE__ */ new Map(Object.entries({ MM: 1, CM: 10, IN: 25.4, METER: 1000, M: 1000 }));

/** Where a comment starts. A spreadsheet writes its errors with the same sign, and a row with one must not vanish. */
export const COMMENT = /#(?!N\/A|REF!|DIV\/0!|VALUE!|NAME\?|NUM!)/;

/** A flat surface in air. */
export const blankSurface = (label: string): DraftSurface => ({
  label,
  radiusMm: 0,
  thicknessMm: 0,
  ior: 1,
  abbe: 0,
  semiDiameterMm: 0,
  stop: false,
});

/** The number in a field, or NaN. Unlike `Number`, it takes no empty text and no hexadecimal. */
export function toNumber(field = ''): number {
  const text = field.replace(/[−–]/g, '-');
  if (/^[-+]?(inf(inity)?|∞)$/i.test(text)) return Infinity;
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

/** The number in a field. `what` and `where` are for the error. */
export function readNumber(field: string | undefined, what: string, where: string): number {
  const value = toNumber(field);
  if (!Number.isNaN(value)) return value;
  if (!field) refuse(`${where} has no ${what}`);
  const hint = field.includes(',') ? ', with a point for decimals and no commas' : '';
  return refuse(`the ${what} of ${where} is ${describe(field)}, but must be a number${hint}`);
}

/** The warning for some surfaces that are not spheres. */
export const aspheric = (labels: string[]): string[] =>
  labels.length
    ? [`${labels.join(', ')}: aspheric, but traced as spherical. The ghosts differ from those of the real lens.`]
    : [];
