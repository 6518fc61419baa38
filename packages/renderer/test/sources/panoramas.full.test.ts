import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';
import { SUN_INTENSITY } from './paint-sky.js';

const call = useModule(new URL('panoramas.page.ts', import.meta.url));

const IN_THREE = [
  ...['hdr', 'bottom-up floats', 'a cube target', 'a prefiltered map', 'turned', 'a grounded sky box'],
  ...['a small image', 'a large image', 'a cube of images', 'a bitmap image', 'a flipped bitmap image'],
  ...['a video image', 'a compressed image', 'an image on a ball', 'a scrolled and mirrored image'],
  'half of a stereo image',
];
const IN_BABYLON = [
  ...['hdr', 'a cube of images', 'turned', 'a box beside the eye', 'an image on a ball', 'a video dome'],
  ...['a photo dome', 'a side-by-side dome', 'a top-and-bottom dome', 'a projected dome'],
];

/** The painted sun is 4° wide and half as blue as red. One that is clipped is white, and as strong as a usual light. */
const sunsOf = (names: string[], isHdr: (name: string) => boolean) =>
  Object.fromEntries(
    names.map((name) => [
      name,
      {
        offDeg: within(0, 0.25),
        visible: 1,
        diameterDeg: within(4, 0.7),
        blue: within(isHdr(name) ? 0.5 : 1, 0.05),
        intensity: isHdr(name) ? within(SUN_INTENSITY, SUN_INTENSITY / 10) : 1,
      },
    ]),
  );

describe.each(ADAPTERS)('%s', (host) => {
  const isBabylon = host.startsWith('babylon');

  test.each(isBabylon ? [false, true] : [false])(
    "a scene's flare lies on the sun of each panorama that it is given (left-handed: %s)",
    async (leftHanded) => {
      // Babylon's own shader for the last does not compile on WebGPU.
      const names = isBabylon ? IN_BABYLON.slice(0, host === 'babylon' ? undefined : -1) : IN_THREE;
      const isHdr = (name: string) => (isBabylon ? name === 'hdr' : !name.includes('image'));
      expect(await call('panoramas', host, names, leftHanded)).toEqual(sunsOf(names, isHdr));
    },
  );

  const sunAt = (x: number, level: number) => ({
    x: within(x, 0.005),
    intensity: within(SUN_INTENSITY * level, (SUN_INTENSITY * level) / 10),
  });

  test('prepare waits for the sun, also of a repainted environment, and no read blocks', async () => {
    expect(await call('prepared', host)).toEqual({
      first: sunAt(0.6, 1),
      repainted: sunAt(-0.8, 0.5),
      blockingReads: 0,
    });
  });

  // three's WebGPURenderer does not come back from a loss.
  if (isBabylon || host === 'three')
    test('a search starts again after the GPU is lost', async () => {
      expect(await call('afterLoss', host)).toEqual(sunsOf(['hdr'], () => true).hdr);
    });

  test("a sky's flare lies on its sun, which the sky does not hide, until that sets", async () => {
    expect(await call('sky', host)).toEqual({ offDeg: within(0, 0.25), visible: 1, hasSet: true });
  });
});
