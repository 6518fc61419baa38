import { describe, expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { FLAT, useDrawing } from './rig.js';

const { draw } = useDrawing();

describe.each([false, true])('what the sun map adds, by ray casting: %s', (method) => {
  test('a sun behind red glass flares red', async () => {
    const occluder = { position: [0, 0, -2], opacity: 0, tint: [1, 0.2, 0] };
    expect((await draw({ kind: 'circle', ...FLAT }, {}, { occluder, method })).rgb(0, 0)).toEqual([
      255,
      within(124, 2),
      0,
    ]);
  });

  test('the origin moves to the middle of the part that is still visible', async () => {
    const centre = async (followVisiblePart: number) => {
      const occluder = { position: [0, -5, -5], scale: [5, 5, 1] };
      const { at } = await draw(
        { kind: 'circle', ...FLAT, size: [0.2, 0.2] },
        { followVisiblePart },
        { occluder, method },
      );
      const lit = Array.from({ length: 200 }, (_, y) => y - 100).filter((y) => at(0, y) > 90);
      return (lit[0] + lit.at(-1)! + 1) / 2;
    };
    // The centroid of half a disc is 4 / 3π of its radius from the cut, and this disc's radius is 40.8 pixels.
    expect([await centre(1), await centre(0)]).toEqual([within(17.3, 1), within(0, 0.6)]);
  });
});
