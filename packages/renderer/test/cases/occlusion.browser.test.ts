import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS, inEachMethod, methodNamesOf } from './each.js';

const call = useModule(new URL('occlusion.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['standard', false],
    ['reversed', false],
    ['logarithmic', false],
    ['standard', true],
  ])(
    'case 5: %s depth, left-handed %s: a wall before the lamp hides it, and one behind does not',
    async (depth, leftHanded) => {
      const expected = {
        before: inEachMethod(host, 0),
        behind: inEachMethod(host, 1),
        sun: inEachMethod(host, 0.5, 0.06),
      };
      expect(await call('depthEncodings', host, depth, leftHanded)).toEqual(expected);
    },
  );

  test('case 6: a far pass and a cockpit pass both occlude', async () => {
    expect(await call('cockpit', host)).toEqual(within(0.25, 0.01));
  });

  test('case 7: a sky box, a dome and its own bulb leave a light visible', async () => {
    expect(await call('skies', host)).toEqual({
      skyBox: inEachMethod(host, 1),
      dome: inEachMethod(host, 1),
      bulb: inEachMethod(host, 1),
    });
  });

  test.each(methodNamesOf(host))(
    'case 17: with %s, half a pixel of jitter changes visibility by under 0.05',
    async (method) => {
      const values = await call('jitter', host, method);
      expect(values[0]).toEqual(within(0.49, 0.06));
      expect(Math.max(...values) - Math.min(...values)).toBeLessThan(0.05);
    },
  );
});
