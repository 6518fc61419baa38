import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('three-materials.page.ts', import.meta.url));

/** The part of the sun that shows. */
const EXPECTED = {
  'a stock node material': 0.5,
  'a card seen from behind': 1,
  'a positionNode': 0.5,
  'a subclass that moves its vertices': 0.5,
  'a maskNode': 0.5,
  'a colorNode that discards': 0.5,
  'an opacityNode': 0.7,
  'a fragmentNode': 0.8,
  'two blended faces': 0.25,
  'an additive glow': 1,
  'holes from a texture': 0.5,
  'a clipping group': 0.5,
  'a mask that writes only depth': 0,
  'a sprite': 0.5,
  'a fat line': 0.5,
  'a morph': 0.5,
  'a blended card in a bundle': 0.6,
  'a shader with a stated opacity': 0.7,
};

test.each([false, true])(
  'node materials hide a light as they are drawn, and look as they did; on the fallback: %s',
  async (forceWebGL) => {
    const expected = Object.entries(EXPECTED).map(([name, part]) => [name, [within(part, 0.03), 0]]);
    expect(await call('visibilities', forceWebGL)).toEqual(Object.fromEntries(expected));
  },
);
