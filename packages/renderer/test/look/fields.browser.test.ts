import { wide } from 'ecs-flare/definitions';
import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { DEVICES } from '../games/hosts.js';
import { FLAT } from './rig.js';

const call = useModule(new URL('fields.page.ts', import.meta.url));

const near = (values: number[], tolerance: number) => values.map((value) => within(value, tolerance));

describe.each(DEVICES)('%s', (host) => {
  test("a series' gradient multiplies the tint from the first copy to the last", async () => {
    expect(await call('gradient', host)).toEqual([
      near([1, 0, 0], 0.01),
      near([0.5, 0.25, 0.25], 0.01),
      near([0, 0.5, 0.5], 0.01),
    ]);
  });

  test('scatter moves the copies across the axis, to both sides, and not along it', async () => {
    const [none, some, twice] = await call('scatter', host);
    expect(none.ys).toEqual(near([0, 0, 0, 0, 0], 0.2));
    expect(twice).toEqual({
      xs: near(none.xs, 0.2),
      ys: near(
        some.ys.map((y: number) => y * 2),
        0.4,
      ),
    });
    // The light is 90 pixels from the centre, so 0.4 is 36.
    expect([Math.min(...twice.ys), Math.max(...twice.ys)]).toEqual([within(-20, 16), within(20, 16)]);
  });

  test("an element's curves follow the light's place, and leave the other elements alone", async () => {
    const expected = [
      [0.5, 1.1],
      [1.25, 1.3],
      [2, 1.6],
      [1, 1.9],
    ];
    expect(await call('byScreen', host)).toEqual(expected.map((pair) => near(pair, 0.03)));
  });

  test('falloff dims a circle and a polygon from the centre, and a ring from its outer edge', async () => {
    const [flat, circle, polygon, ring, halo] = await call('profiles', host, [
      { kind: 'circle', ...FLAT },
      { kind: 'circle', ...FLAT, falloff: 2 },
      { kind: 'polygon', ...FLAT, blades: 4, falloff: 4 },
      { kind: 'ring', thickness: 0.4 },
      { kind: 'ring', thickness: 0.4, falloff: 3 },
    ]);
    expect([flat[30], circle[0], circle[30], polygon[0], polygon[30]]).toEqual(near([1, 1, 0.55, 1, 0.27], 0.03));
    const peakAt = (profile: number[]) => profile.indexOf(Math.max(...profile));
    expect([peakAt(ring), peakAt(halo), Math.max(...halo), halo[60]]).toEqual([
      within(35.5, 1),
      within(52, 1),
      within(1, 0.03),
      within(0, 0.01),
    ]);
  });

  test("a flare's size follows its lamp's disc, to the given power", async () => {
    expect(await call('disc', host)).toEqual([near([1, 2, 0.5], 0.03), near([1, 1.41, 0.71], 0.03)]);
  });

  test('a shimmer moves brightness and size together within their variations, and stands still with the clock', async () => {
    const { peaks, widths } = await call('shimmer', host);
    expect(peaks).toEqual(Array(8).fill(within(1, 0.5)));
    expect(Math.max(...peaks) - Math.min(...peaks)).toBeGreaterThan(0.25);
    expect(widths).toEqual(
      near(
        peaks.map((peak: number) => (peak + 1) / 2),
        0.02,
      ),
    );
    expect(peaks[7]).toBe(peaks[6]);
  });

  test('traced ghosts follow their curve, and shimmer', async () => {
    const [curved, first, second] = await call('lens', host, wide.elements.at(-1));
    expect(curved).toEqual(within(2, 0.1));
    expect(Math.abs(first - second)).toBeGreaterThan(0.05);
  });
});
