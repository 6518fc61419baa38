// Faults that users have met in other lens flares. Cases 4, 8, 19 and 22 need more than this shared game, and are in
// the other files of this folder. Case 23 is a test of the core.
import { describe, expect, test } from 'vitest';
import { METHOD_NAMES } from '../../../tools/src/scene/scene.js';
import { useModule, within } from '../../../tools/test/use-module.js';

const call = useModule(new URL('cases.page.ts', import.meta.url));
const inEachMethod = (value: number, tolerance = 0) =>
  Object.fromEntries(METHOD_NAMES.map((name) => [name, within(value, tolerance)]));

describe.each(['plain', 'three', 'babylon'])('%s', (host) => {
  test.each([false, true])('case 1: targets that change each frame, antialias %s', async (antialias) => {
    const frames = await call('targets', host, antialias);
    expect(frames[0].raw).toEqual(within(0.5, 0.01));
    for (const { raw, peak } of frames) expect([raw, peak > 80]).toEqual([frames[0].raw, true]);
  });

  test.each([true, false])('case 2: a hidden light changes no byte, early-out %s', async (earlyOut) => {
    const { open, hidden } = await call('hiddenLight', host, earlyOut);
    expect(open).toBeGreaterThan(100);
    expect(hidden).toBe(0);
  });

  test('case 3: a transparent canvas shows flares, with no square', async () => {
    for (let mix = 0; mix < 8; mix++) {
      const context = { alpha: !!(mix & 1), premultipliedAlpha: !!(mix & 2), stencil: !!(mix & 4) };
      const { red, green, corner, outside, overAlpha } = await call('transparentCanvas', host, context);
      expect(Math.min(red, green), JSON.stringify(context)).toBeGreaterThan(180);
      expect([corner, overAlpha]).toEqual([outside, 0]);
    }
  });

  test.each([
    ['standard', false],
    ['reversed', false],
    ['logarithmic', false],
    ['standard', true],
  ])(
    'case 5: %s depth, left-handed %s: a wall before the lamp hides it, and one behind does not',
    async (depth, leftHanded) => {
      const expected = { before: inEachMethod(0), behind: inEachMethod(1), sun: inEachMethod(0.5, 0.06) };
      expect(await call('depthEncodings', host, depth, leftHanded)).toEqual(expected);
    },
  );

  test('case 6: a far pass and a cockpit pass both occlude', async () => {
    expect(await call('cockpit', host)).toEqual(within(0.25, 0.01));
  });

  test('case 7: a sky box, a dome and its own bulb leave a light visible', async () => {
    expect(await call('skies', host)).toEqual({
      skyBox: inEachMethod(1),
      dome: inEachMethod(1),
      bulb: inEachMethod(1),
    });
  });

  test('case 9: a left-handed scene and its twin give the same picture', async () => {
    const { difference, peak } = await call('handedness', host);
    expect(peak).toBeGreaterThan(100);
    expect(difference).toBeLessThanOrEqual(3);
  });

  test('case 10: an offset, scissored viewport', async () => {
    expect(await call('offsetViewport', host)).toEqual({ outside: 0, middle: [within(176, 0.5), within(72, 0.5)] });
  });

  test('case 11: each part of a split screen has its own visibility and fade', async () => {
    const { peaks, after } = await call('splitScreen', host);
    expect([peaks[0], peaks[1] > 150]).toEqual([0, true]);
    expect(after).toEqual([
      { raw: 1, faded: within(0.25, 1e-4) },
      { raw: 0, faded: within(0.75, 1e-4) },
    ]);
  });

  test('case 12: two eyes have no vertical disparity, and time advances once', async () => {
    expect(await call('stereo', host)).toEqual({
      disparity: Array(2).fill(within(0, 0.05)),
      faded: Array(2).fill(within(0.75, 1e-4)),
    });
  });

  test('case 13: pixel ratios and sizes keep place, size and roundness', async () => {
    const frames = await call('resizing', host);
    const expected = {
      x: within(0.1, 0.004),
      y: within(0.625, 0.004),
      size: within(frames[0].size, 0.001),
      roundness: within(1, 0.02),
    };
    expect(frames).toEqual(Array(7).fill(expected));
  });

  test.each(['standard', 'reversed'])('case 14: an orthographic camera, with %s depth', async (depth) => {
    const { open, half } = await call('orthographic', host, depth);
    expect(open).toMatchObject({ raw: 1, x: within(200, 0.5), y: within(108, 0.5) });
    expect(half).toEqual(inEachMethod(0.5, 0.06));
  });

  test.each(['texture-mask', 'depth-pcf', 'occlusion-query'])(
    'case 15: with %s, a light pans out of the picture',
    async (method) => {
      const peaks: number[] = await call('panning', host, method, false);
      expect([peaks[0] > 150, peaks.at(-1)]).toEqual([true, 0]);
      expect(Math.max(...peaks.slice(1).map((peak, i) => Math.abs(peak - peaks[i])))).toBeLessThan(20);
      expect(Math.max(...(await call('panning', host, method, true)))).toBe(0);
    },
  );

  test('case 16: a fence gives the same fade at 30 and at 144 frames a second', async () => {
    const [slow, fast] = [await call('fence', host, 30, 2, false), await call('fence', host, 144, 2, false)];
    expect([Math.min(...fast), Math.max(...fast)]).toEqual([0, 1]);
    // The two share a moment each sixth of a second. An edge can pass up to one slow frame before it is seen.
    for (let sixth = 1; sixth <= 12; sixth++)
      expect(slow[sixth * 5 - 1]).toEqual(within(fast[sixth * 24 - 1], 1 / 30 / 0.1));
    const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
    expect(mean(slow)).toEqual(within(mean(fast), 0.03));
  });

  test('case 16: the flash limit allows at most 3 flashes a second', async () => {
    const mostFlashes = (values: number[], rate: number) => {
      const peaks = values.map(
        (value, i) =>
          value > values[i - 1] && value >= values[i + 1] && value - Math.min(...values.slice(i, i + rate / 8)) > 0.01,
      );
      return Math.max(...peaks.map((_, from) => peaks.slice(from, from + rate).filter(Boolean).length));
    };
    expect(mostFlashes(await call('fence', host, 144, 7, false), 144)).toBeGreaterThanOrEqual(7);
    for (const rate of [30, 144])
      expect(mostFlashes(await call('fence', host, rate, 7, true), rate)).toEqual(within(2, 1));
  });

  test.each(METHOD_NAMES)(
    'case 17: with %s, half a pixel of jitter changes visibility by under 0.05',
    async (method) => {
      const values = await call('jitter', host, method);
      expect(values[0]).toEqual(within(0.49, 0.06));
      expect(Math.max(...values) - Math.min(...values)).toBeLessThan(0.05);
    },
  );

  test.each(METHOD_NAMES)("case 18: with %s, a hidden light in a visible one's slot starts dark", async (method) => {
    expect(await call('reusedSlot', host, method)).toEqual({ before: within(200, 50), after: 0, reading: 0 });
  });

  test("case 20: 100 cycles of create and dispose balance, and the game's objects survive", async () => {
    const { counts, difference } = await call('createAndDispose', host, 100);
    expect(counts).toEqual(Array(100).fill(counts[0]));
    expect(difference).toBe(0);
  });

  test('case 21: the context is lost and restored in mid-fade', async () => {
    expect(await call('lostContext', host)).toEqual({
      midFade: within(0.3, 0.02),
      peak: within(150, 50),
      difference: 0,
    });
  });

  test('case 24: removed lights and occluders are freed, and no other is skipped', async () => {
    expect(await call('removal', host)).toEqual({ lit: [255, 0, 0, 255, 0, 0, 255, 0, 0], counts: [3, 0] });
  });

  test('case 25: NaN is reported once, harms no other, and is forgiven', async () => {
    const problems = Array(2).fill(expect.stringContaining('is skipped'));
    expect(await call('badData', host)).toEqual({ problems, unharmed: 1, mended: [1, 0] });
  });
});

test.each(['three', 'babylon'])("%s: a flare's image loads by itself", async (host) => {
  expect(await call('imageFromUrl', host)).toBeGreaterThan(200);
});
