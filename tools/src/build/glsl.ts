import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

/** A function: its return type and name, then all up to the brace that closes it at the start of a line. */
const FUNCTION = /^(\w+ \w+)(\([\s\S]*?^\})/gm;
const DECLARATION = /\b(?:float|u?int|bool|[iu]?vec\d|mat\d(?:x\d)?) (\w\w+)/g;

/** Gives a function's parameters and variables one-letter names. One must not shadow a global that it also uses. */
function shortenLocals(code: string): string {
  const free = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'].filter(
    (letter) => !new RegExp(`(?<![.\\w])${letter}\\b`).test(code),
  );
  const locals = [...new Set([...code.matchAll(DECLARATION)].map(([, name]) => name))];
  return code.replace(/(?<![.\w])\w+\b(?!\()/g, (word) => free[locals.indexOf(word)] ?? word);
}

/** Drops comments and spare white space from GLSL, and shortens local names. A preprocessor line stays one. */
export function minifyGlsl(source: string): string {
  return source
    .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
    .replace(FUNCTION, (_, head: string, rest: string) => head + shortenLocals(rest))
    .split(/^[ \t]*(#.*)$/m)
    .map((part, index) =>
      index % 2
        ? `\n${part.trim()}\n`
        : part
            .replace(/\s+/g, ' ')
            // "a - -b" and "a + +b" keep their space, or they would read as -- and ++.
            .replace(/([+-]) (?=\1)/g, '$1\t')
            .replace(/ ?([-+*/%=<>!&|^?:;,(){}[\]]) ?/g, '$1')
            .replace(/\b(\d+\.)0\b/g, '$1')
            .replace(/\b0(\.\d)/g, '$1')
            .trim(),
    )
    .join('')
    .replace(/\n+/g, '\n');
}

/** Lets esbuild import a `.glsl` file as a minified string. */
export const glslPlugin: Plugin = {
  name: 'glsl',
  setup(build): void {
    build.onLoad({ filter: /\.glsl$/ }, async ({ path }) => ({
      contents: minifyGlsl(await readFile(path, 'utf8')),
      loader: 'text',
    }));
  },
};
