import { describe, expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { DEVICES, QUICKEST, useGhosts } from './rig.js';

const { call, expectAnswer } = useGhosts();

describe.each(DEVICES)('on %s', (device) => {
  test(`${QUICKEST} is met to 0.05`, () => expectAnswer(QUICKEST, device));

  test('ghosts obey visibility, tints, fades and the flash limit', async () => {
    const near = (...parts: number[]) => parts.map((part) => within(part, 0.02));
    expect(await call('obeying', device)).toEqual({
      half: near(0.5, 0.5, 0.5),
      tinted: near(1, 0.5, 0),
      colored: near(0, 0.5, 1),
      fading: near(0.75, 0.75, 0.75),
      hidden: [0, 0, 0],
      limited: near(0.5, 0.5, 0.5),
    });
  });

  test('of 1,024 lights, two are traced', async () => {
    expect(await call('crowd', device, 1024)).toEqual({ light: within(2, 0.02), moreDraws: 2 });
  });

  test('a lens that forms no picture is reported by its surface', async () => {
    expect(await call('withoutFocus', device)).toContain(
      'is not traced: a far light comes to no focus behind surfaces[1]',
    );
  });
});

test('a ghost in focus does not flicker', async () => {
  expect(await call('inFocus')).toBeLessThan(0.1);
});

test("the aperture shapes a ghost, and the light's size softens it", async () => {
  const square = await call('outline', { blades: 4 }, 0.01);
  const [corner, side, next] = square.reaches;
  expect([side / corner, next / corner]).toEqual([within(0.72, 0.04), within(1, 0.04)]);
  const turned = await call('outline', { blades: 4, rotationDeg: 45 }, 0.01);
  expect(turned.reaches).toEqual([side, corner, side].map((reach) => within(reach, 1.5)));
  expect((await call('outline', { blades: 4 }, 0.6)).edge).toBeGreaterThan(square.edge * 2.5);
});
