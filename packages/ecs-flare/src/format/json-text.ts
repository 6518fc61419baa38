import { describe } from '../checks/arguments.js';
import { lineAt, scanJson } from './json-scan.js';
import { textOf } from './text.js';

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
 * Parses JSON from text or bytes, with any line ends. It refuses a key that an object has twice, absurd nesting, and more
 * than `maxParts` keys, lists and objects in all.
 */
export function parseJson(source: string | Uint8Array, what: string, maxParts = Infinity): unknown {
  const text = textOf(source).replace(/^\uFEFF+/, '');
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
