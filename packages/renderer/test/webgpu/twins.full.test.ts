import { test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { expectPreset, expectTwins, OTHER_PRESETS } from './twins.js';

const call = useModule(new URL('twins.page.ts', import.meta.url));

test.each(OTHER_PRESETS)('%s looks the same on both devices, and as in the gallery', async (name) => {
  expectPreset(name, await call('comparePreset', name));
});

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
