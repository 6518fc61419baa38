import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const LIT = expect.toSatisfy((light: number) => light > 1000, 'more than 1000');

const call = useModule(new URL('renders.page.ts', import.meta.url));

test.each([
  'a custom sort',
  'no sort',
  'a mirror',
  'a weapon on a second layer, with a wall over half the sun',
  'a weapon that is shown in turn with the world',
  'a weapon with a camera of its own',
  'outlines',
  'selective bloom, whose black pass is left out',
])('%s gives the picture of one plain render', async (name) => {
  expect(await call('sameAsOneRender', name)).toEqual({ light: LIT, difference: 0, errors: [] });
});

test.each([false, true])('tiles from setViewOffset add up to the whole; orthographic: %s', async (isOrthographic) => {
  expect(await call('tiles', isOrthographic)).toEqual({ light: LIT, difference: within(0, 8) });
});

test('renderOrder puts the flares under bars, opaque or blended', async () => {
  expect(await call('bars')).toEqual([LIT, LIT, LIT]);
  expect(await call('bars', 99)).toEqual([0, LIT, 0]);
});

test.each([
  ['no depth texture', /depth-pcf of "the sun" has no depth texture.*WebGLRenderTarget/, true],
  ['a malformed mesh', /"rock".*positions\[0\] is NaN/, true],
  ['too many lights', /"lamp" is left out.*at most 8192/, true],
  ['a callback that throws', /left out of this render: no such camera/, false],
])('%s is reported once, and the frame goes on', async (name, message, isLit) => {
  expect(await call('fault', name)).toEqual({ errors: [expect.stringMatching(message)], isLit, added: 0 });
});

test('StereoEffect gets one warning while a camera is named, and flares without one', async () => {
  expect(await call('stereo')).toEqual({
    unchosen: 0,
    errors: [expect.stringContaining('StereoEffect')],
    picked: LIT,
  });
});
