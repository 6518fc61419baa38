import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('panoramas.page.ts', import.meta.url));

const IN_THREE = [
  'hdr',
  'bottom-up floats',
  'a small image',
  'a large image',
  'a cube of images',
  'a prefiltered map',
  'turned',
];
const IN_BABYLON = ['hdr', 'a cube of images', 'turned', 'a photo dome', 'a projected dome'];

/** The painted sun is 4° wide, and half as blue as red unless it is clipped. */
const sunsOf = (names: string[], isHdr: (name: string) => boolean) =>
  Object.fromEntries(
    names.map((name) => [
      name,
      { offDeg: within(0, 0.25), visible: 1, diameterDeg: within(4, 0.7), blue: within(isHdr(name) ? 0.5 : 1, 0.05) },
    ]),
  );

describe.each(ADAPTERS)('%s', (host) => {
  const isBabylon = host.startsWith('babylon');

  test.each(isBabylon ? [false, true] : [false])(
    "a scene's flare lies on the sun of each panorama that it is given (left-handed: %s)",
    async (leftHanded) => {
      // Babylon's own shader for the last does not compile on WebGPU.
      const names = isBabylon ? IN_BABYLON.slice(0, host === 'babylon' ? 5 : 4) : IN_THREE;
      const isHdr = (name: string) => (isBabylon ? name === 'hdr' : !name.includes('image'));
      expect(await call('panoramas', host, names, leftHanded)).toEqual(sunsOf(names, isHdr));
    },
  );

  test("a sky's flare lies on its sun, which the sky does not hide, until that sets", async () => {
    expect(await call('sky', host)).toEqual({ offDeg: within(0, 0.25), visible: 1, hasSet: true });
  });
});
