import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('lensflare.page.ts', import.meta.url));

test.each([
  ['srgb', 1, 'canvas'],
  ['', 2, 'canvas'],
  ['srgb', 1, 'rgba16f'],
])(
  'Lensflare matches the original to 4 of 255, mean 0.2: colour space "%s", pixel ratio %i, %s',
  async (colorSpace, pixelRatio, target) => {
    const { worst, mean, lit } = await call('sideBySide', colorSpace, pixelRatio, target);
    expect(lit).toBeGreaterThan(1000);
    expect({ worst, mean }).toEqual({ worst: within(0, 4), mean: within(0, 0.2) });
  },
);

test('a Lensflare is hidden by unmarked meshes, as the original is, and follows its elements', async () => {
  expect(await call('unmarkedWall')).toEqual({ hidden: 0, open: within(200, 55), black: 0 });
});

test.each([
  ['nothing', 255],
  ['the far plane', 0],
  ['the near plane', 0],
  ['a sprite', 0],
  ['a capsule around the eye', 255],
  ['a pane that writes depth', 0],
  ['a wall that writes none', 255],
  ['a wall that all but touches it', 0],
  ['a pane that all but touches it', 0],
  ['a hole', 255],
])('with %s before it, a Lensflare is as bright as the original', async (name, peak) => {
  expect(await call('hiddenAlike', name)).toEqual([peak, peak]);
});

test('an element may get its texture late, and may change in each frame without starting its fade anew', async () => {
  expect(await call('changing')).toEqual({ waiting: 0, peak: 255, made: 0 });
});
