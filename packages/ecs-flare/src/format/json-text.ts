import { describe } from '../checks/arguments.js';
import { lineAt, scanJson } from './json-scan.js';

// Node and browsers both have it, and this package compiles without the types of either.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

/** Reads UTF-8 or UTF-16. Other bytes are read in the encoding `fallback`, and without that are an error. */
export function decode(bytes: Uint8Array, what: string, fallback?: string): string {
  // Our files start with an ASCII character, so a zero beside it marks UTF-16 that has no byte-order mark.
  const [first, second] = bytes;
  const encoding =
    first === 0xff || (first && second === 0) ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (fallback && encoding === 'utf-8') return new TextDecoder(fallback, { fatal: false }).decode(bytes);
    throw new SyntaxError(`ecs-flare: ${what} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
}

function parseText(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)$/.exec(message);
    const line = position ? ` (line ${lineAt(text, +position[1])})` : '';
    throw new SyntaxError(`ecs-flare: ${what} is not valid JSON: ${message.replace(/\s+/g, ' ')}${line}.`);
  }
}

/**
 * Parses JSON as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. It refuses a
 * key that an object has twice, absurd nesting, and more than `maxParts` keys, lists and objects in all.
 */
export function parseJson(source: string | Uint8Array, what: string, maxParts = Infinity): unknown {
  const text = (typeof source === 'string' ? source : decode(source, what)).replace(/^\uFEFF+/, '');
  if (!text.trim()) throw new SyntaxError(`ecs-flare: ${what} is empty.`);
  const repeat = scanJson(text, what, maxParts);
  // A lost brace also makes keys repeat, so a syntax error goes first.
  const value = parseText(text, what);
  if (!repeat) return value;
  const [first, second] = [lineAt(text, repeat.first), lineAt(text, repeat.second)];
  const lines = first === second ? `line ${first}` : `line ${first} and line ${second}`;
  throw new SyntaxError(
    `ecs-flare: ${what} has the key ${describe(repeat.key)} twice in one object, on ${lines}. Remove the duplicate.`,
  );
}
