import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('headsets.page.ts', import.meta.url));

test.each(['three', 'babylon'])(
  "%s: each eye of a headset gets its own flare, and the game's camera reads their mean",
  async (engine) => {
    expect(await call(engine)).toEqual({ isLit: [false, true], reading: within(0.5, 0.02) });
  },
);

test.each(['three', 'babylon'])("%s: a near lamp's ghost lies at the lamp's depth", async (engine) => {
  const { glow, ghost } = await call(engine, true);
  expect(glow).toBeGreaterThan(2);
  expect(ghost).toEqual(within(glow, 0.5));
});
