import { cp, rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';
import { workspaceRoot } from './bundle.js';
import { foldingPlugin } from './fold-constants.js';
import { writeLicences } from './licences.js';
import { precompilePresets } from './precompile-presets.js';
import { createSourceProgram, emitDeclarations, listSources, PACKAGES, sourceFolder } from './program.js';
import { shaderPlugin } from './shaders.js';
import { shakeTwgl } from './shake-twgl.js';
import { bundleStandalones } from './standalone.js';
import { writeThreeWebGPUTwins } from './three-webgpu-twins.js';
import { webgpuDeclarations } from './webgpu-declarations.js';

/** Each source file stays a module of its own, so that a bundler can drop the ones that a game does not use. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(bundler): void {
    bundler.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'entry-point' ? null : { path: path.replace(/\.(glsl|wgsl)$/, '$&.js'), external: true },
    );
  },
};

/** A field that is first defined as `undefined` is no longer stored as a double, and each write to it allocates. */
const compilerOptions = { useDefineForClassFields: false };

/**
 * Gives the adapters a copy of the finder of suns. esbuild loads a module with the first chunk that can reach it, so one that
 * the core's index also exports would come before a game's first frame.
 */
async function bundleSunFinder(): Promise<void> {
  const source = sourceFolder('ecs-flare');
  await build({
    entryPoints: [join(source, 'internal/panorama/index.ts')],
    absWorkingDir: join(source, '..'),
    outfile: join(source, '../dist/internal/panorama/index.js'),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    tsconfigRaw: { compilerOptions },
  });
}

/** Writes each package's `dist` folder anew: the code as it is written, with source maps, and the standalone files. */
export async function buildCode(): Promise<void> {
  const folding = foldingPlugin(listSources().filter((path) => path.endsWith('.ts')));
  for (const { folder } of PACKAGES) {
    const source = sourceFolder(folder);
    const outdir = join(source, '../dist');
    await rm(outdir, { recursive: true, force: true });
    await build({
      entryPoints: listSources([folder])
        .filter((path) => !path.endsWith('.d.ts'))
        .map((path) => ({ in: path, out: relative(source, path).replace(/\.ts$/, '') })),
      absWorkingDir: join(source, '..'),
      outdir,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      sourcemap: true,
      tsconfigRaw: { compilerOptions },
      plugins: [keepModules, precompilePresets, shakeTwgl, folding, shaderPlugin()],
    });
  }
  await Promise.all([bundleSunFinder(), writeThreeWebGPUTwins(join(sourceFolder('renderer'), '../dist'))]);
  await Promise.all([bundleStandalones(), writeLicences()]);
}

/** Writes the declarations into each package's `dist` folder under `packagesFolder`. They take most of a build's time. */
export function writeDeclarations(packagesFolder: string): void {
  for (const [path, text] of [...emitDeclarations(createSourceProgram()), ...webgpuDeclarations()])
    ts.sys.writeFile(join(packagesFolder, path), text);
}

/** Writes each package's `dist` folder as it is published: the code and its declarations. */
export async function buildPackages(): Promise<void> {
  await buildCode();
  writeDeclarations(join(workspaceRoot, 'packages'));
}

/**
 * Gathers the built packages in the root's `dist`, for an install from git. There the renderer's imports of
 * `ecs-flare` reach the root package itself, which they would not from under a package.json of their own.
 */
export async function buildRoot(): Promise<void> {
  const at = (path: string): string => join(workspaceRoot, path);
  await rm(at('dist'), { recursive: true, force: true });
  await cp(at('packages/ecs-flare/dist'), at('dist/core'), { recursive: true });
  await cp(at('packages/renderer/dist'), at('dist/renderer'), { recursive: true });
  await cp(at('packages/ecs-flare/flare.schema.json'), at('dist/flare.schema.json'));
}
