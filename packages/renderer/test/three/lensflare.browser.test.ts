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
