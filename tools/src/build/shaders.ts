import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
import { shortenLocals } from './shorten-locals.js';

const CONTINUATION = /\\\r?\n/g;
const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;
const TRAILING_ZEROS = /\b(\d+\.\d*?)0+\b/g;
const LEADING_ZERO = /\b0(?=\.\d)/g;
const DIRECTIVE = /^[ \t]*(#.*)$/m;
const PUNCTUATION = /[-+*/%=<>!&|^~?:;,(){}[\]]/;

/** Pairs that would read as one token without the space between them, as in `a - -b`. */
const JOINING = /^(\+\+|--|&&|\|\||\^\^|<<|>>|\/[/*]|[-+*/%=<>!&|^]=)$/;

const squeeze = (statements: string): string =>
  statements.trim().replace(/\s+/g, (space: string, at: number, code: string) => {
    const neighbours = code[at - 1] + code[at + space.length];
    return PUNCTUATION.test(neighbours) && !JOINING.test(neighbours) ? '' : ' ';
  });

/** It keeps its own line, also where shaders are joined, and its spaces: `#define A (b)` is not `#define A(b)`. */
const keepDirective = (line: string): string => `\n${line.trim().replace(/\s+/g, ' ')}\n`;

/** Drops comments, spare white space and spare zeros from GLSL or WGSL. Only names inside a function are shortened, since shaders are joined later. */
export function minifyShader(source: string): string {
  const squeezed = source
    .replace(CONTINUATION, '')
    .replace(COMMENT, ' ')
    .replace(TRAILING_ZEROS, '$1')
    .replace(LEADING_ZERO, '')
    .split(DIRECTIVE)
    .map((part, index) => (index % 2 ? keepDirective(part) : squeeze(part)))
    .join('')
    .replace(/\n+/g, '\n')
    .replace(/^\n(?=#version)/, '');
  return shortenLocals(squeezed);
}

/** Lets esbuild import a `.glsl` or a `.wgsl` file as a minified string. */
export const shaderPlugin = (): Plugin => ({
  name: 'shaders',
  setup(build): void {
    build.onLoad({ filter: /\.(glsl|wgsl)$/ }, async ({ path }) => ({
      contents: minifyShader(await readFile(path, 'utf8')),
      loader: 'text',
    }));
  },
});
