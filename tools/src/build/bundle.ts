import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';
import { shaderPlugin } from './shaders.js';

/** The workspace's top folder. */
export const workspaceRoot: string = fileURLToPath(new URL('../../..', import.meta.url));

/** esbuild options that bundle browser code against the packages' sources. */
export const browserBundleOptions: BuildOptions = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  jsx: 'automatic',
  tsconfig: join(workspaceRoot, 'tsconfig.base.json'),
  plugins: [shaderPlugin()],
  logLevel: 'silent',
};

/** The same against the packages as they are published. `buildPackages` must have run. */
export const publishedBundleOptions: BuildOptions = {
  ...browserBundleOptions,
  tsconfig: undefined,
  tsconfigRaw: {},
  // The demo depends on both packages.
  nodePaths: [join(workspaceRoot, 'packages/demo-terrain/node_modules')],
};

/** Bundles one browser module and returns its JavaScript. */
export async function bundle(entryFile: string, options: BuildOptions): Promise<string> {
  const result = await build({ ...options, entryPoints: [entryFile], write: false });
  return result.outputFiles[0].text;
}
