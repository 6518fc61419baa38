import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseFlare } from 'ecs-flare';
import * as presets from 'ecs-flare/presets';
import { expect, test } from 'vitest';
import { workspaceRoot } from '../src/build/bundle.js';
import { parseScene } from '../src/scene/parse-scene.js';
import { anchorsOf, linksOf, PAGES, readText, samplesOf } from './markdown.js';

test('the sample files load', () => {
  expect(samplesOf('docs/flare-format.md', 'json').map((sample) => parseFlare(sample).elements.length)).toEqual([3, 2]);
  expect(parseScene(Buffer.from(samplesOf('docs/scene-files.md', 'json')[0])).lights).not.toHaveLength(0);
});

test.each([
  ['webgl2', 'webgl2.ts'],
  ['three', 'three.ts'],
  ['babylon', 'babylon.ts'],
  ['webgpu', 'webgpu.ts'],
  ['webgpu', 'three-webgpu.ts'],
  ['react', 'react.tsx'],
  ['light-sources', 'lamps.ts'],
  ['post-processing', 'post-processing.ts'],
])('the %s page shows the example that the site runs, %s', (name, file) => {
  expect(samplesOf(`docs/${name}.md`, file.split('.')[1])).toContain(
    readText(`packages/demo-terrain/src/examples/${file}`),
  );
});

test.each(PAGES)('each link of %s leads to a file, and to a heading if it names one', (page) => {
  const broken = linksOf(page).filter(
    ({ path, anchor }) => !existsSync(join(workspaceRoot, path)) || (anchor && !anchorsOf(path).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README links each page of the docs', () => {
  const linked = linksOf('README.md').map(({ path }) => path);
  expect(PAGES.filter((page) => page.startsWith('docs/') && !linked.includes(page))).toEqual([]);
});

test('the gallery has each preset', () => {
  const linked = linksOf('docs/gallery.md').map(({ path }) => path);
  for (const name of Object.keys(presets)) expect(linked).toContain(`docs/gallery/${name}-dusk.jpg`);
});
