import { expect, test } from 'vitest';
import { useModule, within } from '../../../tools/test/use-module.js';

const call = useModule(new URL('device.page.ts', import.meta.url));

test.each([
  ['texture-mask', 0, 1, []],
  ['depth-pcf', 0, 1, []],
  ['ray-cast', 0, 0, []],
  ['readback', 0, 0, ['readPixels']],
  ['readback-async', 1, 1, []],
  ['occlusion-query', 1, 1, []],
])(
  '%s: the flare lags %i frames and game code %i, and the blocking calls are %j',
  async (method, flare, code, blocking) => {
    expect(await call('lag', method)).toEqual({ flare, code, lagFrames: flare, ageFrames: code, blocking });
  },
);

test('case 19: withheld query results cause no wait, and the pool stays bounded', async () => {
  expect(await call('withheldQueries')).toEqual({
    waits: 0,
    queries: 48,
    during: Array(5).fill(1),
    after: Array(5).fill(0),
  });
});

test('a method that lacks what it needs says what to pass', async () => {
  const texture = expect.stringContaining('configureView(view, { depthTexture })');
  expect(await call('missingInputs')).toEqual([texture, texture, expect.stringContaining("bind the scene's target")]);
});

test('a pair of methods sees registered and unregistered geometry, and does not count one wall twice', async () => {
  const half = within(0.5, 0.02);
  expect(await call('combined')).toEqual({
    onlyDrawn: [1, half, half],
    onlyRegistered: [half, 1, half],
    both: [half, half, half],
  });
});

test('depth filtering follows its range, pixel radius and taps', async () => {
  // The wall's edge is 16.6 pixels from the centre of a disc of 14.7. The values are those of circular segments.
  expect((await call('pcfSettings')).values).toEqual([1, within(0.84, 0.02), within(0.756, 0.02), 1]);
});

test('query probes write no colour unless they are to be shown', async () => {
  expect([await call('probesShown', false), (await call('probesShown', true)) > 200]).toEqual([0, true]);
});

test('case 8: an occluder that the game animates in its own shader occludes where it is drawn', async () => {
  expect(await call('customOccluder')).toEqual([
    { values: [1, 1], mapCorners: [255, 255] },
    { values: [within(0.5, 0.01), 1], mapCorners: [255, 0] },
    { values: [0, 1], mapCorners: [0, 0] },
  ]);
});

test("the game's shader reads raw and faded visibility in the same frame", async () => {
  expect(await call('gameShader')).toEqual({ halfHidden: [within(127.5, 2), within(204, 1)], notMeasured: [0, 0] });
});

test('draws do not grow with lights, meshes or flares', async () => {
  const one = await call('drawCounts', 1, 1, false);
  expect(await call('drawCounts', 128, 128, false)).toEqual({ draws: one.draws, maps: 128 });
  const many = await call('drawCounts', 1024, 1, false);
  expect(many.maps).toBeGreaterThan(1000);
  expect(many.draws).toBeLessThanOrEqual(16);
  // Four to measure, and at most nine for any mix of sprites.
  expect((await call('drawCounts', 30, 30, true)).draws).toBeLessThanOrEqual(13);
});

test('no sprite is lost in the frame where their texture grows', async () => {
  expect(await call('growingSprites')).toEqual([150, 225].map((sprites) => [true, sprites]));
});

test('a missing plugin and wrong arguments of the renderer are named', async () => {
  expect(await call('misuse')).toEqual(
    [
      'Pass plugins: [visibilityReads()] to createFlareRenderer',
      'FlareRenderer.plugins is [a function], but must be a list such as [restoreState()]',
      'flare is an object, but must be a preset, or from createFlare',
      'renderer is an object, but must be from createFlareRenderer',
    ].map((message) => expect.stringContaining(message)),
  );
});

test('case 22: odd state does not change the flares, and restoreState puts all of it back', async () => {
  expect(await call('oddState', true)).toEqual({ peak: within(150, 100), difference: 0, changed: [] });
});

test('case 22: by default, only the documented state is left changed', async () => {
  const { difference, changed } = await call('oddState', false);
  const switches =
    'BLEND|CULL_FACE|DEPTH_TEST|STENCIL_TEST|SCISSOR_TEST|RASTERIZER_DISCARD|SAMPLE_COVERAGE|SAMPLE_ALPHA_TO_COVERAGE|POLYGON_OFFSET_FILL';
  const others =
    'BLEND_(EQ|SRC|DST).*|COLOR_WRITEMASK|DEPTH_(FUNC|WRITEMASK)|(UN)?PACK_.*|PIXEL_(UN)?PACK_BUFFER_BINDING|CURRENT_PROGRAM|VERTEX_ARRAY_BINDING|ELEMENT_ARRAY_BUFFER_BINDING|ACTIVE_TEXTURE';
  const documented = new RegExp(`^(${switches}|${others}|TEXTURE_BINDING_2D|SAMPLER_BINDING|(texture|sampler) [0-4])$`);
  expect(difference).toBe(0);
  expect(changed.filter((name: string) => !documented.test(name))).toEqual([]);
});

test('a soak of 5,000 frames ends with the right picture, no GL error and no growth in GL objects', async () => {
  const { counts, errors, difference, peak } = await call('soak', 5000);
  expect({ counts, errors }).toEqual({ counts: Array(4).fill(counts[0]), errors: [] });
  // Against a new game, whose atlas holds fewer shapes, so that filtering may round the other way.
  expect(difference).toBeLessThanOrEqual(1);
  expect(peak).toBeGreaterThan(5);
});
