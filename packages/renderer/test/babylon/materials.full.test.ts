import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('materials.page.ts', import.meta.url));

test.each([
  ["the player's capsule around the eye", 1],
  ['a card seen from behind', 1],
  ['a card nearer than the near plane', 1],
  ['a card that its levels of detail cull', 1],
  ['a card that a level replaces by its half', 0.5],
  ['holes in a metallic-roughness material', 0.5],
  ['skin weights that do not sum to 1', 0],
  ['a solid particle that has moved over the right half', 0.5],
  ['an emptied pool of thin instances', 1],
  ['one marked instance of a blended card', 0.5],
  ['thin instances of a blended card without indices', 0.5],
  ['instances of a blended card without indices', 0.25],
  ['a nearly clear shader', 0.98],
  ["the scene's clipping plane", 0.5],
  ['a mask that writes only depth', 0],
  ['a sky that writes no depth', 1],
  ['a sky at infinite distance', 1],
  ['a sprite', 0.5],
  ['a point whose centre is outside the disc', 0.5],
  ['a shader with a stated opacity', 0.7],
  ['a shader that is kept in the batch', 0],
  ['a blended card among frozen meshes', 0.6],
])('behind %s, %d of the sun shows', async (name, expected) => {
  expect(await call('visibility', name)).toEqual(within(expected, 0.03));
});
