import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { DEVICES, inEachMethod } from '../games/hosts.js';

const call = useModule(new URL('shapes.page.ts', import.meta.url));

test.each(DEVICES)('%s: each method takes a box and a flat panel, whose own faces do not hide them', async (host) => {
  // The first board's edge lies halfway from the bar's centre to its end; in parallel rays, a quarter of the way back.
  for (const [depth, ortho, part] of [
    [0.5, false, 0.8],
    [0, false, 0.8],
    [0.5, true, 0.34],
  ] as const) {
    expect(await call('inEach', host, depth, ortho)).toEqual([
      inEachMethod(host, 1),
      inEachMethod(host, part, 0.06),
      inEachMethod(host, 0),
    ]);
  }
});

test.each(DEVICES)('%s: sun maps agree with rays on turned and mirrored boxes', async (host) => {
  const pairs: number[][] = await call('turned', host);
  expect(pairs.map(([map]) => map)).toEqual(pairs.map(([, rays]) => within(rays, 0.02)));
  expect(Math.min(...pairs.flat())).toBeGreaterThan(0.5);
});
