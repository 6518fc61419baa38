import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

/** The letters of short names, those that are most frequent in code first, since they compress best. */
export const LETTERS: string[] = [...'etrnoisaclufmpdhgybvxwkjqzETRNOISACLUFMPDHGYBVXWKJQZ'];

const TYPE = String.raw`(?:void|float|u?int|bool|[iu]?vec\d|mat\d(?:x\d)?|u?sampler2D)`;
const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;

/** A function: its return type and name, then all up to the brace that closes it at the start of a line. */
const FUNCTION = /^(\w+ \w+)(\([\s\S]*?^\})/gm;
const DECLARATION = new RegExp(String.raw`\b(?:${TYPE}|struct|[A-Z][a-z]\w*) (\w+(?:,\s+\w+(?=[,;]))*)`, 'g');
const WORD = /\b[A-Za-z]\w*/g;
const SWIZZLE = /^([xyzw]{1,4}|[rgba]{1,4})$/;

/** A variable's declaration that starts a statement, and the type of the next one if that is the same. */
const SAME_TYPE = new RegExp(String.raw`(?<=^|[;{}])(((?:uniform )?${TYPE} )[^;{}]+);\2(?=\w+[=;,[])`);

const declaredIn = (code: string): string[] =>
  [...code.matchAll(DECLARATION)].flatMap(([, names]) => names.split(/,\s+/));

/** What some shaders declare outside their functions, with how often each name is written. */
export function countGlobals(sources: string[]): Map<string, number> {
  const code = sources.join('\n').replace(COMMENT, '');
  const counts = new Map(declaredIn(code.replace(FUNCTION, '$1()')).map((name) => [name, 0]));
  for (const [word] of code.matchAll(WORD)) if (counts.has(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return new Map([...counts].filter(([name]) => name !== 'main' && !SWIZZLE.test(name)));
}

/** Gives a function's parameters and variables one-letter names. One must not shadow a global that it also uses. */
function renameInFunction(code: string, globals: Map<string, string>): string {
  const locals = [...new Set(declaredIn(code))];
  const rename = (names: string[]): string =>
    code.replace(WORD, (word, at: number) => {
      const local = code[at - 1] === '.' || code[at + word.length] === '(' ? -1 : locals.indexOf(word);
      return local < 0 ? (globals.get(word) ?? word) : (names[local] ?? '');
    });
  const others = rename([]);
  const free = LETTERS.filter((letter) => !new RegExp(`(?<![.\\w])${letter}\\b`).test(others));
  if (locals.length > free.length) throw new Error(`This GLSL function has too many variables: ${code}`);
  return rename(free);
}

function squeeze(statements: string): string {
  let code = statements
    .replace(/\s+/g, ' ')
    // "a - -b" and "a + +b" keep their space, or they would read as -- and ++.
    .replace(/([+-]) (?=\1)/g, '$1\t')
    .replace(/ ?([-+*/%=<>!&|^?:;,(){}[\]]) ?/g, '$1')
    .replace(/\b(\d+\.)0\b/g, '$1')
    .replace(/\b0(\.\d)/g, '$1')
    .trim();
  while (SAME_TYPE.test(code)) code = code.replace(SAME_TYPE, '$1,');
  return code;
}

/** Drops comments and spare white space from GLSL, shortens local names, and renames the given `globals`. */
export function minifyGlsl(source: string, globals: Map<string, string> = new Map()): string {
  return source
    .replace(COMMENT, '')
    .split(FUNCTION)
    .map((part, index) =>
      index % 3 === 2 ? renameInFunction(part, globals) : part.replace(WORD, (word) => globals.get(word) ?? word),
    )
    .join('')
    .split(/^[ \t]*(#.*)$/m)
    .map((part, index) => (index % 2 ? `\n${part.trim().replace(/ ?([|&]+) ?/g, '$1')}\n` : squeeze(part)))
    .join('')
    .replace(/\n+/g, '\n');
}

/** Lets esbuild import a `.glsl` file as a minified string, with the given `globals` renamed. */
export const glslPlugin = (globals?: Map<string, string>): Plugin => ({
  name: 'glsl',
  setup(build): void {
    build.onLoad({ filter: /\.glsl$/ }, async ({ path }) => ({
      contents: minifyGlsl(await readFile(path, 'utf8'), globals),
      loader: 'text',
    }));
  },
});
