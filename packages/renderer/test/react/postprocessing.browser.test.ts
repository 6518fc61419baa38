import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('postprocessing.page.tsx', import.meta.url));

test('flares feed the bloom of @react-three/postprocessing', async () => {
  expect((await call('withBloom')).beside).toBeGreaterThan(30);
});
