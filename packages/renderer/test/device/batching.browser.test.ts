import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('batching.page.ts', import.meta.url));

test('draws do not grow with lights, meshes or flares', async () => {
  const one = await call('drawCounts', 1, 1, false);
  expect(await call('drawCounts', 128, 128, false)).toEqual({ draws: one.draws, maps: 128 });
  const many = await call('drawCounts', 1024, 1, false);
  expect(many.maps).toBeGreaterThan(1000);
  expect(many.draws).toBeLessThanOrEqual(16);
  // Four to measure, and at most nine for any mix of sprites.
  expect((await call('drawCounts', 30, 30, true)).draws).toBeLessThanOrEqual(13);
});

test('no sprite is lost in the frame where their texture grows', async () => {
  expect(await call('growingSprites')).toEqual([150, 225].map((sprites) => [true, sprites]));
});
