import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { HOSTS } from '../cases/each.js';

const call = useModule(new URL('soak.page.ts', import.meta.url));

test.each(HOSTS)(
  '%s: a soak of 5,000 frames with losses ends with the right picture, no error and no growth in objects',
  async (host) => {
    const { counts, errors, difference, peak } = await call('soak', host, 5000);
    expect({ counts, errors }).toEqual({ counts: Array(4).fill(counts[0]), errors: [] });
    // Against a new game, whose atlas holds fewer shapes, so that filtering may round the other way.
    expect(difference).toBeLessThanOrEqual(1);
    expect(peak).toBeGreaterThan(5);
  },
);
