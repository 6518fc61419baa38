import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('engine-highlights.page.ts', import.meta.url));

test.each([
  ...ADAPTERS.flatMap((host) => ['auto', 'scene'].map((placement) => [host, placement])),
  ['three', 'manual'],
])('%s, placed by %s: a glint gets a flare, which gets none, until the exposure dims it', async (host, placement) => {
  expect(await call('glint', host, placement)).toEqual({
    x: within(92, 1),
    y: within(54, 1),
    ofGhost: 0,
    underExposed: 0,
  });
});

test.each(ADAPTERS.filter((host) => host === 'three' || host.startsWith('babylon')))(
  '%s: an 8-bit picture gets one message',
  async (host) => {
    expect(await call('inBytes', host)).toEqual([expect.stringMatching(/8-bit picture.*half floats/)]);
  },
);
