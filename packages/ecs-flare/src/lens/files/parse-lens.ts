import { checkOptions, checkThat, integerIn, numbers, reject } from '../../checks/arguments.js';
import type { LensElement } from '../../format/definition.js';
import { textOf } from '../../format/text.js';
import { pairsOf } from '../prescription.js';
import { type Draft, refuse } from './draft.js';
import { readLensJson } from './lens-json.js';
import { mend } from './mend.js';
import { readOpticalBench } from './optical-bench.js';
import { readPbrt } from './pbrt.js';
import { readZemax } from './zemax.js';

/** The largest lens file, in bytes: 2 MiB. */
export const MAX_LENS_FILE_BYTES = 2097152;

/** Options of `parseLens`. */
export interface ParseLensOptions {
  /** Glasses of a Zemax file that we do not know: by name, the index at 587.56 nm and the Abbe number. Default none. */
  glasses?: Readonly<Record<string, readonly [ior: number, abbe: number]>>;
  /** Which setting of zoom or focus to take from a file of Optical Bench, from 0. Default 0. */
  setting?: number;
}

/** A lens element with the fields that each lens file gives. */
type ParsedLensElement = LensElement & Required<Pick<LensElement, 'surfaces' | 'fNumber' | 'sensorMm'>>;

/** What `parseLens` makes of a file. */
export interface LensFile {
  /** A `LensElement` for a flare, with `surfaces`, `sensorMm`, and the `fNumber` of the open iris. Add your own `fNumber`. */
  readonly element: ParsedLensElement;
  /** Millimetres, computed from the surfaces at 587.56 nm. */
  readonly focalLengthMm: number;
  /** How many ghosts the lens has: one for each two surfaces that reflect. */
  readonly ghostCount: number;
  /** What was estimated or left out, such as an asphere's terms, as sentences. */
  readonly warnings: readonly string[];
}

function readDraft(text: string, { glasses = {}, setting = 0 }: ParseLensOptions): Draft {
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((line, i) => ({ number: i + 1, text: line }))
    .filter((line) => line.text.trim());
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line.text));
  if (!lines.length) refuse('it is empty');
  if (text.trimStart().startsWith('{')) return readLensJson(text);
  if (has(/^\s*"?\[lens data\]/i)) return readOpticalBench(lines, setting);
  if (has(/^\s*(SURF|VERS|MODE)\s/)) return readZemax(lines, glasses);
  if (has(/^[\s"]*[-+]?[\d.]+(e[-+]?\d+)?[\s,;"]/i)) return readPbrt(lines);
  return refuse(
    'it is none of Zemax .zmx, pbrt .dat, Optical Bench .txt and .lens.json, in UTF-8 or in UTF-16 with a byte-order mark',
  );
}

/**
 * Reads a lens from the text or the bytes of a Zemax `.zmx`, a pbrt `.dat`, an Optical Bench `.txt` or a `.lens.json`, and
 * tells them apart by what they hold. It throws an error that names the surface at fault.
 */
export function parseLens(file: string | Uint8Array | ArrayBuffer, options: ParseLensOptions = {}): LensFile {
  const source = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) reject('the lens file', source, 'text or bytes');
  if (source.length > MAX_LENS_FILE_BYTES)
    reject("the lens file's size", source.length, `at most ${MAX_LENS_FILE_BYTES} bytes`);
  checkOptions('parseLens', options, {
    glasses: checkThat(
      'an object such as { SF5: [1.6727, 32.2] }',
      (glasses) => glasses && typeof glasses === 'object',
    ),
    setting: integerIn(0, 99),
  });
  for (const [name, glass] of Object.entries(options.glasses ?? {})) numbers(2)(glass, `parseLens.glasses.${name}`);

  // DOS ends a text file with the character 26.
  const draft = readDraft(textOf(source).replaceAll('\uFEFF', '').replaceAll('\x1a', ''), options);
  const { focalLengthMm, fNumber, sensorMm } = mend(draft);
  const surfaces = draft.surfaces.map(({ radiusMm, thicknessMm, ior, abbe, semiDiameterMm, stop }) => ({
    radiusMm,
    thicknessMm,
    ...(ior > 1 && { ior, abbe }),
    semiDiameterMm,
    ...(stop && { stop }),
  }));
  return {
    element: { kind: 'lens', name: draft.name.slice(0, 200), fNumber, sensorMm, surfaces },
    focalLengthMm,
    ghostCount: pairsOf(draft.surfaces).length,
    warnings: draft.warnings,
  };
}
