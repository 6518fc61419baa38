import { cp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';
import { workspaceRoot } from './bundle.js';
import { glslPlugin } from './glsl.js';

/** The published packages: each one's folder under `packages/`, its name, and its public subpaths. */
export const PACKAGES = [
  { folder: 'ecs-flare', name: 'ecs-flare', subpaths: ['', '/presets', '/testing', '/device'] },
  { folder: 'renderer', name: '@ecs-flare/renderer', subpaths: ['', '/three', '/babylon'] },
];

/** Each source file stays a module of its own, so that a bundler can drop the ones that a game does not use. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(bundler): void {
    bundler.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'entry-point' ? null : { path: path.replace(/\.glsl$/, '.glsl.js'), external: true },
    );
  },
};

async function listSources(folder: string): Promise<{ source: string; files: string[] }> {
  const source = join(workspaceRoot, 'packages', folder, 'src');
  return { source, files: (await readdir(source, { recursive: true })).filter((file) => /\.(ts|glsl)$/.test(file)) };
}

/** The declarations of both packages, by their path under `packages/`, such as `renderer/dist/index.d.ts`. */
export async function emitDeclarations(): Promise<Map<string, string>> {
  const { config } = ts.readConfigFile(join(workspaceRoot, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, workspaceRoot);
  const sources = await Promise.all(PACKAGES.map(({ folder }) => listSources(folder)));
  const roots = sources.flatMap(({ source, files }) =>
    files.filter((file) => file.endsWith('.ts')).map((file) => join(source, file)),
  );
  const declarations = new Map<string, string>();
  const { diagnostics } = ts
    .createProgram(roots, { ...options, declaration: true, emitDeclarationOnly: true })
    .emit(undefined, (path, text) => {
      declarations.set(path.replace(/^.*\/packages\/([^/]+)\/src\//, '$1/dist/'), text);
    });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return declarations;
}

/** Writes each package's `dist` folder. */
export async function buildPackages(): Promise<void> {
  for (const { folder } of PACKAGES) {
    const { source, files } = await listSources(folder);
    const outdir = join(source, '../dist');
    await rm(outdir, { recursive: true, force: true });
    await build({
      entryPoints: files
        .filter((file) => !file.endsWith('.d.ts'))
        .map((file) => ({ in: join(source, file), out: file.replace(/\.ts$/, '') })),
      absWorkingDir: join(source, '..'),
      outdir,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      sourcemap: true,
      tsconfig: join(workspaceRoot, 'tsconfig.base.json'),
      plugins: [keepModules, glslPlugin],
    });
  }
  for (const [path, text] of await emitDeclarations()) ts.sys.writeFile(join(workspaceRoot, 'packages', path), text);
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
