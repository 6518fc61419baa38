import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { DEVICES } from '../games/hosts.js';

const call = useModule(new URL('highlights.page.ts', import.meta.url));

describe.each(DEVICES)('%s', (host) => {
  test('one spot gets one flare, on its middle, in its colour and by the root of its energy', async () => {
    expect(await call('oneSpot', host)).toEqual({
      worstPlace: within(0, 0.5),
      sums: Array(5).fill(within(1, 0.12)),
      color: [1, within(0.5, 0.02), within(0.1, 0.02)],
      brighter: within(1.8, 0.2),
      larger: within(1.8, 0.2),
      two: within(2, 0.02),
    });
  });

  test("a flare keeps its intensity, its scale, its elements' curves and its shimmer", async () => {
    const plain = await call('withFields', host, {}, {});
    const tuned = await call(
      'withFields',
      host,
      { intensity: 0.5, scale: 2 },
      {
        brightnessByScreen: [
          [0, 1],
          [1, 5],
        ],
      },
    );
    const shimmering = await call('withFields', host, { shimmer: { intensityVariation: 1 } }, {});
    expect(tuned.sums.map((sum: number) => sum / plain.sums[0])).toEqual(
      [2, 6, 6].map((gain) => within(gain, gain / 20)),
    );
    expect(Math.abs(shimmering.sums[2] / shimmering.sums[1] - 1)).toBeGreaterThan(0.1);
    expect([plain.needsFrame, shimmering.needsFrame]).toEqual([false, true]);
  });

  test('a flare changes by under 10% a frame as its spot drifts, flickers, merges and parts', async () => {
    const steady = within(0, 0.1);
    expect(await call('drifts', host)).toEqual({
      disc: steady,
      glint: steady,
      pair: steady,
      neighbours: steady,
      lamp: steady,
      line: steady,
    });
  });

  test("the world's intensity and tint reach a spot's flare", async () => {
    expect(await call('underSettings', host)).toEqual([within(0.5, 0.02), within(0.25, 0.02)]);
  });

  test('a wide lamp has one flare that reaches beyond it, and a line or a ring shares one along its length', async () => {
    expect(await call('shapes', host)).toEqual({
      lamp: [within(141, 0.5), within(70, 0.5)],
      beyondLamp: within(0.2, 0.1),
      lineEnds: [within(0.38, 0.05), within(0.38, 0.05)],
      inRing: 0,
      zigzag: within(1, 0.1),
    });
  });

  test('a wall, a sky, a dim spot or a registered light gets no flare, and NaN harms nothing', async () => {
    expect(await call('refusals', host)).toEqual({
      wall: 0,
      sky: 0,
      stripOfSky: 0,
      freeWall: 0,
      dim: 0,
      onWall: within(1, 0.05),
      underSky: within(1, 0.01),
      withNaN: within(1, 0.05),
      infinite: within(1.4, 0.2),
      registered: 0,
    });
  });

  test('the strongest spots flare, and only a much stronger one pushes another out', async () => {
    expect(await call('strongest', host)).toEqual([
      [1, 3, 4],
      [1, 3, 4],
      [0, 1, 3],
    ]);
  });

  test('flares fade in time, start at once after a cut, ask for frames, and follow the exposure', async () => {
    expect(await call('fades', host)).toEqual({
      afterCut: false,
      parts: [0.75, 0.5, 0.25, 0, 0.25, 0.5].map((part) => within(part, 0.02)),
      frames: within(15, 2),
      settled: within(1, 0.01),
      cut: 0,
      underExposed: 0,
      overExposed: within(1, 0.05),
    });
  });

  test('the flash limit holds for a spot that blinks, and for one that pulses', async () => {
    expect(await call('flashes', host)).toEqual([within(2, 1), within(2, 1)]);
  });

  test('each view of a split screen finds its own spots, also after the GPU was lost', async () => {
    const places = [40, 100, 200, 50].map((pixel) => within(pixel, 0.5));
    expect(await call('splitScreen', host)).toEqual([places, places]);
  });

  test('32 spots take the draws of one, and a freed view leaves nothing behind', async () => {
    expect(await call('costs', host)).toEqual({ moreDraws: 0, flares: within(32, 0.5), leaked: 0 });
  });
});
