// When a panorama is read and when it is left alone, through the adapter with no GPU. Its reads come back a frame late.
import * as THREE from 'three';
import { expect, test } from 'vitest';
import type { PanoramaRead } from '../../src/planning/device.js';
import { createStubAdapter } from '../three/stub-adapter.js';
import { equirectangular, inRgbe, skyWith } from './paint-sky.js';

async function createStage() {
  const messages: string[] = [];
  const stage = createStubAdapter({ onProblem: ({ message }: Error) => messages.push(message) });
  const { scene, flares, shared, facts, render } = stage;
  const counts = { uploads: 0, reads: 0 };
  const uploaded = new Set<THREE.Texture>();
  const underWay: PanoramaRead[] = [];
  Object.assign(facts, {
    upload(texture: THREE.Texture) {
      if (!uploaded.has(texture)) counts.uploads++;
      uploaded.add(texture);
    },
    uploadOf: (texture: THREE.Texture) => (uploaded.has(texture) ? { texture } : {}),
  });
  shared.readPanorama = (read: PanoramaRead) => {
    counts.reads++;
    return underWay.push(read) > 0;
  };
  shared.collectTextures = () => {
    for (const { texture, done } of underWay.splice(0)) done(inRgbe((texture as any).image.data));
  };
  const texture = Object.assign(new THREE.DataTexture(), { mapping: THREE.EquirectangularReflectionMapping });
  const paint = (toSun: number[] | null) =>
    Object.assign(texture, { image: equirectangular(skyWith(toSun, 8), 128), needsUpdate: true });
  const play = (frames: number, change = () => {}) => {
    for (let frame = 0; frame < frames; frame++) {
      change();
      render();
    }
    return flares.entityOf(scene) !== null;
  };
  scene.environment = texture;
  flares.addFlare(scene);
  render();
  await flares.prepare(stage.camera);
  return { ...stage, messages, counts, uploaded, texture, paint, play };
}

test('an overcast panorama gives one message, and one that loads late and has a sun gives a flare and is read no more', async () => {
  const { paint, play, messages, counts } = await createStage();
  expect([play(5), messages]).toEqual([false, []]);
  paint(null);
  expect([play(5), messages]).toEqual([false, [expect.stringContaining('shows no sun')]]);
  paint([0, 0, -1]);
  expect([play(5), play(100), counts.reads, messages.length]).toEqual([true, true, 2, 1]);
});

test('a texture that is disposed of during its search is not uploaded again, until the game shows it again', async () => {
  const { paint, play, counts, uploaded, texture, flares } = await createStage();
  paint([0, 0, -1]);
  play(1);
  uploaded.clear();
  expect([play(50), counts.uploads, flares.sync.lights.isWaiting]).toEqual([false, 1, false]);
  uploaded.add(texture);
  expect(play(5)).toBe(true);
});

test('an image that changes in each frame keeps its sun, is read seldom, and does not hold prepare up', async () => {
  const { paint, play, counts, texture, flares, camera } = await createStage();
  const change = () => Object.assign(texture, { needsUpdate: true });
  paint([0, 0, -1]);
  expect(play(100, change)).toBe(true);
  expect(counts.reads).toBeLessThan(6);
  const timer = setInterval(change);
  await flares.prepare(camera);
  clearInterval(timer);
});

test("a dome with no sun leaves it to the environment, and one with a sun takes the environment's place", async () => {
  const { scene, paint, play, flares, texture } = await createStage();
  const map = Object.assign(new THREE.DataTexture(), { image: paint(null).image, needsUpdate: true });
  const material = new THREE.MeshBasicMaterial({ map, side: THREE.BackSide, color: new THREE.Color(0.5, 0.5, 0.5) });
  const intensity = () => flares.core.components.LightSource.intensity[flares.entityOf(scene)!];
  scene.add(new THREE.Mesh(new THREE.SphereGeometry(500), material));
  paint([0, 0, -1]);
  expect(play(10)).toBe(true);
  const ofEnvironment = intensity();
  Object.assign(map, { image: texture.image, needsUpdate: true });
  play(10);
  expect(intensity()).toBe(ofEnvironment / 2);
});
