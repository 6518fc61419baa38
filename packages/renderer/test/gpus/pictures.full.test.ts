import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('pictures.page.ts', import.meta.url));
const HALF = within(188, 2);

test('no kind of shape depends on undefined GLSL, at either end of its fields', async () => {
  const ends: Record<string, object[]> = {
    glow: [
      { core: 0.002, falloff: 0.5 },
      { core: 1, falloff: 8 },
    ],
    circle: [
      { softness: 0.005, grain: 1 },
      { softness: 1, rim: 1 },
    ],
    polygon: [
      { softness: 0.005, blades: 3, roundness: 0 },
      { softness: 1, blades: 16, grain: 1 },
    ],
    ring: [
      { thickness: 0.2, arc: 0.05 },
      { thickness: 1, grain: 1 },
    ],
    streak: [
      { core: 0.01, falloff: 0 },
      { core: 1, falloff: 8 },
    ],
    rays: [
      { count: 2, falloff: 0, variation: 1 },
      { count: 64, thickness: 1, falloff: 8 },
    ],
  };
  const size = { size: 128, sizeUnit: 'pixels' };
  const elements = Object.entries(ends).flatMap(([kind, [low, high]]) => [
    { kind, ...size, ...low, fringe: -0.5 },
    { kind, ...size, ...high, fringe: 0.5 },
  ]);
  expect(await call('undefinedParts', elements)).toEqual(elements.map(() => within(0, 1)));
});

test('two of the largest images both draw where textures end at 4,096', async () => {
  expect(await call('largeImages')).toEqual({
    colors: [
      [255, 0, 0],
      [0, 255, 0],
    ],
    errors: [],
  });
});

test('a mesh that does not fit is reported once, and the others still hide', async () => {
  expect(await call('hugeMesh')).toEqual({
    visible: within(0.5, 0.02),
    errors: [expect.stringContaining('a mesh of 700000 triangles hides nothing')],
  });
});

test.each([
  'a canvas',
  'a default ImageBitmap',
  'an ImageBitmap with straight alpha',
  'a 2x srcset image',
  'an enlarged SVG',
  'a VideoFrame',
])('%s draws whole, with its alpha counted once', async (name) => {
  expect(await call('drawnFrom', name)).toEqual({ levels: [HALF, HALF], errors: [] });
});

test('images load in a worker', async () => {
  expect(await call('inWorker')).toEqual({ level: HALF, errors: [] });
});

test('a large image that is drawn small takes nothing from its neighbours in the atlas', async () => {
  const sizes = [2, 3, 5, 8, 13, 30];
  expect(await call('bleeding', sizes)).toEqual(sizes.map(() => [0, 255, 0]));
});
