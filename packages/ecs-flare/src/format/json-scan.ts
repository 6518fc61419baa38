// Finds what JSON.parse does not report: it keeps the last of two equal keys, and builds whatever the text holds.

/** Our own formats nest 6 deep. The rest is room for what an engine's files carry. */
const MAX_DEPTH = 256;

/** Just above the 1.84 million empty meshes that the largest scene file has room to name. */
const MAX_OBJECT_KEYS = 1_900_000;

/** A key that one object has twice, and where in the text each starts. */
export interface RepeatedKey {
  key: string;
  first: number;
  second: number;
}

/** The line, from 1, of a place in the text. */
export function lineAt(text: string, position: number): number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(text) && lineEnd.lastIndex <= position) line++;
  return line;
}

/** The place just past the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let slashes = 0;
    while (text[quote - slashes - 1] === '\\') slashes++;
    if (slashes % 2 === 0) return quote + 1;
  }
  return text.length;
}

/** Compares the keys that start at `starts[from]` and after. It throws for a key with a wrong escape. */
function findRepeat(text: string, starts: number[], from: number): RepeatedKey | undefined {
  const seen = new Map<string, number>();
  for (let i = from; i < starts.length; i++) {
    const written = text.slice(starts[i] + 1, endOfString(text, starts[i]) - 1);
    const key: string = written.includes('\\') ? JSON.parse(`"${written}"`) : written;
    const first = seen.get(key);
    if (first !== undefined) return { key, first, second: starts[i] };
    seen.set(key, starts[i]);
  }
  return undefined;
}

/**
 * Throws if the text nests too deep or has too many parts, and else returns a repeated key if there is one. The text
 * need not be valid JSON, but the result means something only if it is.
 */
export function scanJson(text: string, what: string, maxParts: number): RepeatedKey | undefined {
  // The search steps over numbers far faster than a loop over characters would.
  const mark = /["[\]{}:]/g;
  /** Where each key of each open object starts. They are compared when it closes, so too many cost only a count. */
  const keyStarts: number[] = [];
  /** For each open bracket, the length of `keyStarts` before it. */
  const open: number[] = [];
  const refuse = (cause: string): never => {
    throw new RangeError(`ecs-flare: ${what} ${cause} (line ${lineAt(text, mark.lastIndex - 1)}).`);
  };
  let repeat: RepeatedKey | undefined;
  let stringStart = -1;
  let parts = 0;
  while (mark.test(text)) {
    const at = mark.lastIndex - 1;
    const sign = text[at];
    if (sign === '"') {
      stringStart = at;
      mark.lastIndex = endOfString(text, at);
      continue;
    }
    // Each early return is at or past a syntax error, where JSON.parse stops too and says more.
    if (sign === '}' || sign === ']') {
      const from = open.pop();
      if (from === undefined) return undefined;
      try {
        if (keyStarts.length - from > 1) repeat ??= findRepeat(text, keyStarts, from);
      } catch {
        return undefined;
      }
      while (keyStarts.length > from) keyStarts.pop();
    } else if (++parts > maxParts) refuse(`has too many keys, lists and objects: the limit is ${maxParts}`);
    else if (sign !== ':') {
      if (open.push(keyStarts.length) > MAX_DEPTH) refuse(`is nested too deep: the limit is ${MAX_DEPTH} brackets`);
    } else if (stringStart < 0 || !open.length) return undefined;
    else if (keyStarts.push(stringStart) - open[open.length - 1] > MAX_OBJECT_KEYS) {
      refuse(`has too many keys in one object: the limit is ${MAX_OBJECT_KEYS}`);
    }
    stringStart = -1;
  }
  return repeat;
}
