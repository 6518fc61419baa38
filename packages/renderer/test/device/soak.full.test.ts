import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { HOSTS } from '../games/hosts.js';

const call = useModule(new URL('soak.page.ts', import.meta.url));

test.each(HOSTS)(
  '%s: a soak of 2,000 frames with losses ends with the right picture, no error and no growth in objects',
  async (host) => {
    const { counts, most, errors, difference, peak } = await call('soak', host, 2000);
    expect({ counts, errors }).toEqual({ counts: Array(4).fill(counts[0]), errors: [] });
    // A tracker that saw nothing would find no growth either.
    expect(most).toBeGreaterThan(Math.max(counts[0], 10));
    // Against a new game, whose atlas holds fewer shapes, so that filtering may round the other way.
    expect(difference).toBeLessThanOrEqual(1);
    expect(peak).toBeGreaterThan(5);
  },
);
