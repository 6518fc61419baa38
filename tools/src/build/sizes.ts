import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { publishedBundleOptions, workspaceRoot } from './bundle.js';

/** What a game imports to draw one preset with the default method. */
export const BASE_IMPORTS = `
export { addFlareEmitter, addLightSource, addOccluder, createFlares, createMesh, createView, renderFlares, setCamera, setPosition } from 'ecs-flare';
export { classic } from 'ecs-flare/presets';
export { createFlareRenderer } from '@ecs-flare/renderer';`;

/** The packages that a game has without flares. */
export const ENGINES: string[] = ['three', '@babylonjs/core', 'react', '@react-three/fiber'];

/** A whole program with flares. */
export interface Game {
  name: string;
  code: string;
  /** The most that flares may add to it, in gzipped bytes. docs/install.md has each beside its figure. */
  maxGrowthBytes: number;
  /** By how much it misses that today, rounded up. The test lets no miss grow unnoticed. */
  missedByBytes: number;
}

const read = (path: string): string => readFileSync(join(workspaceRoot, path), 'utf8');
const example = (file: string): string => read(`packages/demo-terrain/src/examples/${file}`);

/** The README's program, and an example for each other way to draw. */
export const GAMES: Game[] = [
  {
    name: "three.js (the README's program)",
    code: read('README.md')
      .split(/^```ts$/m)[1]
      .split('```')[0],
    maxGrowthBytes: 80_000,
    missedByBytes: 25_100,
  },
  { name: 'three.js on WebGPU', code: example('three-webgpu.ts'), maxGrowthBytes: 80_000, missedByBytes: 24_700 },
  { name: 'React Three Fiber', code: example('react.tsx'), maxGrowthBytes: 91_000, missedByBytes: 14_200 },
  { name: 'Babylon.js', code: example('babylon.ts'), maxGrowthBytes: 87_000, missedByBytes: 17_700 },
  { name: 'Babylon.js on WebGPU', code: example('babylon-webgpu.ts'), maxGrowthBytes: 86_000, missedByBytes: 16_800 },
  { name: 'Plain WebGL2', code: example('webgl2.ts'), maxGrowthBytes: 51_700, missedByBytes: 6_700 },
  { name: 'Plain WebGPU', code: example('webgpu.ts'), maxGrowthBytes: 50_700, missedByBytes: 4_600 },
];

/** The size of some code as a server sends it. */
export const gzippedBytes = (code: string | Uint8Array): number => gzipSync(code, { level: 9 }).length;

/** A minified program, split as a bundler splits it at `import()`. */
export interface SplitBundle {
  /** The code that loads before the program runs. */
  first: string;
  /** The code that comes by `import()`. */
  later: string;
}

/** Bundles and minifies a program on the built packages. */
export async function splitBundle(contents: string, external: string[]): Promise<SplitBundle> {
  const stdin = { contents, loader: 'tsx', resolveDir: join(workspaceRoot, 'tools') } as const;
  const { outputFiles, metafile } = await build({
    ...publishedBundleOptions,
    stdin,
    external,
    minify: true,
    splitting: true,
    metafile: true,
    absWorkingDir: workspaceRoot,
    outdir: workspaceRoot,
    write: false,
  });
  // A set's iterator also visits what is added on the way.
  const first = new Set(['stdin.js']);
  for (const file of first) {
    for (const { path, kind, external } of metafile.outputs[file].imports) {
      if (kind === 'import-statement' && !external) first.add(path);
    }
  }
  const textOf = (isFirst: boolean): string =>
    outputFiles.flatMap(({ path, text }) => (first.has(basename(path)) === isFirst ? [text] : [])).join('');
  return { first: textOf(true), later: textOf(false) };
}

/** What a program loads before it runs, minified. */
export const minifiedBundle = async (contents: string, external: string[]): Promise<string> =>
  (await splitBundle(contents, external)).first;

/**
 * The gzipped bytes that flares add to a program: our packages, their libraries, bitecs, and whatever of the engine only
 * we import. Babylon.js takes seconds to bundle and we import nothing of it, so it is left out of both sides.
 */
export async function measureGrowth(code: string): Promise<number> {
  const [withFlares, without] = await Promise.all([
    minifiedBundle(code, ['@babylonjs/core']),
    minifiedBundle(code, ['@babylonjs/core', 'ecs-flare', '@ecs-flare/renderer', 'bitecs']),
  ]);
  return gzippedBytes(withFlares) - gzippedBytes(without);
}
