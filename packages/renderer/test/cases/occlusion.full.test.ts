import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS, inEachMethod, methodNamesOf } from '../games/hosts.js';

const call = useModule(new URL('occlusion.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['standard', false],
    ['reversed', false],
    ['logarithmic', false],
    ['standard', true],
  ])(
    '%s depth, left-handed %s: a wall before the lamp hides it, and one behind does not',
    async (depth, leftHanded) => {
      const expected = {
        before: inEachMethod(host, 0),
        behind: inEachMethod(host, 1),
        sun: inEachMethod(host, 0.5, 0.06),
      };
      expect(await call('depthEncodings', host, depth, leftHanded)).toEqual(expected);
    },
  );

  test('a sky box, a dome and its own bulb leave a light visible', async () => {
    expect(await call('skies', host)).toEqual({
      skyBox: inEachMethod(host, 1),
      dome: inEachMethod(host, 1),
      bulb: inEachMethod(host, 1),
    });
  });

  test.each(methodNamesOf(host))('with %s, half a pixel of jitter changes visibility by under 0.05', async (method) => {
    const values = await call('jitter', host, method);
    expect(values[0]).toEqual(within(0.49, 0.06));
    expect(Math.max(...values) - Math.min(...values)).toBeLessThan(0.05);
  });

  test('a horizon hides the sun by the area of its disc', async () => {
    const parts = [1, 0.8045, 0.5, 0.1955, 0];
    expect(await call('horizon', host, [6, 2.5, 0, -2.5, -6])).toEqual(parts.map((part) => within(part, 0.005)));
  });
});
