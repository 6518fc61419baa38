import { query } from 'bitecs';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { basic, card } from './rig.js';
import { createStubAdapter } from './stub-adapter.js';

test("a camera's view outlives a pause of 600 frames, and is freed within 1,200", () => {
  const { camera, flares, recorder, render } = createStubAdapter();
  const other = new THREE.PerspectiveCamera();
  render(other);
  const { released } = recorder;
  for (let frame = 0; frame < 600; frame++) render();
  expect(flares.viewOf(other)).not.toBeNull();
  for (let frame = 0; frame < 600; frame++) render();
  expect([flares.viewOf(other), !!flares.viewOf(camera), recorder.released - released]).toEqual([null, true, 1]);
});

test('an occluder that has left the light keeps its entity for 240 frames, and one that has left the scene does not', () => {
  const { scene, flares, render } = createStubAdapter();
  const [moved, removed] = [card(basic()), card(basic())];
  const countAfter = (frames: number) => {
    for (let frame = 0; frame < frames; frame++) render();
    return query(flares.core.world, [flares.core.components.Occluder]).length;
  };
  flares.addOccluder(scene.add(moved, removed));
  expect(countAfter(1)).toBe(2);
  moved.translateX(99);
  removed.removeFromParent();
  expect([countAfter(1), countAfter(237), countAfter(241)]).toEqual([1, 1, 0]);
});
