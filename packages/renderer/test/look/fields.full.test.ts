import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('fields.page.ts', import.meta.url));

test.each(ADAPTERS)(
  'in %s a flare shimmers in a still scene, and asks for frames while it is in view',
  async (host) => {
    expect(await call('onDemand', host)).toEqual({ widths: 4, needsFrame: [true, true, true, true, false] });
  },
);
