import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('first-try.page.ts', import.meta.url));

test("in Babylon.js, skies and a sun's own shapes hide nothing, a room is named, and a mesh flares as it glows", async () => {
  expect(await call('inBabylon')).toEqual({
    visible: { skyBox: 1, environment: 1, dome: 1, sphere: 1, ball: 1, disc: 1, room: 0 },
    messages: [expect.stringMatching(/"Hall" surrounds the eye/)],
    light: [5, 2, -10, 1, 0, 0, 1].map((value) => within(value, 0.01)),
    dark: 0,
  });
});

test('an impostor whose shader culls by the picture hides a light where it is drawn', async () => {
  expect(await call('impostor')).toEqual([0, 1]);
});

test("a splat of Babylon's leaves of a light what it leaves of the background", async () => {
  const pairs: number[][] = await call('splat');
  expect(pairs.map(([light]) => light)).toEqual(pairs.map(([, background]) => within(background, 0.08)));
  expect([pairs[0][0], pairs[2][0]]).toEqual([within(0, 0.08), 1]);
});
