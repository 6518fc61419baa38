import * as presets from 'ecs-flare/presets';
import { expect, test } from 'vitest';
import digests from '../../../../tools/src/check/preset-digests.json';
import { bytesOf } from '../../../../tools/src/check/preset-pictures.js';
import { errorOf } from '../../../../tools/src/scene/error.js';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('twins.page.ts', import.meta.url));

function expectTwins({ decibels, worstBlock, changed }: Record<string, number>) {
  expect(changed).toBeGreaterThan(100);
  expect(decibels).toBeGreaterThanOrEqual(40);
  // A faint ghost can go missing within 40 dB of the whole picture.
  expect(worstBlock).toBeLessThanOrEqual(0.6);
}

test.each(Object.keys(presets))(
  '%s looks the same on both devices, and as "npm run gallery" last drew it',
  async (name) => {
    const { digest, ...likeness } = await call('comparePreset', name);
    expectTwins(likeness);
    expect(errorOf(bytesOf(digest), bytesOf((digests as any)[name])).worst).toBeLessThanOrEqual(2);
  },
);

test.each([
  ['screen', {}],
  ['add', {}],
  ['alpha', {}],
  ['screen', { reducedResolution: false }],
  ['screen', { output: 'linear' }],
])('each kind of element looks the same on both devices with the blend %s and %j', async (blend, setting) => {
  const kinds = ['glow', 'circle', 'polygon', 'ring', 'streak', 'rays', 'starburst', 'image'];
  const gradient = [
    [0, '#fff'],
    [1, '#48f'],
  ];
  const elements = kinds.map((kind, i) => ({
    kind,
    blend,
    size: 90,
    sizeUnit: 'pixels',
    position: i * 0.3,
    fringe: 0.1,
    edgeCutoff: 0.3,
    gradient,
    ...(kind === 'image' && { image: 'lopsided' }),
  }));
  const haze = [0, 0.5, 1].map((position) => ({ kind: 'glow', core: 1, size: 4, position, intensity: 0.02 }));
  const unmanaged = { kind: 'image', image: 'lopsided', colorManaged: false, offset: [0, -0.4] };
  const flare = { version: 1, elements: [...elements, ...haze, unmanaged], dirt: { intensity: 0.5 } };
  expectTwins(await call('compare', flare, setting));
});
