import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('three-frames.page.ts', import.meta.url));

describe.each([false, true])('on the fallback: %s', (forceWebGL) => {
  // Half of 6 gets through, and Reinhard takes 3 to 0.75, which sRGB shows as 225.
  test.each(['render', 'pass', 'mrt', 'bundle'])(
    "with MSAA and %s, the placement 'scene' adds linear HDR before tone mapping",
    async (way) => {
      expect(await call('composed', forceWebGL, way, 'scene')).toEqual({ centre: within(225, 2), beside: 0 });
    },
  );

  test("flares feed the bloom, stay out of MRT's other textures, and are encoded under a direct pipeline", async () => {
    expect((await call('composed', forceWebGL, 'bloom', 'scene')).beside).toBeGreaterThan(30);
    expect((await call('composed', forceWebGL, 'mrt, other', 'scene')).centre).toBe(0);
    expect((await call('composed', forceWebGL, 'direct')).centre).toEqual(within(124, 2));
  });

  test('the TSL node gives visibility in the same frame, to a material and to a post-process', async () => {
    // sRGB shows 0.5 as 188.
    expect(await call('visibilityNode', forceWebGL)).toEqual([0, within(188, 2), within(188, 2)]);
  });

  test('the stand-in for LensflareMesh matches the original to 4 of 255, mean 0.2', async () => {
    const { worst, mean, lit } = await call('sideBySide', forceWebGL);
    expect(lit).toBeGreaterThan(1000);
    expect({ worst, mean }).toEqual({ worst: within(0, 4), mean: within(0, 0.2) });
  });

  test('bars with a higher renderOrder are drawn over the flares', async () => {
    expect(await call('bars', forceWebGL)).toEqual([0, within(200, 50)]);
  });
});

test("depthPcf reads this frame's multisampled depth", async () => {
  expect(await call('multisampledDepth')).toEqual(within(0.5, 0.06));
});

test('after prepare, the first frame makes no pipeline of ours', async () => {
  expect(await call('prepared')).toEqual({ peak: true, made: [] });
});

test('a wrong renderer, and one that lacks a field, are refused with what to do', async () => {
  expect(await call('refusals')).toEqual([
    expect.stringContaining('import from @ecs-flare/renderer/three'),
    expect.stringMatching(/three\.js r\d+ has no "_renderLists".* It supports r186 and/),
  ]);
});
