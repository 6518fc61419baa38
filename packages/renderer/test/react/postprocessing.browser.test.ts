import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('postprocessing.page.tsx', import.meta.url));

test('a FlarePass before the bloom of @react-three/postprocessing feeds it', async () => {
  expect((await call('withBloom')).beside).toBeGreaterThan(30);
});

test.each([false, true])(
  "its effects leave the canvas's flare as it is; with a last FlarePass: %s",
  async (hasPass) => {
    expect(await call('afterEffects', hasPass)).toEqual({ centre: within(124, 2), beside: 0 });
  },
);
