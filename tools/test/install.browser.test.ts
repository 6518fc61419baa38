import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../src/browser/launch.js';
import { watchProblems } from '../src/browser/module-page.js';
import { serve } from '../src/browser/serve.js';
import { workspaceRoot } from '../src/build/bundle.js';
import { PACKAGES } from '../src/build/program.js';
import { readText, samplesOf } from './markdown.js';

const scratch = mkdtempSync(join(tmpdir(), 'flare-install-'));
const tarballs = () =>
  readdirSync(scratch)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(scratch, name));
const { devDependencies } = JSON.parse(readText('package.json'));
const specsOf = (...names: string[]) => names.map((name) => `${name}@${devDependencies[name]}`);
const ENGINE = specsOf('three', '@types/three', '@webgpu/types');

// A game's own shell has none of the settings that npm gives to our scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);
function run(cwd: string, command: string, ...args: string[]) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error: any) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`);
  }
}
const tool = (name: string) => join(workspaceRoot, 'node_modules/.bin', name);

beforeAll(() => {
  run(workspaceRoot, 'npm', 'run', 'build');
  for (const { folder } of PACKAGES)
    run(join(workspaceRoot, 'packages', folder), 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
});
afterAll(() => rmSync(scratch, { recursive: true }));

/** Installs in an empty folder, and checks that Node, TypeScript and a browser can all use the result. */
async function expectWorkingInstall(name: string, specs: string[], renderer: string) {
  const game = join(scratch, name);
  mkdirSync(game);
  writeFileSync(join(game, 'package.json'), '{ "private": true, "type": "module" }');
  run(game, 'npm', 'install', ...specs, ...ENGINE);

  const entries = PACKAGES.flatMap((found) =>
    found.subpaths.map((subpath) => found.name.replace('@ecs-flare/renderer', renderer) + subpath),
  );
  expect(existsSync(join(game, 'node_modules/react'))).toBe(false);
  run(game, 'npm', 'install', ...specsOf('react', '@react-three/fiber'));
  const noDom =
    "for (const name of ['window', 'document', 'Image']) Object.defineProperty(globalThis, name, { get() { throw new Error(name); } });";
  const imports = `for (const peer of ['three', 'three/webgpu', '@react-three/fiber']) await import(peer); ${noDom} for (const entry of ${JSON.stringify(entries)}) console.log(Object.keys(await import(entry)).length > 0);`;
  expect(run(game, 'node', '--input-type=module', '-e', imports)).toBe('true\n'.repeat(entries.length));

  const sources = {
    'readme.ts': samplesOf('README.md', 'ts')[0],
    'plain.ts': readText('packages/demo-terrain/src/examples/webgl2.ts'),
    'webgpu.ts': readText('packages/demo-terrain/src/examples/webgpu.ts'),
  };
  for (const [file, code] of Object.entries(sources))
    writeFileSync(join(game, file), code.replaceAll('@ecs-flare/renderer', renderer));
  run(
    game,
    tool('tsc'),
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--types',
    '@webgpu/types',
    '--target',
    'es2022',
    '--module',
    'preserve',
    ...Object.keys(sources),
  );

  const browser = await launchBrowser();
  try {
    for (const file of Object.keys(sources)) {
      const { outputFiles } = await build({
        entryPoints: [join(game, file)],
        absWorkingDir: game,
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      });
      const html = `<!doctype html><body style="margin:0;background:#000">${file !== 'readme.ts' ? '<canvas></canvas>' : ''}<script type="module" src="game.js"></script>`;
      const site = await serve(
        new Map([
          ['/index.html', html],
          ['/game.js', outputFiles[0].text],
        ]),
      );
      const page = await browser.newPage({ viewport: { width: 480, height: 270 } });
      const problems = watchProblems(page);
      await page.goto(site.url);
      const whitePixels = async () =>
        PNG.sync.read(await page.screenshot()).data.filter((green, i) => i % 4 === 1 && green > 240).length;
      await expect.poll(whitePixels, { timeout: 60_000 }).toSatisfy((count: number) => count > 10 && count < 5000);
      expect(problems).toEqual([]);
      await page.close();
      await site.close();
    }
  } finally {
    await browser.close();
  }
  return game;
}

test('the tarballs are clean under publint and arethetypeswrong', () => {
  expect(tarballs()).toHaveLength(2);
  for (const tarball of tarballs()) {
    expect(run(scratch, tool('publint'), '--strict', tarball)).toContain('All good');
    expect(run(scratch, tool('attw'), '--profile', 'esm-only', '--no-definitely-typed', tarball)).toContain(
      'node16 (from ESM)',
    );
  }
});

test("the tarballs install, and the README's example shows its flare", async () => {
  const game = await expectWorkingInstall('from-tarballs', tarballs(), '@ecs-flare/renderer');
  expect(existsSync(join(game, 'node_modules/@ecs-flare/renderer/dist/webgl2/renderer.js.map'))).toBe(true);
  expect(existsSync(join(game, 'node_modules/@babylonjs'))).toBe(false);
});

test("an install from git builds itself, and the README's example shows its flare", async () => {
  // A copy of the working tree, so that the test sees what is not committed yet.
  const repository = join(scratch, 'repository');
  for (const path of run(workspaceRoot, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  )) {
    if (path && existsSync(join(workspaceRoot, path))) cpSync(join(workspaceRoot, path), join(repository, path));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  const game = await expectWorkingInstall('from-git', [`git+${pathToFileURL(repository)}`], 'ecs-flare/renderer');
  expect(run(game, tool('publint'), '--strict', '--pack', 'false', 'node_modules/ecs-flare')).toContain('All good');
}, 900_000);
