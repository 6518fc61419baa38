import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Format } from 'esbuild';
import { workspaceRoot } from './bundle.js';

/** The files for pages with no bundler, by name: modules for an import map, and classic scripts for a script tag. */
export const STANDALONES: Record<string, Format> = {
  three: 'esm',
  'three-webgpu': 'esm',
  babylon: 'iife',
  'babylon-webgpu': 'iife',
};

/** The path of a standalone file in the built renderer package. */
export const standaloneFile = (name: string): string =>
  join(workspaceRoot, `packages/renderer/dist/standalone/${name}.js`);

const BANNER = `/*! ecs-flare (MIT), with gl-matrix (MIT), @exodus/bytes (MIT) and
bitecs (MPL-2.0, source: https://github.com/NateTheGreatt/bitECS).
The licences are in the package, in LICENSES.txt beside the renderer's index.js. */`;

/** Replaces each built standalone module with a minified bundle of all that it imports, but for three.js. */
export async function bundleStandalones(): Promise<void> {
  const bundleOne = async ([name, format]: [string, Format]): Promise<void> => {
    const file = standaloneFile(name);
    await build({
      entryPoints: [file],
      outfile: file,
      allowOverwrite: true,
      bundle: true,
      minify: true,
      format,
      target: 'es2022',
      external: ['three'],
      banner: { js: BANNER },
      // The built core, by its path: an install from git has no links between the packages.
      alias: { 'ecs-flare': join(workspaceRoot, 'packages/ecs-flare/dist') },
      tsconfigRaw: {},
    });
    await rm(`${file}.map`);
  };
  await Promise.all(Object.entries(STANDALONES).map(bundleOne));
}
