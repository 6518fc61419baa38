import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('materials.page.ts', import.meta.url));

test.each([
  ["the player's capsule around the eye", 1],
  ['a card seen from behind', 1],
  ['a mirrored card', 0],
  ['a card nearer than the near plane', 1],
  ['a card past the far plane', 1],
  ['a card with a scale of 0 along z', 0],
  ['a blend with a small alpha test', 0.8],
  ["a material's clipping plane", 0.5],
  ["the renderer's clipping plane", 0.5],
  ['a mesh that writes neither colour nor depth', 1],
  ['a mask that writes only depth', 0],
  ['such a mask with a shader of its own', 0],
  ['a card that a stencil cuts to its right half', 0.5],
  ['a nearly clear shader', 0.98],
  ['a shader that moves a card from afar, never culled', 0.5],
  ['two cards that share a shader, each with its own uniform', 0.4],
  ['an inside-out sky that writes no depth', 1],
  ["three's Sky", 1],
  ['a shader that pins itself to the far plane', 1],
  ['a mirror', 0.5],
  ['a sprite', 0.5],
  ['a sprite with no attenuation', 0.5],
  ['a fat line far to the side', 1],
  ['a fat line over the right half', 0.5],
  ['a point whose centre is outside the disc', 0.5],
  ['an attenuated point', 0.5],
  ['glass', 0.7],
  ['glass whose map makes its left half opaque', 0.5],
  ['a card with a stated opacity', 0.7],
  ['a shader with a stated opacity and tint', 0.4],
  ['a shader that is kept in the batch', 0],
  ['a plain card that is sent to the engine', 0.5],
])('behind %s, %d of the sun shows', async (name, expected) => {
  expect(await call('visibility', name)).toEqual(within(expected, 0.03));
});

test('the engine draws an occluder that it has never had in its picture', async () => {
  expect(await call('outOfSight')).toEqual(within(0.75, 0.01));
});

test('ray casting sees a likeness of what the engine draws, and a sun map does not count both', async () => {
  expect(await call('byRays')).toEqual([within(0.75, 0.01), within(0.75, 0.01)]);
});

test('past maxEngineDraws the lights take turns, the brightest first, and the others keep their values', async () => {
  const { first, later } = await call('turns');
  expect([...first, ...later].map(({ draws }) => draws)).toEqual(new Array(24).fill(5));
  expect([first[0].values[7], first[0].values.filter(Boolean).length]).toEqual([0.5, 5]);
  expect(first[3].values).toEqual(new Array(12).fill(0.5));
  expect([later[0].values[7], new Set(later[0].values).size]).toEqual([0.8, 2]);
  expect(later[19].values).toEqual(new Array(12).fill(0.8));
});

test('occludersOf names what hides a light, the worst first, and not what only its bounds put there', async () => {
  expect(await call('hiders')).toEqual(['wall', 'half', 'haze']);
});
