import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS } from '../games/hosts.js';
import { survivesLoss } from '../games/loss.js';

const call = useModule(new URL('lenses.page.ts', import.meta.url));

// The lamp is 27 and 13.5 pixels from the viewport's centre.
test.each(HOSTS)('%s: a traced ghost lies opposite its light, inside the viewport, and goes with it', async (host) => {
  expect(await call('traced', host)).toEqual({
    fromCentre: [within(-19, 3), within(-9.5, 2)],
    outside: 0,
    hidden: within(0, 1),
  });
});

test.each(HOSTS)('%s: a lens without its plugin is reported once', async (host) => {
  expect(await call('untraced', host)).toEqual(['ecs-flare: a lens needs tracedLenses().']);
});

test.each(HOSTS.filter(survivesLoss))('%s: the ghosts come back after a loss', async (host) => {
  expect(await call('afterLoss', host)).toEqual([0, true]);
});
