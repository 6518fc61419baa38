import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFlare, parseFlare, serializeFlare } from 'ecs-flare';
import { expect, test } from 'vitest';
import { workspaceRoot } from '../src/build/bundle.js';
import { parseScene } from '../src/scene/parse-scene.js';

const filesIn = (folder: string, suffix: string) =>
  readdirSync(join(workspaceRoot, folder))
    .filter((name) => name.endsWith(suffix))
    .map((name) => `${folder}/${name}`);
const read = (path: string) => readFileSync(join(workspaceRoot, path));

const flares = [
  ...filesIn('packages/ecs-flare/test/released/0.1.0', '.flare.json.txt'),
  'packages/demo-terrain/test/released/0.1.0/editor-storage.txt',
];
const scenes = [...filesIn('scenes', '.scene.json'), 'tools/test/released/0.1.0/every-field.scene.json.txt'];

test('no released file has gone missing', () => {
  expect(flares).toHaveLength(11);
  expect(scenes.length).toBeGreaterThanOrEqual(15);
});

test.each(flares)('%s opens whole, and is saved as it was', (path) => {
  const text = read(path).toString().replaceAll('\r\n', '\n');
  const flare = parseFlare(read(path));
  expect(flare).toStrictEqual(JSON.parse(text));
  expect(serializeFlare(flare)).toBe(text);
  expect(createFlare(flare).name).toBe(flare.name);
});

test.each(scenes)('%s opens whole', (path) => {
  expect(parseScene(read(path))).toStrictEqual(JSON.parse(read(path).toString()));
});

test('a scene that names a mesh twice is refused', () => {
  const text = read(scenes.at(-1)!)
    .toString()
    .replace('"meshes":{', '"meshes":{"leaf":{"positions":[],"indices":[]},\n');
  expect(() => parseScene(Buffer.from(text))).toThrow('the key "leaf" twice in one object, on line 1 and line 2');
});
