import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { publishedBundleOptions, workspaceRoot } from './bundle.js';

/** What a game imports to draw one preset with the default method. */
export const BASE_IMPORTS = `
export { addFlareEmitter, addLightSource, addOccluder, createFlares, createMesh, createView, renderFlares, setCamera, setPosition } from 'ecs-flare';
export { classic } from 'ecs-flare/presets';
export { createFlareRenderer } from '@ecs-flare/renderer';`;

/** The same on WebGPU. */
export const WEBGPU_IMPORTS: string = BASE_IMPORTS.replace('@ecs-flare/renderer', '@ecs-flare/renderer/webgpu');

/** The packages that are the game's own, or that a size may leave out. */
export const PEERS: string[] = ['bitecs', 'three', '@babylonjs/core', 'react', '@react-three/fiber'];
export const LIBRARIES: string[] = ['twgl.js', 'gl-matrix', '#mat4'];

/** The most that `BASE_IMPORTS` may come to, in gzipped bytes. These guard against accidents, and are no targets. */
export const MAX_BYTES = { alone: 36_000, withLibraries: 50_000 };

/** Bundles and minifies some exports, and returns the code and its gzipped size in bytes. */
export async function measureBundle(imports: string, external: string[]): Promise<{ code: string; bytes: number }> {
  const stdin = { contents: imports, resolveDir: join(workspaceRoot, 'tools') };
  const { outputFiles } = await build({ ...publishedBundleOptions, stdin, external, minify: true, write: false });
  return { code: outputFiles[0].text, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}
