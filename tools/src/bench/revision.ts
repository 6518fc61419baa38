import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { publishedBundleOptions, workspaceRoot } from '../build/bundle.js';

const git = (...args: string[]): Buffer =>
  execFileSync('git', args, { cwd: workspaceRoot, maxBuffer: 1e9, stdio: 'pipe' });

function findCommit(revision: string): string {
  try {
    return git('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`).toString().trim();
  } catch {
    throw new Error(`--against is "${revision}", but must be a git revision of this repository.`);
  }
}

/** Checks out, installs and builds a revision, unless an earlier run has. Returns its folder. */
function buildRevision(revision: string): string {
  const commit = findCommit(revision);
  const folder = join(tmpdir(), `ecs-flare-${commit}`);
  if (existsSync(join(folder, 'is-built'))) return folder;
  console.error(`Building ${revision} in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', commit) });
  execSync('npm run -s build', { cwd: folder, stdio: ['ignore', 2, 2] });
  writeFileSync(join(folder, 'is-built'), '');
  return folder;
}

/** esbuild options that take our packages from a git revision, and the engines from the working tree. */
export function revisionBundleOptions(revision: string): BuildOptions {
  const folder = buildRevision(revision);
  const redirect: Plugin = {
    name: 'revision',
    setup(bundler): void {
      const resolveFrom = (filter: RegExp, root: string): void =>
        bundler.onResolve({ filter }, ({ path, kind, pluginData }) =>
          pluginData
            ? undefined
            : bundler.resolve(path, { kind, resolveDir: join(root, 'packages/demo-terrain'), pluginData: true }),
        );
      resolveFrom(/^(ecs-flare|@ecs-flare\/renderer)(\/|$)/, folder);
      resolveFrom(/^(three|@babylonjs\/core|bitecs)(\/|$)/, workspaceRoot);
    },
  };
  return { ...publishedBundleOptions, plugins: [redirect, ...(publishedBundleOptions.plugins ?? [])] };
}
