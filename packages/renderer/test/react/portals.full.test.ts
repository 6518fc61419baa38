import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('portals.page.tsx', import.meta.url));

// sRGB shows the flare's linear light of 0.2 as 124.
test.each(['a portal', 'a View', 'a RenderTexture'])('a Flare in %s flares there', async (tree) => {
  expect(await call('centreWith', tree)).toEqual(within(124, 2));
});

test("drei's MeshTransmissionMaterial is glass", async () => {
  expect(await call('centreWith', 'a MeshTransmissionMaterial')).toEqual(within(124, 6));
});

test('a SceneOccluder makes the whole scene hide lights', async () => {
  expect(await call('centreWith', 'a SceneOccluder')).toBe(0);
});
