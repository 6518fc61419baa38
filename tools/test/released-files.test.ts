import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFlare, parseFlare, parseLens, serializeFlare } from 'ecs-flare';
import { expect, test } from 'vitest';
import { workspaceRoot } from '../src/build/bundle.js';
import { parseScene } from '../src/scene/parse-scene.js';
import { examplesOf, listReleased, RELEASES, readReleased, releasedFiles, releasedPath } from './releases.js';

const scenes = [
  ...readdirSync(join(workspaceRoot, 'scenes'))
    .filter((name) => name.endsWith('.scene.json'))
    .map((name) => [`scenes/${name}`, join(workspaceRoot, 'scenes', name)]),
  ...releasedFiles('.scene.json.txt').map(([release, file]) => [`${release}/${file}`, releasedPath(release, file)]),
];

test('no released scene has gone missing, and no release', () => {
  expect(scenes.length).toBeGreaterThanOrEqual(15);
  expect(RELEASES.length).toBeGreaterThanOrEqual(2);
});

test.each(RELEASES)(
  'release %s has a file for each preset, an example for each host, and what else it saved',
  (release) => {
    const report = readReleased(release, 'api-report.txt');
    const presets = [...report.matchAll(/^const (\w+): Flare;/gm)].map(([, name]) => `${name}.flare.json.txt`);
    const hosts = [...report.matchAll(/^==== @ecs-flare\/renderer\/?([\w-]*)$/gm)].map(([, host]) => host || 'webgl2');
    expect(presets.length).toBeGreaterThanOrEqual(9);
    expect(examplesOf(release).map(({ file }) => file.split('.')[0])).toEqual(expect.arrayContaining(hosts));
    // The first release had no lenses, no links and no columns to save.
    const later = release === RELEASES[0] ? [] : ['every-field.lens.json.txt', 'editor-link.txt', 'world.snapshot.bin'];
    expect(listReleased(release, '')).toEqual(expect.arrayContaining([...presets, 'editor-storage.txt', ...later]));
    expect(listReleased(release, '.flare.json.txt').length).toBeGreaterThan(presets.length);
  },
);

test.each([...releasedFiles('.flare.json.txt'), ...releasedFiles('editor-storage.txt')])(
  '%s/%s opens whole, and is saved as it was',
  (release, file) => {
    const text = readReleased(release, file);
    const flare = parseFlare(readFileSync(releasedPath(release, file)));
    expect(flare).toStrictEqual(JSON.parse(text));
    expect(serializeFlare(flare)).toBe(text);
    expect(createFlare(flare).name).toBe(flare.name);
  },
);

/** Parses JSON into an expectation that lets the last digits differ, as `Math.pow` does between JavaScript engines. */
const nearly = (json: string) =>
  JSON.parse(json, (_, value) => (typeof value === 'number' ? expect.closeTo(value, 9) : value));

test.each(releasedFiles('.shorthands.json.txt'))(
  '%s/%s expands to the flare that its release saved',
  (release, file) => {
    const saved = readReleased(release, file.replace('.shorthands.', '.flare.'));
    expect(parseFlare(readReleased(release, file))).toEqual(nearly(saved));
  },
);

test.each(releasedFiles('.lens.json.txt'))('%s/%s gives the lens that its release read', (release, file) => {
  const parsed = readReleased(release, file.replace('.lens.', '.parsed.'));
  expect(parseLens(readFileSync(releasedPath(release, file)))).toMatchObject(nearly(parsed));
});

test.each(scenes)('%s opens whole', (_, path) => {
  expect(parseScene(readFileSync(path))).toStrictEqual(JSON.parse(readFileSync(path, 'utf8')));
});

test('a scene that names a mesh twice is refused', () => {
  const text = readReleased('0.1.0', 'every-field.scene.json.txt').replace(
    '"meshes":{',
    '"meshes":{"leaf":{"positions":[],"indices":[]},\n',
  );
  expect(() => parseScene(Buffer.from(text))).toThrow('the key "leaf" twice in one object, on line 1 and line 2');
});
