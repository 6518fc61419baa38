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

test.each(['own buffer', 'no tone mapping', 'composer'])(
  'three, by %s: a prepared search finds a glint, after the one resolve, and uploads only its inputs',
  async (path) => {
    // The composer's output pass draws into its other multisampled target.
    const targets = path === 'composer' ? 2 : 1;
    expect(await call('threeFrames', path)).toEqual({
      links: 0,
      firstDraws: 0,
      passesOnSamples: targets,
      blits: targets,
      uploads: 1,
      keepsLook: true,
      ghostX: within(48, 1),
    });
  },
);

test("Babylon.js: the search adds no resolve to the engine's", async () => {
  expect(await call('babylonBlits')).toEqual([1, 1]);
});

test.runIf(ADAPTERS.includes('three on WebGPU'))("each eye's layer of a target is searched", async () => {
  expect(await call('layeredEyes')).toEqual([false, true]);
});
