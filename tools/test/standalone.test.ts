import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { ENGINES, minifiedBundle } from '../src/build/sizes.js';
import { standaloneFile } from '../src/build/standalone.js';

const exportsOf = (minified: string) =>
  /export\{([^}]+)\}/
    .exec(minified)![1]
    .split(',')
    .map((item) => item.split(' ').pop()!);

/** The names that a standalone file offers: a module's exports, or the members of a script's one global. */
function namesOf(name: string, global?: string): string[] {
  const code = readFileSync(standaloneFile(name), 'utf8');
  if (!global) return exportsOf(code);
  const page: Record<string, object> = {};
  runInNewContext(code, page);
  expect(Object.keys(page)).toEqual([global]);
  return Object.keys(page[global]);
}

test.each([
  ['three', ['', '/three'], undefined],
  ['three-webgpu', ['/three-webgpu'], undefined],
  ['babylon', ['', '/babylon'], 'EcsFlare'],
  ['babylon-webgpu', ['/webgpu', '/babylon-webgpu'], 'EcsFlareWebGPU'],
])('the standalone %s file has each export of the core, the presets and its entries', async (name, entries, global) => {
  const ids = [
    'ecs-flare',
    'ecs-flare/presets',
    'ecs-flare/lamps',
    ...entries.map((entry) => `@ecs-flare/renderer${entry}`),
  ];
  const all = await minifiedBundle(ids.map((id) => `export * from '${id}';`).join(''), ENGINES);
  expect(namesOf(name, global).sort()).toEqual([...exportsOf(all), 'definitions'].sort());
});
