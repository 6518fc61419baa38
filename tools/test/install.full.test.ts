import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../src/browser/launch.js';
import { workspaceRoot } from '../src/build/bundle.js';
import { writeDeclarations } from '../src/build/packages.js';
import { PACKAGES } from '../src/build/program.js';
import { STANDALONES } from '../src/build/standalone.js';
import { readText, samplesOf } from './markdown.js';
import { findFlare } from './show-page.js';

const scratch = mkdtempSync(join(tmpdir(), 'flare-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const { devDependencies } = JSON.parse(readText('package.json'));
const specsOf = (...names: string[]) => names.map((name) => `${name}@${devDependencies[name]}`);

// A game's own shell has none of the settings that npm gives to our scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);
async function run(cwd: string, command: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error: any) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`);
  }
}
const tool = (name: string) => join(workspaceRoot, 'node_modules/.bin', name);

/** Makes an empty project, and installs into it. */
async function install(game: string, specs: string[]) {
  mkdirSync(game);
  writeFileSync(join(game, 'package.json'), '{ "private": true, "type": "module" }');
  await run(game, 'npm', 'install', '--no-audit', '--prefer-offline', ...specs);
}

const RENDERER = '@ecs-flare/renderer';
const ENTRIES = [
  ...PACKAGES.flatMap(({ name, subpaths }) => subpaths.map((subpath) => name + subpath)),
  'ecs-flare/internal',
  'ecs-flare/internal/panorama',
  ...Object.keys(STANDALONES).map((name) => `${RENDERER}/standalone/${name}`),
];

/** Imports entries in Node, where any look at the DOM throws. Each must export something or define a global. */
async function expectImports(game: string, peers: string[], entries: string[]) {
  const script = `
    for (const peer of ${JSON.stringify(peers)}) await import(peer);
    for (const name of ['window', 'document', 'Image'])
      Object.defineProperty(globalThis, name, { get() { throw new Error(name); } });
    for (const entry of ${JSON.stringify(entries)}) {
      const globals = Object.keys(globalThis).length;
      console.log(Object.keys(await import(entry)).length > 0 || Object.keys(globalThis).length > globals);
    }`;
  expect(await run(game, 'node', '--input-type=module', '-e', script)).toBe('true\n'.repeat(entries.length));
}

/** Bundles the README's program in a game, and looks for its flare. */
async function expectReadmeFlare(game: string, renderer: string) {
  const contents = samplesOf('README.md', 'ts')[0].replaceAll(RENDERER, renderer);
  const stdin = { contents, loader: 'ts', resolveDir: game } as const;
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  const html = '<!doctype html><body style="margin:0;background:#000"><script type="module" src="game.js"></script>';
  const browser = await launchBrowser();
  try {
    const { x, y } = await findFlare(
      browser,
      new Map([
        ['/index.html', html],
        ['/game.js', outputFiles[0].text],
      ]),
    );
    expect(Math.hypot(x - 0.32, y - 0.285)).toBeLessThan(0.05);
  } finally {
    await browser.close();
  }
}

/** The errors of `tsc --strict`, with no `skipLibCheck` and no global types, on some entries and code of a game. */
async function typeErrors(game: string, tsc: string, entries: string[], code = '') {
  const file = join(mkdtempSync(join(game, 'types-')), 'main.tsx');
  writeFileSync(file, entries.map((entry, i) => `export * as entry${i} from '${entry}';\n`).join('') + code);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'preserve',
    jsx: 'react-jsx',
    types: [],
  };
  writeFileSync(join(file, '../tsconfig.json'), JSON.stringify({ compilerOptions }));
  const report = await run(game, 'node', tsc, '-p', join(file, '..')).catch(({ message }: Error) => {
    expect(message).toMatch(/\): error TS\d+/);
    return message;
  });
  return report.split('\n').filter((line) => /error TS\d+/.test(line));
}
const TYPESCRIPT_5 = join(workspaceRoot, 'node_modules/typescript/bin/tsc');

describe('from tarballs, into a game on React 18 and Fiber 8', () => {
  const game = join(scratch, 'from-tarballs');
  const TYPESCRIPT_7 = join(game, 'node_modules/typescript/bin/tsc');
  const tarballs = () =>
    readdirSync(scratch)
      .filter((name) => name.endsWith('.tgz'))
      .map((name) => join(scratch, name));

  beforeAll(async () => {
    // In a copy, since other tests are reading the build.
    const copies = join(scratch, 'packages');
    const filter = (path: string) => !path.endsWith('node_modules');
    for (const { folder } of PACKAGES)
      cpSync(join(workspaceRoot, 'packages', folder), join(copies, folder), { recursive: true, filter });
    writeDeclarations(copies);
    for (const { folder } of PACKAGES)
      await run(join(copies, folder), 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
    const react = ['react@18', 'react-dom@18', '@types/react@18', '@react-three/fiber@8'];
    await install(game, [...tarballs(), ...specsOf('three', '@types/three', 'lil-gui'), ...react, 'typescript@7']);
    // A copy, because its peer range trails three's newest release.
    const composer = 'node_modules/postprocessing';
    cpSync(realpathSync(join(workspaceRoot, composer)), join(game, composer), { recursive: true });
  });

  test('the tarballs are clean under publint and arethetypeswrong', async () => {
    expect(tarballs()).toHaveLength(2);
    const check = async (tarball: string) => {
      expect(await run(scratch, tool('publint'), '--strict', tarball)).toContain('All good');
      const report = await run(scratch, tool('attw'), '--profile', 'esm-only', '--no-definitely-typed', tarball);
      expect(report).toContain('node16 (from ESM)');
    };
    await Promise.all(tarballs().map(check));
  });

  test('source maps and licences come with the code, and no engine that the game did not ask for', () => {
    const paths = [`${RENDERER}/dist/webgl2/renderer.js.map`, `${RENDERER}/dist/LICENSES.txt`, '@babylonjs'];
    expect(paths.map((path) => existsSync(join(game, 'node_modules', path)))).toEqual([true, true, false]);
  });

  test('Node imports each entry without a DOM', () =>
    expectImports(game, ['three', 'three/webgpu', '@react-three/fiber', 'postprocessing', 'lil-gui'], ENTRIES));

  test("the README's program shows its flare", () => expectReadmeFlare(game, RENDERER));

  const ofBabylon = ENTRIES.filter((entry) => entry.includes('babylon'));
  const others = ENTRIES.filter((entry) => !ofBabylon.includes(entry));
  const onWebGPU = (entry: string) => entry.endsWith('webgpu');

  test("in TypeScript 5 the WebGL2 entries compile without WebGPU's types, and the hooks fit React 18's", async () => {
    const code = `
      import { Flares, useFlareVisibility } from '${RENDERER}/react';
      import { useRef } from 'react';
      import type { PointLight } from 'three';
      export const visible: number = useFlareVisibility(useRef<PointLight>(null)).current;
      export const flares = <Flares enabled>child</Flares>;
      // @ts-expect-error: nothing has loaded WebGPU's types.
      export type Device = GPUDevice;`;
    expect(
      await typeErrors(
        game,
        TYPESCRIPT_5,
        others.filter((entry) => !onWebGPU(entry)),
        code,
      ),
    ).toEqual([]);
  });

  test("in TypeScript 5 the WebGPU entries bring WebGPU's types", async () => {
    const example = readText('packages/demo-terrain/src/examples/webgpu.ts');
    expect(await typeErrors(game, TYPESCRIPT_5, others.filter(onWebGPU), example)).toEqual([]);
  });

  test("in TypeScript 7 the entries compile beside the DOM library's WebGPU", async () => {
    expect(await typeErrors(game, TYPESCRIPT_7, others, samplesOf('README.md', 'ts')[0])).toEqual([]);
  });

  // They have a program of their own, because Babylon's WebXR types clash with those that three's bring.
  test('in TypeScript 7 the Babylon.js entries compile, and declare their globals', async () => {
    // Only now, since another test holds that we do not bring it.
    symlinkSync(join(workspaceRoot, 'node_modules/@babylonjs'), join(game, 'node_modules/@babylonjs'), 'junction');
    const code = 'export const presets = [EcsFlare.sun, EcsFlareWebGPU.sun];';
    expect(await typeErrors(game, TYPESCRIPT_7, ofBabylon, code)).toEqual([]);
  });
});

test("an install from git builds itself, brings neither React nor lil-gui, and the README's program shows its flare", async () => {
  // A copy of the working tree, so that the test sees what is not committed yet.
  const repository = join(scratch, 'repository');
  for (const path of (
    await run(workspaceRoot, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  ).split('\0')) {
    if (path && existsSync(join(workspaceRoot, path))) cpSync(join(workspaceRoot, path), join(repository, path));
  }
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(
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
  const game = join(scratch, 'from-git');
  await install(game, [`git+${pathToFileURL(repository)}`, ...specsOf('three')]);

  expect(['react', 'lil-gui'].filter((peer) => existsSync(join(game, 'node_modules', peer)))).toEqual([]);
  // publint also finds each file that the exports name, and so the entries that are not imported here.
  expect(await run(game, tool('publint'), '--strict', '--pack', 'false', 'node_modules/ecs-flare')).toContain(
    'All good',
  );
  const entries = ENTRIES.filter((entry) => !/(react|postprocessing|inspector)$/.test(entry)).map((entry) =>
    entry.replace(RENDERER, 'ecs-flare/renderer'),
  );
  await expectImports(game, ['three', 'three/webgpu'], entries);
  await expectReadmeFlare(game, 'ecs-flare/renderer');
}, 900_000);
