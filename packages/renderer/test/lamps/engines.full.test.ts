import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('engines.page.ts', import.meta.url));

/** What the engines' shared code does is the same on each device. */
const ENGINES = ['three', 'babylon'];
const BABYLONS = ADAPTERS.filter((host) => host.startsWith('babylon'));

const near = (values: number[], tolerance = 0.03) => values.map((value) => within(value, tolerance));
const lampAt = (x: number, y: number, color: number[]) => ({
  x: within(x, 0.1),
  y: within(y, 0.1),
  color: near(color),
});

test.each(ADAPTERS)(
  '%s: a lamp lies where its map is lit, flipped or not, moved, on other uvs and repainted',
  async (host) => {
    const orange = [1, 0.22, 0];
    expect(await call('mappedLamps', host)).toEqual([
      [lampAt(-2, 2, orange)],
      [lampAt(-2, -2, orange)],
      [lampAt(2, 2, orange)],
      [lampAt(2, -2, orange)],
      [lampAt(0, 0, [0, 0, 1])],
    ]);
  },
);

test.each([
  ['three', {}],
  ['babylon', {}],
  ['babylon', { leftHanded: true }],
  ['babylon', { leftHanded: true, hasRoot: true }],
])('%s with %j: a flat lamp flares from the sides that are drawn', async (host, options) => {
  expect(await call('facings', host, options)).toEqual([true, false, true].map((is) => ({ isDrawn: is, flares: is })));
});

test.each(ADAPTERS)("%s: a light's glass or shade spares it, and hides another", async (host) => {
  expect(await call('housings', host)).toEqual({
    lantern: near([1, 0]),
    flaredLantern: near([1, 0]),
    glowingShade: near([1, 0]),
    smokedGlass: near([1, 0.5]),
    closedBox: [0, 0],
  });
});

test.each(ENGINES)('%s: a corona neither dims its star nor defeats an eclipse', async (host) => {
  expect(await call('eclipse', host)).toEqual([1, 0]);
});

test.each(ENGINES)('%s: a wall 5 cm before a light hides it, and one behind does not, at any slant', async (host) => {
  expect(await call('nearWall', host, [0, 45, 80])).toEqual([0, 1, 0, 1, 0, 1]);
});

test.each(ENGINES)('%s: outside its cone, a spot keeps a faint flare while it has a lens', async (host) => {
  const { full, ...added } = await call('spill', host);
  const faint = expect.toSatisfy((value: number) => value > 10 && value < full * 0.7, `a part of ${full}`);
  expect(added).toEqual({ bare: 0, withBulb: faint, without: 0, withLens: faint });
});

test.each(ENGINES)(
  '%s: an area light shines one way, and is measured as the ellipse in its rectangle',
  async (host) => {
    const { before, ...rest } = await call('areaLight', host);
    expect(before).toBeGreaterThan(100);
    expect(rest).toEqual({ behind: 0, visibility: within(0.8045, 0.01) });
  },
);

test.each(BABYLONS)('%s: each thin instance and each instance has its lamp', async (host) => {
  const green = [0, 1, 0];
  expect(await call('babylonInstances', host)).toEqual({
    thin: [lampAt(-2, 0, [1, 0, 0]), lampAt(2, 0, [0, 0.22, 1])],
    visibility: 1,
    moved: [lampAt(-3, 1, [1, 0, 0])],
    nodes: [0, 1, 2].map((x) => lampAt(x, 0, green)),
    left: [lampAt(2, 0, green)],
    tinted: [lampAt(2, 0, [1, 0, 0])],
  });
});

test('clustered lights flare until they are disposed of', async () => {
  expect(await call('clusteredLights', 'babylon')).toEqual({
    joined: { count: 3, xs: [-2, 0, 2] },
    released: [-2, 0, 2],
    disposed: [-2, 2],
  });
});
