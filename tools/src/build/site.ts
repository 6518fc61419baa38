import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { SiteFiles } from '../browser/serve.js';
import { publishedBundleOptions, workspaceRoot } from './bundle.js';
import { listingsOf } from './listings.js';

const demo = join(workspaceRoot, 'packages/demo-terrain');

/** By file name: the title, the body in `site/`, the script in `src/`, and the file in `src/examples/` that an example shows. */
const PAGES: Record<string, [string, string, string, string?]> = {
  index: ['Terrain', 'scene', 'terrain/main'],
  planets: ['Planets', 'scene', 'planets/main'],
  night: ['Night', 'scene', 'night/main'],
  showroom: ['Showroom', 'showroom', 'showroom/main'],
  editor: ['Editor', 'editor', 'editor/main'],
  bench: ['Benchmark', 'bench', 'bench/main'],
  check: ['Check', 'check', '../../../tools/src/check/main'],
  'example-webgl2': ['Plain WebGL2', 'example', 'examples/webgl2-page', 'webgl2.ts'],
  'example-three': ['three.js', 'example', 'examples/three-page', 'three.ts'],
  'example-post-processing': ['Post-processing', 'example', 'examples/post-processing-page', 'post-processing.ts'],
  'example-lamps': ['Lamps of models', 'example', 'examples/lamps-page', 'lamps.ts'],
  'example-babylon': ['Babylon.js', 'example', 'examples/babylon-page', 'babylon.ts'],
  'example-react': ['React Three Fiber', 'example', 'examples/react-page', 'react.tsx'],
  'example-webgpu': ['Plain WebGPU', 'example', 'examples/webgpu-page', 'webgpu.ts'],
  'example-three-webgpu': ['three.js on WebGPU', 'example', 'examples/three-webgpu-page', 'three-webgpu.ts'],
  'example-babylon-webgpu': ['Babylon.js on WebGPU', 'example', 'examples/babylon-webgpu-page', 'babylon-webgpu.ts'],
};

/** three's decoders of Draco meshes and KTX2 textures, which the pages that open models fetch from beside themselves. */
const DECODERS = [
  'draco/gltf/draco_wasm_wrapper.js',
  'draco/gltf/draco_decoder.wasm',
  'basis/basis_transcoder.js',
  'basis/basis_transcoder.wasm',
];

/** Builds the demo site in memory, on the packages' `dist` folders: all its pages, or those that are named. */
export async function buildSite(names: string[] = Object.keys(PAGES)): Promise<SiteFiles> {
  const { outputFiles } = await build({
    ...publishedBundleOptions,
    entryPoints: Object.fromEntries(names.map((name) => [name, join(demo, `src/${PAGES[name][2]}.ts`)])),
    outdir: 'site',
    splitting: true,
    minify: true,
    write: false,
  });
  const files: SiteFiles = new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));
  for (const sheet of ['site.css', 'editor.css', 'showroom.css'])
    files.set(`/${sheet}`, await readFile(join(demo, 'site', sheet)));
  // The thumbnails of the presets, for the editor's library.
  const gallery = join(workspaceRoot, 'docs/gallery');
  for (const file of await readdir(gallery))
    if (file.endsWith('-dusk.jpg')) files.set(`/${file}`, await readFile(join(gallery, file)));
  for (const path of DECODERS)
    files.set(`/${basename(path)}`, await readFile(join(workspaceRoot, 'node_modules/three/examples/jsm/libs', path)));
  for (const name of names) {
    const [title, body, , source] = PAGES[name];
    const html = await readFile(join(demo, `site/${body}.html`), 'utf8');
    const listings = source ? await listingsOf(join(demo, 'src/examples'), source) : '';
    files.set(
      `/${name}.html`,
      `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ecs-flare</title>
<link rel="stylesheet" href="site.css">
<script type="module" src="${name}.js"></script>
<body>
${html.replace('<!-- listings -->', () => listings)}`,
    );
  }
  return files;
}
