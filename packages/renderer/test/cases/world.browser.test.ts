import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS } from './each.js';

const call = useModule(new URL('world.page.ts', import.meta.url));
const BRIGHT = within(200, 50);

describe.each(HOSTS)('%s', (host) => {
  test('case 26: after a cut to behind a wall, one call makes the next frame dark', async () => {
    expect(await call('cut', host, 1 / 60)).toEqual([BRIGHT, 0]);
  });

  test('case 27: with the clock stopped, that call gives the raw value', async () => {
    expect(await call('cut', host, 0)).toEqual([BRIGHT, 0]);
  });

  test('case 27: a game that renders on demand is asked for frames just while a fade lasts', async () => {
    expect(await call('onDemand', host)).toEqual({
      still: { frames: 1, faded: 1 },
      hidden: { frames: within(12, 1), faded: 0 },
    });
  });

  test('case 29: a horizon hides the sun by the area of its disc', async () => {
    const parts = [1, 0.8045, 0.5, 0.1955, 0];
    expect(await call('horizon', host, [6, 2.5, 0, -2.5, -6])).toEqual(parts.map((part) => within(part, 0.005)));
  });

  test('case 32: fog dims a lamp and then hides it, and a sun only if the game asks', async () => {
    const [near, halfway, ...rest] = await call('fog', host);
    expect([near, halfway / near, ...rest]).toEqual([BRIGHT, within(0.73, 0.03), 0, BRIGHT, BRIGHT, 0]);
  });
});

test('no preset flickers more at the centre of the picture than elsewhere', async () => {
  const steps: { centre: number; aside: number }[] = await call('sway');
  expect([steps.length, steps.filter(({ centre, aside }) => centre > aside + 4)]).toEqual([12, []]);
});

test("three's SunLight is a sun", async () => {
  expect(await call('sunLight')).toEqual({ peak: BRIGHT, difference: 0 });
});

test('only the faces of its side hide, in sun maps and for rays, also under a mirror', async () => {
  expect(await call('sides')).toEqual([0, 1, 0, 0, 1, 0].map((value) => [value, value]));
});
