import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('methods.page.ts', import.meta.url));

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

test('only the faces of its side hide, in sun maps and for rays, also under a mirror', async () => {
  expect(await call('sides')).toEqual([0, 1, 0, 0, 1, 0].map((value) => [value, value]));
});
