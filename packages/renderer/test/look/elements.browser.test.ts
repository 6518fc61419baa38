import { wide } from 'ecs-flare/definitions';
import { describe, expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { FLAT, toLinear, useDrawing } from './rig.js';

const { draw } = useDrawing();

/** How often a closed curve rises from its lowest third to above its middle. */
function countPeaks(values: number[]): number {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const states = values
    .map((value) => (value - low) / (high - low))
    .filter((part) => part < 0.33 || part > 0.55)
    .map((part) => part > 0.5);
  return states.filter((isHigh, i) => isHigh && !states.at(i - 1)).length;
}

describe('each kind of element', () => {
  test('an image is drawn upright, with its alpha', async () => {
    const { rgb } = await draw({ kind: 'image', image: 'quarters', size: [0.5, 0.5] });
    const corners = [
      [-95, 95],
      [95, 95],
      [-95, -95],
      [95, -95],
      [105, 95],
    ].map(([x, y]) => rgb(x, y));
    const expected = [
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
      [188, 188, 188],
      [0, 0, 0],
    ];
    expect(corners).toEqual(expected.map((color) => color.map((value) => within(value, 1))));
  });

  test('a glow falls with its power of distance, and reaches black before its edge', async () => {
    const { at } = await draw({ kind: 'glow', core: 0.02, falloff: 2, intensity: 9 });
    expect(toLinear(at(19, 0)) / toLinear(at(39, 0))).toEqual(within(4.4, 0.3));
    expect(at(190, 0)).toBe(0);
  });

  test('a circle is as wide in every direction', async () => {
    const { reach } = await draw({ kind: 'circle', ...FLAT, size: [0.8, 0.8] });
    expect([0, 17, 45, 100, 222].map(reach)).toEqual(Array(5).fill(within(157, 1.5)));
  });

  test("a polygon has the aperture's sides, until roundness takes them away", async () => {
    const sides = async (element: object, aperture: object) => {
      const { reach } = await draw({ kind: 'polygon', ...FLAT, ...element }, { aperture });
      return Array.from({ length: 180 }, (_, i) => reach(i * 2));
    };
    const pentagon = await sides({}, { blades: 5 });
    expect([countPeaks(pentagon), Math.min(...pentagon) / Math.max(...pentagon)]).toEqual([
      5,
      within(Math.cos(Math.PI / 5), 0.02),
    ]);
    expect(countPeaks(await sides({ blades: 8 }, { blades: 5 }))).toBe(8);
    expect(await sides({ roundness: 1 }, { blades: 5 })).toEqual(Array(180).fill(within(196, 2)));
  });

  test('a ring is dark inside and bright on its band, and an arc is part of it', async () => {
    const ring = await draw({ kind: 'ring', thickness: 0.2 });
    expect([ring.at(0, 0), ring.at(110, 0), Math.min(...ring.around(160))]).toEqual([0, 0, within(255, 2)]);
    const arc = await draw({ kind: 'ring', thickness: 0.2, arc: 0.5 });
    expect([arc.at(160, 0), arc.at(-160, 0)]).toEqual([within(255, 2), 0]);
  });

  test('a streak is a thin line along x', async () => {
    const { at } = await draw({ kind: 'streak', core: 0.03, falloff: 0.5, grain: 0 });
    expect(Math.min(at(100, 0), at(-100, 0))).toBeGreaterThan(170);
    expect(at(0, 100)).toBeLessThan(10);
  });

  test('rays fan out, as many as asked for', async () => {
    expect(countPeaks((await draw({ kind: 'rays', count: 11, variation: 0, falloff: 0 })).around(100))).toBe(11);
  });

  test.each([
    [6, 6],
    [7, 14],
    [5, 10],
    [8, 8],
  ])('a starburst of %i blades has %i spikes', async (blades, spikes) => {
    const { around } = await draw({ kind: 'starburst', grain: 0, reach: 3 }, { aperture: { blades } });
    expect(countPeaks(around(70))).toBe(spikes);
  });

  test("a starburst's spikes stand square to the sides of the aperture's ghosts, and redden outward", async () => {
    const aperture = { blades: 6, rotationDeg: 10 };
    const burst = await draw({ kind: 'starburst', grain: 0, reach: 3 }, { aperture });
    const ghost = await draw({ kind: 'polygon', ...FLAT }, { aperture });
    expect(ghost.reach(40)).toBeLessThan(ghost.reach(10) - 15);
    const ring = burst.around(70).slice(0, 120);
    expect(ring.indexOf(Math.max(...ring)) / 2).toEqual(within(40, 1));
    const [red, , blue] = burst.rgb(120 * Math.cos(0.698), 120 * Math.sin(0.698));
    expect(red).toBeGreaterThan(blue);
  });
});

test('with no extension, a lens draws the polygons that stand in for it', async () => {
  const lens = { ...wide.elements.at(-1)!, position: 2, series: {}, intensity: 1, standIn: 0.5 };
  const picture = await draw([lens], {}, { light: { position: [-4, 3, -10] }, bare: true });
  expect(picture.at(80, -60)).toBeGreaterThan(60);
});
