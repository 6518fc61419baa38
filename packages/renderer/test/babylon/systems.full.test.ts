import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('systems.page.ts', import.meta.url));

test.each(ADAPTERS.filter((host) => host.startsWith('babylon')))(
  "in %s, live systems match Babylon's own picture to 4 of 255, mean 0.2, through every change",
  async (host) => {
    const steps: { name: string }[] = await call('sideBySide', host);
    const alike = { worst: within(0, 4), mean: within(0, 0.2), change: within(135, 120) };
    expect(steps).toEqual(
      [2, 2, 2, 2, 2, 2, 1, 2, 2, 1, 1].map((drawn, i) => ({ name: steps[i].name, drawn, ...alike })),
    );
  },
);
