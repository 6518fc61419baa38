import { HalfFloatType } from 'three';
import { expect, test } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('one-rule.page.ts', import.meta.url));

test.each([
  'a second camera',
  'a render and then draw',
  'a composer and then draw',
  'a FlarePass that a menu bypasses',
  'a FlarePass that is not enabled',
  "a FlarePass under the placement 'manual'",
  'a bloom as the last pass',
  'samples that add up on the screen',
  'a screenshot before the composer',
  "a monitor's camera that renders in the middle of a composer",
  "a monitor's camera, and then a clear pane over the screen",
  'a picture that a copy takes to the last pass',
  'a frame with fewer renders than the one before',
  'a wall over half the sun, and then a weapon, in a composer',
  "the renderer's own effects",
  "the renderer's own effects, with a RenderPass",
])('%s gives the one flare of a plain render', async (way) => {
  expect(await call('sameAsPlain', way)).toEqual({ isLit: true, change: within(0, 1), keepsPlacement: true });
});

test('a draw after an await does not double the flare', async () => {
  expect(await call('drawAfterAwait')).toBe(0);
});

test('each half of a split screen keeps its flare through a pass', async () => {
  expect(await call('splitScreen')).toEqual({ isLit: true, change: within(0, 1) });
});

test.each([false, true])('a composer that shows another scene has no flare; with a FlarePass: %s', async (hasPass) => {
  expect(await call('menuInComposer', hasPass)).toBe(0);
});

test.each(
  [
    ['WebGL', { outputBufferType: HalfFloatType }],
    ['WebGPU', {}],
    ['WebGPU', { antialias: true }],
    ['fallback', {}],
  ].filter(([kind]) => HAS_WEBGPU || kind !== 'WebGPU'),
)('later HUDs lie over the flare on %s with %o, as on a plain WebGL canvas', async (kind, parameters) => {
  const [plain, shown] = [await call('underHud', 'WebGL', {}), await call('underHud', kind, parameters)];
  const greenAt = (x: number, row: number) => plain[(row * 128 + x) * 3 + 1];
  expect([greenAt(33, 18), greenAt(27, 22) < 0.6 * greenAt(28, 22), greenAt(28, 22) > 40]).toEqual([0, true, true]);
  const changes: number[] = plain.map((value: number, i: number) => Math.abs(value - shown[i]));
  const isHalfCovered = (i: number) => (i / 3) % 128 < 28 && i / 384 >= 20 && i / 384 < 40;
  expect(Math.max(...changes.filter((_, i) => !isHalfCovered(i)))).toBeLessThanOrEqual(2);
  // Each sprite is dimmed by itself, so bright ones that overlap add up to a little more.
  expect(Math.max(...changes)).toBeLessThanOrEqual(12);
});
