// Node and browsers both have it, and this package compiles without the types of either.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

function decode(bytes: Uint8Array, what: string): string {
  // JSON starts with an ASCII character, so a zero beside it marks UTF-16 that has no byte-order mark.
  const [first, second] = bytes;
  const encoding =
    first === 0xff || (first && second === 0) ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new SyntaxError(`ecs-flare: ${what} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
}

/** Parses JSON as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. */
export function parseJson(source: string | Uint8Array, what: string): unknown {
  const text = (typeof source === 'string' ? source : decode(source, what)).replace(/^\uFEFF+/, '');
  if (!text.trim()) throw new SyntaxError(`ecs-flare: ${what} is empty.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)$/.exec(message);
    const line = position ? ` (line ${text.slice(0, +position[1]).split(/\r\n?|\n/).length})` : '';
    throw new SyntaxError(`ecs-flare: ${what} is not valid JSON: ${message.replace(/\s+/g, ' ')}${line}.`);
  }
}
