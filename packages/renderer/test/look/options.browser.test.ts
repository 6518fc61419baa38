import { describe, expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { FLAT, toLinear, useDrawing } from './rig.js';

const { draw } = useDrawing();

describe('what any element can do', () => {
  test('a gradient runs from the centre to the rim', async () => {
    const { rgb } = await draw({
      kind: 'circle',
      ...FLAT,
      gradient: [
        [0.2, 1, 0, 0],
        [0.7, 0, 0, 1],
      ],
    });
    expect([rgb(20, 0), rgb(0, 170)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  test('a fringe draws blue smaller than red', async () => {
    const { rgb } = await draw({ kind: 'circle', ...FLAT, fringe: 0.3 });
    const [red, , blue] = rgb(172, 0);
    expect(red - blue).toBeGreaterThan(120);
    expect(rgb(0, 0)).toEqual([255, 255, 255]);
  });

  test("the cut-off bites a ghost's outer side, and only away from the centre", async () => {
    const ghost = { kind: 'circle', ...FLAT, size: [0.2, 0.2], edgeCutoff: 0.9 };
    const { at } = await draw(ghost, {}, { light: { position: [7, 0, -10] } });
    expect([at(110, 0), at(170, 0)]).toEqual([255, 0]);
    expect((await draw(ghost)).at(30, 0)).toBe(255);
  });

  test.each([
    ['add', 230],
    ['screen', 179],
    ['alpha', 128],
  ])('the blend %s puts a grey of 0.5 over one of 0.4 as %i', async (blend, value) => {
    const { at } = await draw(
      { kind: 'circle', ...FLAT, blend, tint: Array(3).fill(toLinear(127.5)) },
      {},
      { background: 0.4 },
    );
    expect([at(0, 0), at(190, 190)]).toEqual([within(value, 1.5), 102]);
  });

  test('a linear target gets linear light', async () => {
    expect(
      (await draw({ kind: 'circle', ...FLAT, intensity: 0.2 }, {}, { linear: true, background: 0.4 })).at(0, 0),
    ).toEqual(within(153, 1));
  });

  test('a small sprite, drawn as a point, matches the same sprite as a quad, also in an offset viewport', async () => {
    const sprite = { kind: 'polygon', size: [40, 40], sizeUnit: 'pixels', softness: 0.4, offset: [0.1013, 0.0507] };
    const setting = { viewport: [60, 30, 300, 300] };
    const [point, quad] = [await draw(sprite, {}, setting), await draw({ ...sprite, rotationDeg: 1e-3 }, {}, setting)];
    expect(point.at(40, -5)).toBeGreaterThan(150);
    expect(
      point.bytes.reduce((most, value, i) => Math.max(most, Math.abs(value - quad.bytes[i])), 0),
    ).toBeLessThanOrEqual(3);
  });

  test('curves over visibility shape brightness and size', async () => {
    const curves = {
      brightnessByVisibility: [
        [0, 0],
        [0.5, 1],
      ],
      scaleByVisibility: [
        [0, 0],
        [1, 1],
      ],
    };
    const { at, reach } = await draw(
      { kind: 'circle', ...FLAT },
      { curves },
      { occluder: { position: [0, 0, -2], opacity: 0.5 } },
    );
    expect([at(0, 0), reach(0)]).toEqual([within(255, 1), within(98, 2)]);
  });

  test('dirt lights up near the light, and stays put on the screen', async () => {
    const dirt = { intensity: 20, radius: 0.7 };
    const [left, right] = [
      await draw([], { dirt }, { light: { position: [-5, 0, -10] } }),
      await draw([], { dirt }, { light: { position: [5, 0, -10] } }),
    ];
    const column = (picture: typeof left, x: number) => Array.from({ length: 200 }, (_, y) => picture.at(x, y - 100));
    expect(Math.max(...column(left, -100))).toBeGreaterThan(100);
    expect(Math.max(...column(left, 190))).toBe(0);
    expect(column(left, 0)).toEqual(column(right, 0).map((value) => within(value, 3)));
  });
});

test.each(['full', 'reduced'])('a faint gradient has no bands at %s resolution', async (resolution) => {
  const { at } = await draw({ kind: 'glow', size: [4, 4], core: 1, intensity: 0.02, resolution });
  // Averaged over a few rows, a band would be a level stretch and then a whole step. This slope is 0.03 a pixel.
  const profile = Array.from(
    { length: 130 },
    (_, x) => Array.from({ length: 24 }, (_, y) => at(x + 65, y - 12)).reduce((sum, value) => sum + value) / 24,
  );
  expect(profile[0] - profile[129]).toBeGreaterThan(2);
  expect(Math.max(...profile.slice(2).map((value, i) => Math.abs(value - profile[i])))).toBeLessThan(0.3);
});
