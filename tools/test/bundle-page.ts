import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Plugin, version } from 'esbuild';
import type { SiteFiles } from '../src/browser/serve.js';
import { bundle, publishedBundleOptions, workspaceRoot } from '../src/build/bundle.js';

const CACHE = join(workspaceRoot, 'node_modules/.cache/ecs-flare');

/** An installed package as one module, which is kept on the disk. pnpm's real path has the package's version in it. */
async function cachedBundle(name: string): Promise<Buffer> {
  const folder = realpathSync(join(workspaceRoot, 'node_modules', name));
  const file = join(CACHE, `${createHash('sha256').update(`${folder} ${version}`).digest('hex')}.js`);
  if (!existsSync(file)) {
    const code = await bundle(join(folder, 'index.js'), { ...publishedBundleOptions, minifyWhitespace: true });
    mkdirSync(CACHE, { recursive: true });
    // The other worker may be reading or writing the same file.
    writeFileSync(`${file}.${process.pid}`, code);
    renameSync(`${file}.${process.pid}`, file);
  }
  return readFileSync(file);
}

/** Bundles a test's page on the built packages as `/module.js`. Babylon.js takes seconds to bundle, so it comes apart. */
export async function bundlePage(entry: URL, alias: Record<string, string>): Promise<SiteFiles> {
  const files: SiteFiles = new Map();
  let babylon: Promise<Buffer> | undefined;
  const babylonApart: Plugin = {
    name: 'babylon-apart',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^@babylonjs\/core$/ }, ({ path }) => {
        babylon ??= cachedBundle(alias[path] ?? path);
        return { path: '/babylon.js', external: true };
      }),
  };
  const plugins = [babylonApart, ...(publishedBundleOptions.plugins ?? [])];
  files.set('/module.js', await bundle(fileURLToPath(entry), { ...publishedBundleOptions, alias, plugins }));
  if (babylon) files.set('/babylon.js', await babylon);
  return files;
}
