import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('latency.page.ts', import.meta.url));

test.each([
  ['texture-mask', 0, 1, []],
  ['depth-pcf', 0, 1, []],
  ['ray-cast', 0, 0, []],
  ['readback', 0, 0, ['readPixels']],
  ['readback-async', 1, 1, []],
  ['occlusion-query', 1, 1, []],
])(
  '%s: the flare lags %i frames and game code %i, and the blocking calls are %j',
  async (method, flare, code, blocking) => {
    expect(await call('lag', method)).toEqual({ flare, code, lagFrames: flare, ageFrames: code, blocking });
  },
);

test('withheld query results cause no wait, and the pool stays bounded', async () => {
  expect(await call('withheldQueries')).toEqual({
    waits: 0,
    queries: 48,
    during: Array(5).fill(1),
    after: Array(5).fill(0),
  });
});

test('a budget copies visibility in one frame of four, and a game that reads it in each', async () => {
  expect(await call('copiesUnderBudget')).toEqual([2, 8]);
});
