import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('postprocessing.page.tsx', import.meta.url));

test('flares feed the bloom of @react-three/postprocessing', async () => {
  expect((await call('withBloom')).beside).toBeGreaterThan(30);
});

test("a FlarePass as its last child gives the canvas's flare", async () => {
  expect(await call('withPass')).toEqual({ centre: within(124, 2), beside: 0 });
});
