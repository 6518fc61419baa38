import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';
import { rollup } from 'rollup';

const TWGL_MODULE = 'twgl.js/dist/7.x/twgl-full.module.js';

/**
 * Replaces the module that re-exports from twgl.js with those functions themselves. twgl.js is one file whose top level
 * makes calls, so a game's bundler may keep its primitives and program loaders: 7 KB gzipped that nothing uses.
 */
export const shakeTwgl: Plugin = {
  name: 'shake-twgl',
  setup(bundler): void {
    bundler.onLoad({ filter: /gpu[\\/]twgl\.ts$/ }, async ({ path }) => {
      const { resolve } = createRequire(path);
      const shaken = await rollup({
        input: path,
        plugins: [{ name: 'twgl', resolveId: (id) => (id === 'twgl.js' ? resolve(TWGL_MODULE) : null) }],
      });
      const { output } = await shaken.generate({});
      return { contents: output[0].code };
    });
  },
};
