import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS } from '../games/hosts.js';

const call = useModule(new URL('costs.page.ts', import.meta.url));
const above = (least: number) => expect.toSatisfy((value: number) => value > least, `more than ${least}`);

describe.each(['three', 'babylon'])('%s', (host) => {
  test('all our other targets come before the scene, whose target is then never left', async () => {
    expect(await call('drawTargets', host)).toMatch(/^o{5,}C{2,}$/);
  });

  test('with no light selected there is no GL call', async () => {
    expect(await call('callsWithNoLight', host)).toBe(0);
  });
});

test.each(['plain', 'three', 'babylon'])('in %s, a frame reads no state that WebKit would wait for', async (host) => {
  expect(await call('waitingReads', host)).toEqual([]);
});

test('with fewerCalls, a plain game with no light makes no GL call', async () => {
  expect(await call('fewerPlainCalls')).toEqual({ light: within(188, 2), viewportReads: 0, withNoLight: 0 });
});

test.each([0x8e4d, 0x8e4e])(
  "our draws take the first vertex, and the game's convention %i comes back",
  async (theirs) => {
    expect(await call('provokingVertex', theirs)).toEqual({ atDraws: [0x8e4d], after: theirs });
  },
);

test('programs link together, and making the renderer waits for none', async () => {
  expect(await call('links')).toEqual({ made: 'LLLLLL', first: expect.stringMatching(/^w?L{5,}w$/) });
});

test('each draw reads attribute 0 from an array', async () => {
  expect(await call('attributes')).toEqual([true]);
});

// It counts GL calls. The tests of WebGPU count pipelines.
test.each(HOSTS.filter((host) => !host.endsWith('WebGPU')))(
  'in %s, prepare shows nothing, and leaves the first frame nothing to make',
  async (host) => {
    expect(await call('prepared', host)).toEqual({
      peak: above(100),
      cold: above(5),
      warm: 0,
      shown: 0,
      difference: 0,
    });
  },
);

test.each([
  ['plain', 90],
  ['three', 100],
  ['babylon', 110],
])(
  'in %s, a steady frame adds at most %i GL calls for any number of lights, makes no object, and writes no texture from memory',
  async (host, most) => {
    const one = await call('steadyCalls', host, 1);
    expect(await call('steadyCalls', host, 24)).toEqual({ added: one.added, made: [], fromMemory: [] });
    expect(one.added).toBeLessThanOrEqual(most);
  },
);
