import { beforeAll, expect, test } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('stacks.page.ts', import.meta.url));

const EXPOSURES = [1, 0.1, 0.0001];

const PIPELINES = [
  'the canvas',
  'a pipeline with no line',
  'a pipeline, then draw',
  'the TSL node',
  'the TSL node after a function',
];

const STACKS = [
  ...[
    'the canvas',
    'an output buffer',
    'EffectComposer, no line',
    'postprocessing, no line',
    'EffectComposer, last',
    'EffectComposer, before FXAA',
    'postprocessing, last',
    'postprocessing, before FXAA',
  ].map((stack) => ['three', 'WebGL', stack]),
  ...['WebGPU', 'fallback'].flatMap((device) => PIPELINES.map((stack) => ['three', device, stack])),
  ...['WebGL', 'WebGPU'].flatMap((device) =>
    ['the canvas', 'the default pipeline', 'draw'].map((stack) => ['babylonJs', device, stack]),
  ),
].filter(([, device]) => HAS_WEBGPU || device !== 'WebGPU');

let onBareCanvas: number;
beforeAll(async () => {
  [{ added: onBareCanvas }] = await call('three', 'WebGL', 'the canvas', [1]);
});

test.each(STACKS)(
  "%s on %s with %s adds the bare WebGL canvas's light within a tenth at any exposure, and none for a hidden sun",
  async (engine, device, stack) => {
    expect(onBareCanvas).toBeGreaterThan(3);
    const results = await call(engine, device, stack, EXPOSURES);
    expect(results).toEqual(EXPOSURES.map(() => ({ added: within(onBareCanvas, onBareCanvas / 10), hidden: 0 })));
  },
);
