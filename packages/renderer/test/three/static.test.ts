import * as THREE from 'three';
import { expect, test } from 'vitest';
import { basic, card } from './rig.js';
import { createStubAdapter } from './stub-adapter.js';

/** A static level: a row of 1,000 cards beside the sun, and a wall before it. */
function createLevel() {
  const stub = createStubAdapter();
  const [level, wall] = [new THREE.Group(), card(basic())];
  const cards = Array.from({ length: 1000 }, (_, i) => wall.clone().translateX(20 + i * 10));
  stub.scene.add(new THREE.Group().add(level.add(wall, ...cards)));
  stub.flares.addOccluder(level, { static: true });
  return { ...stub, level, wall, cards, visibility: () => stub.render().visibility };
}

test('a frame looks only at the static meshes that lie before a light', () => {
  const { cards, visibility } = createLevel();
  visibility();
  const seen = new Set();
  for (const each of cards) Object.defineProperty(each, 'frustumCulled', { get: () => !!seen.add(each) });
  expect([visibility(), seen.size]).toEqual([0, 0]);
});

test('hiding, showing, removing and unmarking a static mesh follow by themselves', () => {
  const { flares, level, wall, visibility } = createLevel();
  const steps = [
    () => Object.assign(wall, { visible: false }),
    () => Object.assign(wall, { visible: true }),
    () => wall.removeFromParent(),
    () => level.add(wall),
    () => flares.removeOccluder(wall),
  ];
  expect(steps.map((step) => [step(), visibility()][1])).toEqual([1, 0, 1, 0, 1]);
});

test('a static mesh that has moved counts again after one call, and one with a mark of its own may move', () => {
  const { flares, level, wall, cards, visibility } = createLevel();
  wall.visible = false;
  flares.addOccluder(cards[600]);
  visibility();
  cards[500].position.x = 0;
  const stale = visibility();
  flares.addOccluder(level, { static: true });
  const mended = visibility();
  cards[500].visible = false;
  cards[600].position.x = 0;
  expect([stale, mended, visibility()]).toEqual([1, 0, 0]);
});
