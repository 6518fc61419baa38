import { reject } from '../checks/arguments.js';
import type { FlareDefinition, FlareInput } from './definition.js';
import { parseJson } from './json-text.js';
import { validateFlare } from './validate.js';

/** The largest flare file, in bytes: 32 MiB. */
export const MAX_FLARE_FILE_BYTES = 33554432;

/** Keys, lists and objects together. A flare has under 7,000, and a lens adds at most 2,500. */
const MAX_PARTS = 100_000;

function checkLength(length: number): void {
  if (length > MAX_FLARE_FILE_BYTES) reject("the flare file's size", length, `at most ${MAX_FLARE_FILE_BYTES} bytes`);
}

/** Reads a flare file from its text or its bytes, and expands its shorthands. It throws an error that names the wrong field. */
export function parseFlare(file: string | Uint8Array | ArrayBuffer): FlareDefinition {
  const source = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    reject('the flare file', source, 'text or bytes; validateFlare takes an object');
  }
  checkLength(source.length);
  return validateFlare(parseJson(source, 'the flare file', MAX_PARTS));
}

/** Writes a flare as the text of a file, with its shorthands expanded. `parseFlare` gives back an equal flare. */
export function serializeFlare(flare: FlareInput): string {
  const spread = JSON.stringify(validateFlare(flare), null, 2);
  // A line break cannot occur inside a JSON string, so this only meets real lists of numbers.
  const text = `${spread.replace(/\[\n[-+\d.e,\s]+\]/g, (numbers) => numbers.replace(/\s+/g, '').replace(/,/g, ', '))}\n`;
  checkLength(text.length);
  return text;
}
