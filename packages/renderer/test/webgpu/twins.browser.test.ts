import * as presets from 'ecs-flare/presets';
import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('twins.page.ts', import.meta.url));

async function expectTwins(source: unknown, setting = {}) {
  const { decibels, changed } = await call('compare', source, setting);
  expect(changed).toBeGreaterThan(100);
  expect(decibels).toBeGreaterThanOrEqual(40);
}

test.each(Object.keys(presets))('%s on WebGPU is within 40 dB of WebGL2', (name) => expectTwins(name));

test.each(['screen', 'add', 'alpha'])('so is each kind of element with the blend %s', (blend) => {
  const kinds = ['glow', 'circle', 'polygon', 'ring', 'streak', 'rays', 'starburst', 'image'];
  const gradient = [
    [0, '#fff'],
    [1, '#48f'],
  ];
  const elements = kinds.map((kind, i) => ({
    kind,
    blend,
    size: 0.5,
    position: i * 0.3,
    fringe: 0.1,
    edgeCutoff: 0.3,
    gradient,
    ...(kind === 'image' && { image: 'lopsided' }),
  }));
  return expectTwins({
    version: 1,
    elements: [...elements, { kind: 'image', image: 'lopsided', colorManaged: false, offset: [0, -0.4] }],
    dirt: { intensity: 0.5 },
  });
});

test.each([{ reducedResolution: false }, { output: 'linear' }])('so is a preset with %j', (setting) =>
  expectTwins('vintage', setting),
);
