import { zoom } from 'ecs-flare/definitions';
import { afterEach, describe, expect, test } from 'vitest';
import { compile } from '../../../../tools/test/compile.js';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('inspector.page.ts', import.meta.url));
afterEach(() => call('stop'));

const ENGINES = ['three', 'babylon'];

const poll = (name: string, ...args: unknown[]) => expect.poll(() => call(name, ...args), { timeout: 60_000 });

/** The model's lamps, the spot and the lamp in the picture of 256 by 144 pixels, from left to right. */
const PLACES = [
  [56, 108],
  [128, 126],
  [164, 54],
  [218, 81],
];
const near = (places: number[][], scale = 3, left = 0, top = 0) =>
  places.map(([x, y]) => [within(left + x * scale, 1), within(top + y * scale, 1)]);

const flareFile = (name: string, element: object = {}) =>
  JSON.stringify({
    $schema: 'flare.schema.json',
    version: 1,
    name,
    elements: [{ kind: 'glow', size: 0.4, ...element }],
  });

async function open(host: string, options = {}) {
  await call('start', host, options);
  await call('inspect');
}

describe('the marks', () => {
  test.each(ADAPTERS)('%s, with no further frame: each lamp has its visibility and its reason', async (host) => {
    await call('start', host);
    await call('keepPicture');
    await call('inspect');
    await poll('labels').toEqual([
      expect.stringMatching(/^Lamp: (49|50|51)% shown$/),
      'Car: 100% shown',
      '0% occluded',
      'Spot: facing-away',
    ]);
    expect(await call('rings')).toEqual(near(PLACES));
    expect(await call('rings', 'hidden')).toEqual(near(PLACES.slice(2)));
    await poll('reason', 'Lamp').toBe(await call('explain', 'Lamp'));
    expect(await call('differenceFromKept')).toBe(0);
    expect(await call('choices', 'Lamp')).not.toContain('zoom');

    // The right half has the second camera's picture in its upper half.
    await call('split');
    await poll('rings').toEqual(
      near([
        [64, 126],
        [100, 54],
        [156, 54],
        [192, 63],
        [210, 27],
        [237, 40.5],
      ]),
    );
  });

  test.each(ENGINES)("%s: a panorama's sun has a mark and a folder", async (host) => {
    await open(host, { hasSun: true });
    await poll('labels').toContainEqual(expect.stringMatching(/scene: 100% shown$/i));
    expect(await call('rings')).toContainEqual([within(56 * 3, 3), within(36 * 3, 3)]);
    expect(await call('titles')).toEqual(['Lamp', 'Car', 'Spot', expect.stringMatching(/scene$/i)]);
  });

  test('they follow the canvas wherever CSS puts it, move with the render itself, and have a switch', async () => {
    await open('three');
    const size = 'display: block; width: 512px; height: 288px;';
    await call('style', `${size} margin: 30px 50px; border: 4px solid; padding: 6px`);
    await poll('rings').toEqual(near(PLACES, 2, 60, 40));
    await call('style', size, 'transform: translate(100px, 20px) scale(1.5); transform-origin: 0 0');
    await poll('rings').toEqual(near(PLACES, 3, 100, 20));
    await call('style', 'position: fixed; left: 10px; top: 0; width: 512px; height: 488px; object-fit: contain');
    await poll('rings').toEqual(near(PLACES, 2, 10, 100));
    await call('style', size, 'width: 300px; overflow: hidden');
    await poll('rings').toEqual(near(PLACES.slice(0, 2), 2));
    await call('style', `${size} position: absolute; top: 7px`, 'overflow: hidden');
    await poll('rings').toEqual(near(PLACES, 2, 0, 7));
    await call('style', 'display: none');
    await poll('rings').toEqual([]);
    await call('style', size);
    await poll('rings').toHaveLength(4);
    expect(await call('ringsAfterMove')).toEqual(near(PLACES, 2, -36));
    await call('press', 'Marks');
    await poll('rings').toEqual([]);
  });
});

describe.each(ENGINES)('the panel in %s', (host) => {
  test('sets flares, follows the game, and keeps keys to itself', async () => {
    await open(host, { lenses: true });
    expect(await call('choices', 'Car')).toEqual(expect.arrayContaining(["the game's own", 'headlamp', 'zoom']));
    await call('enter', 0.5, 'Master intensity');
    await call('enter', 'streetlamp', 'Preset', 'Lamp');
    await call('enter', 1.25, 'Scale', 'Lamp');
    await call('enter', 1, 'Most lamps', 'Car');
    await call('render');
    expect(await call('settings')).toMatchObject({
      master: 0.5,
      changes: 4,
      Lamp: { flare: 'streetlamp', scale: 1.25, intensity: 1 },
      Car: { flare: '', scale: 1 },
    });
    await poll('rings').toHaveLength(3);
    // The folder is made anew.
    await call('enter', 'car', 'Find a flare');
    await poll('titles').toEqual(['Car']);
    await call('enter', '', 'Find a flare');
    await poll('titles').toHaveLength(3);
    await call('enter', "the game's own", 'Preset', 'Lamp');
    await call('change', 'Lamp', { intensity: 40 });
    await poll('shownIn', 'Intensity', 'Lamp').toBe('40');
    await call('enter', 50, 'Intensity', 'Lamp');
    await call('render');
    expect((await call('settings')).Lamp).toEqual({ flare: '', scale: 1.25, intensity: 50 });
    expect(await call('keysHeard')).toEqual([]);

    await call('addAndRemove', '<b>New</b>');
    await poll('titles').toEqual(['Spot', '<b>New</b>']);
    await poll('rings').toEqual(near([[128, 36], PLACES[1]]));
  });

  test('takes a dropped flare file, and says why it does not take another', async () => {
    await open(host);
    const flares = async () => {
      await call('render');
      const { Lamp, Car, Spot } = await call('settings');
      return [Lamp.flare, Car.flare, Spot.flare];
    };
    await poll('rings').toHaveLength(4);
    const beside = [20, 20];
    expect(await call('drop', { 'sky.hdr': '' }, beside)).toEqual({ reachesPage: true, isTaken: false });
    const both = { 'car.glb': '', 'a.flare.json': `\ufeff${flareFile('a')}` };
    expect(await call('drop', both, beside)).toEqual({ reachesPage: true, isTaken: true });
    await poll('message').toBe('a.flare.json is now the flare of "Lamp".');
    await call('drop', { 'B.JSON': flareFile('b') }, [56 * 3, 108 * 3]);
    await call('drop', { 'c.json': flareFile('c') }, 'Spot');
    await poll('message').toBe('c.json is now the flare of "Spot".');
    expect(await flares()).toEqual(['a', 'b', 'c']);
    await call('toggle', 'Car');
    await call('drop', { 'a.flare.json': flareFile('a, saved again') }, beside);
    await poll('message').toBe('a.flare.json is now the flare of "Car".');

    const lens = { version: 1, elements: [zoom.elements.find(({ kind }) => kind === 'lens')] };
    const bad = {
      'cut.json': '{ "version',
      'wrong.json': flareFile('d', { size: -1 }),
      'lens.json': JSON.stringify(lens),
      'sky.hdr': '',
    };
    await call('drop', bad, 'panel');
    await poll('message').toMatch(
      /^cut.json was not opened: .*JSON.*\nwrong.json was not opened: flare.elements\[0\].size.*\nlens.json was not opened: .*tracedLenses\(\).\nsky.hdr was not opened: .*\.json.$/,
    );
    expect(await flares()).toEqual(['a', 'a, saved again', 'c']);
    expect((await call('settings')).changes).toBe(4);
    await poll('shownIn', 'Preset', 'Car').toBe('a.flare.json');
    expect((await call('choices', 'Car')).slice(-3)).toEqual(['a.flare.json', 'B.JSON', 'c.json']);
  });

  test('leaves nothing behind, whichever is disposed of', async () => {
    await call('start', host);
    const nothing = { hasElements: false, listeners: 0, frames: 0, timers: 0, watchers: 0, copiesVisibility: false };
    for (const ending of ['inspector', 'flares'])
      expect(await call('leftAfter', ending)).toEqual({ isInContainer: true, ...nothing });
  });
});

test('the copied code compiles, and gives a new game the same picture', async () => {
  const GIVEN = {
    three: `declare const flares: import('@ecs-flare/renderer/three').ThreeFlares, scene: import('three').Scene;`,
    babylon: `declare const flares: import('@ecs-flare/renderer/babylon').BabylonFlares, scene: import('@babylonjs/core').Scene;`,
  };
  const modules = new Map<string, string>();
  for (const [host, given] of Object.entries(GIVEN)) {
    if (modules.size) await call('stop');
    await open(host, { hasSun: true });
    await call('addNameless');
    await poll('titles').toHaveLength(6);
    const [sun, , secondNameless] = (await call('titles')).slice(3);
    await call('enter', 3, 'Scale', secondNameless);
    await call('change', 'Lamp', { light: { color: { r: 1, g: 0.5, b: 0 }, range: 900 } });
    await call('measureByRays', 'Spot');
    await call('enter', 0.8, 'Master intensity');
    await call('enter', 'streetlamp', 'Preset', 'Lamp');
    await call('enter', 2, 'Scale', 'Car');
    await call('enter', 'streetlamp', 'Preset', 'Spot');
    await call('drop', { 'sun.json': flareFile("it's a sun", { tint: '#fa0' }) }, sun);
    await poll('message').toContain('is now');
    const code = await call('copy', host === 'babylon');
    // The spot's method, and the flares that have not been changed, are the game's own and cannot be written out.
    expect(code.match(/^flares\.\w+/gm).join(' ')).toBe(
      'flares.intensity flares.addFlare flares.setFlare flares.setFlare flares.addFlare flares.setFlare flares.setFlare',
    );
    modules.set(host, `${given}\n${code}`);
    await call('keepPicture');
    await call('stop');

    await call('start', host, { hasSun: true });
    await call('addNameless');
    expect(await call('differenceFromKept')).toBeGreaterThan(50);
    await call('run', code);
    expect(await call('differenceFromKept')).toBe(0);
  }
  expect([...modules.keys()].flatMap(compile(modules))).toEqual([]);
});

test('a thousand flares each have a ring, but few elements, and any of them can be found', async () => {
  await open('three');
  await call('addThousand');
  await poll('rings').toHaveLength(1004);
  expect(await call('titles')).toHaveLength(12);
  expect(await call('countElements')).toBeLessThan(1000);
  await call('hover', (128 - 34 * 3.6) * 3, (72 + 19 * 3.6) * 3);
  await poll('labels').toContain('Post 0: 100% shown');
  await call('enter', 'post 777', 'Find a flare');
  await poll('titles').toEqual(['Post 777']);
  await poll('reason', 'Post 777').toMatch(/^shown: "Post 777" flares/);
});

test("a stand-in for the engine's own flare has its reason, and takes no file", async () => {
  await open('three');
  await call('addStandIn');
  await call('enter', 'old', 'Find a flare');
  await poll('reason', 'Old').toMatch(/"Old" .*engine's own lens flare/);
  await call('drop', { 'a.json': flareFile('a') }, 'Old');
  await poll('message').toBe('a.json was not opened: "Old" has no flare from addFlare.');
});

test('wrong arguments are refused with their cause', async () => {
  await call('start', 'three');
  expect(await call('errors')).toEqual([
    'ecs-flare: flares is null, but must be what attachFlares or useFlares returns.',
    'ecs-flare: flares is an object, but must be what attachFlares or useFlares returns.',
    'ecs-flare: inspectFlares.container is "#side", but must be an element of the page.',
    'ecs-flare: a field of inspectFlares is "mark", but must be one of container, marks, onChange.',
  ]);
});
