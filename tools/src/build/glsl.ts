import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

/** Drops comments and spare white space from GLSL. Preprocessor lines keep a line of their own. */
export function minifyGlsl(source: string): string {
  return source
    .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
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
