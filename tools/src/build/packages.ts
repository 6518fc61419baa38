import { readFileSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';
import { workspaceRoot } from './bundle.js';
import { foldConstants } from './fold-constants.js';
import { countGlobals, glslPlugin } from './glsl.js';
import { pairPackages } from './pair-packages.js';
import { precompilePresets } from './precompile-presets.js';
import { classifyNames, shortenNames } from './private-names.js';
import { createSourceProgram, emitDeclarations, listSources, PACKAGES, sourceFolder } from './program.js';
import { findPublicDeclarations } from './public-declarations.js';

/** Each source file stays a module of its own, so that a bundler can drop the ones that a game does not use. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(bundler): void {
    bundler.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'entry-point' ? null : { path: path.replace(/\.glsl$/, '.glsl.js'), external: true },
    );
  },
};

/** TypeScript compiles, and not esbuild, because folding constants takes types. */
const compileWith = (program: ts.Program): Plugin => ({
  name: 'typescript',
  setup(bundler): void {
    const transformers = { before: [foldConstants(program.getTypeChecker())] };
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      let contents = '';
      const keep = (name: string, text: string): void => {
        if (name.endsWith('.js')) contents = text;
      };
      program.emit(program.getSourceFile(path), keep, undefined, false, transformers);
      return { contents };
    });
  },
});

/** Writes each package's `dist` folder, with the savings that a game's own minifier cannot make. */
export async function buildPackages(): Promise<void> {
  const program = createSourceProgram();
  const declarations = emitDeclarations(program);
  const names = classifyNames(program, findPublicDeclarations(declarations));
  const shaders = listSources().filter((path) => path.endsWith('.glsl'));
  const inShaders = countGlobals(shaders.map((path) => readFileSync(path, 'utf8')));
  // One table serves both languages, because a uniform is also a property of its program's setters.
  const shortNames = shortenNames([names.private, inShaders], names.kept);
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
      mangleProps: new RegExp(`^(${Object.keys(shortNames).join('|')})$`),
      mangleCache: shortNames,
      plugins: [
        keepModules,
        precompilePresets,
        compileWith(program),
        glslPlugin(new Map(Object.entries(shortNames).filter(([name]) => inShaders.has(name)))),
      ],
    });
  }
  await pairPackages(shortNames);
  for (const [path, text] of declarations) ts.sys.writeFile(join(workspaceRoot, 'packages', path), text);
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
