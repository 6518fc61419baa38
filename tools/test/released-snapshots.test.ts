// A snapshot of bitecs names no column: it holds their values in order. Beside each, a JSON file has what its release
// held in those columns, by component and entity, and the visibility that it measured by rays.
import { readFileSync } from 'node:fs';
import { depthPcf, pointReduction } from '@ecs-flare/renderer';
import { createWorld } from 'bitecs';
import { createSnapshotDeserializer } from 'bitecs/serialization';
import * as ef from 'ecs-flare';
import { classic, mirage, sun } from 'ecs-flare/presets';
import { createRecordingDevice } from 'ecs-flare/testing';
import { describe, expect, test } from 'vitest';
import { readReleased, releasedFiles, releasedPath } from './releases.js';

/** A flare of the game's own, which it registered under a preset's name. */
const star = ef.createFlare({ version: 1, elements: [{ kind: 'glow' }] });

/** The flare that each name in the snapshots stood for. */
const FLARES: Record<string, ef.Flare> = { classic, sun, mirage, star, noon: sun };

/** A world with the names and the methods of the games that saved the snapshots, but for the presets' own names. */
function createGame() {
  const problems: ef.FlareProblem[] = [];
  const flares = ef.createFlares(createWorld(), {
    device: createRecordingDevice(),
    method: ef.rayCast(),
    onProblem: (problem) => problems.push(problem),
  });
  ef.registerNames(flares, {
    star,
    noon: sun,
    quad: ef.createMesh(flares, {
      positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
      indices: [0, 1, 2, 0, 2, 3],
      uvs: [0, 0, 1, 0, 1, 1, 0, 1],
    }),
    triangle: ef.createMesh(flares, { positions: [-1, -1, 0, 1, -1, 0, 0, 1, 0], uvs: [0, 0, 1, 0, 0.5, 1] }),
    holes: ef.createAlphaMask(flares, { width: 2, height: 1, data: [128, 255] }),
    draw() {},
    refresh() {},
  });
  // A snapshot's methods are found among those that the program has made.
  ef.rayCast({ gridSize: 8 });
  ef.textureMask({ mapSize: 64, reduction: pointReduction() });
  depthPcf({ taps: 16 });
  return { flares, problems };
}

/** A column's value as JSON holds it: an infinity as text, and null for the typed lists of `SunCamera`, which bitecs drops. */
const toJson = (value: unknown) =>
  typeof value === 'number' && !Number.isFinite(value) ? `${value}` : (value ?? null);

describe.each(releasedFiles('.snapshot.bin'))('%s', (file) => {
  const saved = JSON.parse(readReleased(file.replace('.bin', '.json.txt')));

  function load() {
    const game = createGame();
    const components: any[] = Object.keys(saved.components).map((name) => (game.flares.components as any)[name]);
    const { buffer } = new Uint8Array(readFileSync(releasedPath(file)));
    return { ...game, components, ids: createSnapshotDeserializer(game.flares.world, components)(buffer) };
  }

  test('has the columns that each component has today, in their order', () => {
    const { components } = createGame().flares;
    for (const [name, entities] of Object.entries<object>(saved.components)) {
      expect(Object.keys((components as any)[name]), name).toEqual(Object.keys(Object.values(entities)[0]));
    }
  });

  test('loads each value into the column that it was saved from', () => {
    const { components, ids } = load();
    for (const component of components) {
      for (const [entity, fields] of Object.entries(saved.components[component.name])) {
        const loaded = Object.entries<any>(component).map(([field, column]) => [
          field,
          toJson(column[ids.get(+entity)!]),
        ]);
        expect(Object.fromEntries(loaded), `${component.name} of entity ${entity}`).toEqual(fields);
      }
    }
  });

  test('gives each emitter the flare that it was saved with', () => {
    const { flares, ids } = load();
    for (const [entity, { flare }] of Object.entries<any>(saved.components.FlareEmitter)) {
      expect(ef.getFlareEmitter(flares, ids.get(+entity)!).flare).toBe(FLARES[flare]);
    }
  });

  test('gives a world whose names are all found, and whose lights are as visible as they were', () => {
    const { flares, ids, problems } = load();
    const view = ef.createView(flares, { depthTexture: {} });
    const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    ef.setCamera(view, identity, [9 / 16, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -0.2, 0]);
    ef.renderFlares(flares, view, 1 / 60);
    expect(problems).toEqual([]);
    for (const [entity, visibility] of Object.entries<number>(saved.visibility)) {
      expect(ef.readVisibility(flares, ids.get(+entity)!, view)?.value).toBeCloseTo(visibility, 2);
    }
  });
});
