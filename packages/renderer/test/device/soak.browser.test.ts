import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('soak.page.ts', import.meta.url));

test('a soak of 5,000 frames ends with the right picture, no GL error and no growth in GL objects', async () => {
  const { counts, errors, difference, peak } = await call('soak', 5000);
  expect({ counts, errors }).toEqual({ counts: Array(4).fill(counts[0]), errors: [] });
  // Against a new game, whose atlas holds fewer shapes, so that filtering may round the other way.
  expect(difference).toBeLessThanOrEqual(1);
  expect(peak).toBeGreaterThan(5);
});
