import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('drawn.page.ts', import.meta.url));
const inEngine = (engine: string) => ADAPTERS.filter((host) => host.startsWith(engine));

test.each(ADAPTERS)('in %s, a shader that culls by the picture hides a light that is off its centre', async (host) => {
  expect(await call('behindImpostor', host)).toEqual([within(0.5, 0.02), within(0.5, 0.02)]);
});

test.each(ADAPTERS)("in %s, a wall hides a lamp from a map's camera, on either path", async (host) => {
  for (const byEngine of [false, true]) expect(await call('fromMapCamera', host, byEngine)).toEqual(within(0.5, 0.02));
});

test.each(inEngine('babylon'))('in %s, panes with order-independent transparency dim a sun', async (host) => {
  const { measured, shown } = await call('behindPeeledPanes', host);
  expect(measured).toEqual(within(0.25, 0.02));
  // On SwiftShader's WebGPU, Babylon's own picture of peeled panes is nearly black, with or without flares.
  if (host === 'babylon') expect(shown).toEqual(within(0.25, 0.02));
});

test.each(inEngine('three'))('in %s, each instance of a batched mesh hides its own lamp', async (host) => {
  expect(await call('behindBatch', host)).toEqual([0, 0]);
});

test("a flare stays on its bulb when Babylon's lens pipeline bends the picture", async () => {
  const { moved, missed } = await call('underLensDistortion');
  expect(moved).toBeGreaterThan(8);
  expect(missed).toBeLessThan(1);
});
