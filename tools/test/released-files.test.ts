import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createFlare, parseFlare, parseLens, serializeFlare } from 'ecs-flare';
import { expect, test } from 'vitest';
import { workspaceRoot } from '../src/build/bundle.js';
import { parseScene } from '../src/scene/parse-scene.js';
import { readReleased, releasedFiles, releasedPath } from './releases.js';

const scenes = [
  ...readdirSync(join(workspaceRoot, 'scenes'))
    .filter((name) => name.endsWith('.scene.json'))
    .map((name) => [`scenes/${name}`, join(workspaceRoot, 'scenes', name)]),
  ...releasedFiles('.scene.json.txt').map((file) => [file, releasedPath(file)]),
];

test('no released scene or flare has gone missing', () => {
  expect(scenes.length).toBeGreaterThanOrEqual(15);
  expect(releasedFiles('.flare.json.txt').length).toBeGreaterThanOrEqual(16);
});

test.each(releasedFiles('.flare.json.txt', 'editor-storage.txt'))('%s opens whole, and is saved as it was', (file) => {
  const text = readReleased(file);
  const flare = parseFlare(readFileSync(releasedPath(file)));
  expect(flare).toStrictEqual(JSON.parse(text));
  expect(serializeFlare(flare)).toBe(text);
  expect(createFlare(flare).name).toBe(flare.name);
});

test.each(releasedFiles('.compact.json.txt'))('%s, which serializeFlare did not lay out, opens whole', (file) => {
  expect(parseFlare(readFileSync(releasedPath(file)))).toStrictEqual(JSON.parse(readReleased(file)));
});

/** Parses JSON into an expectation that lets the last digits differ, as `Math.pow` does between JavaScript engines. */
const nearly = (json: string) =>
  JSON.parse(json, (_, value) => (typeof value === 'number' ? expect.closeTo(value, 9) : value));

test.each(releasedFiles('.shorthands.json.txt'))('%s expands to the flare that its release saved', (file) => {
  const saved = readReleased(file.replace('.shorthands.', '.flare.'));
  expect(parseFlare(readReleased(file))).toEqual(nearly(saved));
});

test.each(releasedFiles('.parsed.json.txt'))('%s is still what its lens file gives', (file) => {
  // The one copy of a lens that the repository offers is in `lenses`.
  const lens = file.replace('.parsed.', '.lens.');
  const path = [releasedPath(lens), join(workspaceRoot, 'lenses', basename(lens, '.txt'))].find(existsSync)!;
  expect(parseLens(readFileSync(path))).toMatchObject(nearly(readReleased(file)));
});

test.each(scenes)('%s opens whole', (_, path) => {
  expect(parseScene(readFileSync(path))).toStrictEqual(JSON.parse(readFileSync(path, 'utf8')));
});

test('a scene that names a mesh twice is refused', () => {
  const text = readReleased('0.1.0/every-field.scene.json.txt').replace(
    '"meshes":{',
    '"meshes":{"leaf":{"positions":[],"indices":[]},\n',
  );
  expect(() => parseScene(Buffer.from(text))).toThrow('the key "leaf" twice in one object, on line 1 and line 2');
});
