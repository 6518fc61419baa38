import { describe, expect, inject, test } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

// Each canvas is under StrictMode, and draws only on demand.
const call = useModule(new URL('canvas.page.tsx', import.meta.url));

/** How sRGB shows the flare's linear light of 0.2, and half of that. */
const [FULL, HALF] = [within(124, 2), within(89, 2)];

// Fiber 8 cannot wait for a renderer to start.
const onWebGPU = HAS_WEBGPU && !inject('alias');

describe.each(onWebGPU ? ['WebGLRenderer', 'WebGPURenderer'] : ['WebGLRenderer'])('with a %s', (kind) => {
  test('the picture and the hook follow each change of the tree, and then the frames stop', async () => {
    expect(await call('changes', kind)).toEqual({
      results: {
        open: [FULL, 1],
        half: [HALF, within(0.5, 0.02)],
        hidden: [0, 0],
        unmarked: [FULL, 1],
        dimmed: [HALF, 1],
        'a new light': [FULL, 1],
      },
      gone: 0,
      lights: [1, 0],
      isSame: true,
    });
  });

  test('what is suspended neither hides nor shines, and does once it has loaded', async () => {
    expect(await call('suspended', kind)).toEqual([FULL, 0, 0, FULL]);
  });

  test('the flares follow a new default camera', async () => {
    expect(await call('otherCamera', kind)).toEqual([0, FULL]);
  });
});

test("a <Flare> in the scene or in a sky flares that one's sun", async () => {
  expect(await call('pictured', 'WebGLRenderer')).toEqual([FULL, FULL]);
});

test('the whole scene hides lights while no <Occluder> is mounted', async () => {
  expect(await call('markThatGoes', 'WebGLRenderer')).toEqual([0, FULL, 0]);
});

test('a changed prop keeps the fade that is under way', async () => {
  const centres = await call('changedInMidFade', 'WebGLRenderer');
  expect([centres[0], centres[15], centres.at(-1)]).toEqual([within(122, 3), within(86, 4), 0]);
});

if (onWebGPU)
  test('a WebGPURenderer without its adapter says what to pass', async () => {
    expect(await call('withoutAdapter')).toContain('<Flares adapter={attachFlares}>');
  });

test('intensity and tint are props that keep the flares attached', async () => {
  expect(await call('settingsMenu', 'WebGLRenderer')).toEqual({ centres: [HALF, HALF, FULL], attached: 1 });
});
