import { observe, onRemove } from 'bitecs';
import * as THREE from 'three';
import { afterEach, expect, test, vi } from 'vitest';
import { Findings } from '../../src/adapter/lamps/findings.js';
import { ball, bulb, createStage, glowing, group, xsOf } from './stage.js';

afterEach(() => vi.restoreAllMocks());

/** Makes each look at the clock find it later by some milliseconds. */
function slowClock(milliseconds: number) {
  let now = performance.now();
  vi.spyOn(performance, 'now').mockImplementation(() => {
    now += milliseconds;
    return now;
  });
}

/** A stage whose device gives a texture's own bytes, two frames after it is asked. */
function createStageWithMaps() {
  const stage = createStage();
  const { shared, reader, core } = stage.flares.sync as any;
  const reads = new Set<any>();
  reader.facts.uploadOf = (texture: object) => ({ texture });
  shared.readTexture = (read: object) => !!reads.add({ ...read, dueAt: core.clock.frameNumber + 2 });
  shared.collectTextures = () => {
    for (const read of reads)
      if (core.clock.frameNumber >= read.dueAt && reads.delete(read)) read.done(read.texture.image.data.slice());
  };
  return { ...stage, shared, reader };
}

const mapOf = (level: number) =>
  Object.assign(new THREE.DataTexture(new Uint8Array(4).fill(level), 1, 1), { needsUpdate: true });

/** A ball whose search takes many steps. */
const fineBall = () => new THREE.Mesh(new THREE.SphereGeometry(1, 128, 64), glowing());

test('clones and instances need no search of their own', async () => {
  const { scene, flares, show, render, lit } = createStage();
  const first = fineBall();
  await show(first);
  const clone = Object.assign(first.clone().translateX(10), { material: glowing(0xff0000) });
  const model = group(clone, new THREE.InstancedMesh(first.geometry, glowing(), 1).translateX(20));
  slowClock(1);
  scene.add(model);
  flares.addFlare(model);
  render();
  expect(xsOf(lit())).toEqual([0, 10, 20]);
});

test('a ball that flares while it is searched keeps its light, and so its fade and its reading', async () => {
  const { scene, flares, render, settle, lit } = createStage();
  const mesh = new THREE.Mesh(new THREE.SphereGeometry(1, 180, 100), glowing());
  scene.add(mesh);
  flares.addFlare(mesh);
  render();
  const [{ entity }] = lit();
  // A new entity would get the id of the last one that went.
  const removed = vi.fn();
  observe(flares.core.world, onRemove(flares.core.components.LightSource), removed);
  expect(await settle()).toMatchObject([{ entity }]);
  expect(removed).not.toHaveBeenCalled();
});

test('a search is spread over frames, and needsFrame holds until it has ended', async () => {
  const { scene, flares, render, show, lit } = createStage();
  await show(bulb(-3), { fadeInSeconds: 0 });
  const model = group(fineBall());
  slowClock(1);
  scene.add(model);
  flares.addFlare(model);
  let frames = 0;
  for (render(); lit().length < 2 && frames < 500; render(), frames++) expect(flares.needsFrame()).toBe(true);
  expect(frames).toBeGreaterThan(5);
  expect(xsOf(lit())).toEqual([-3, 0]);
});

test('a mesh that changes in each frame does not keep another from being searched', async () => {
  const { scene, flares, render, show, lit } = createStage();
  const restless = bulb(-3);
  await show(restless);
  slowClock(3);
  const model = group(bulb(3), bulb(4));
  scene.add(model);
  flares.addFlare(model);
  for (let frame = 0; frame < 10; frame++) {
    restless.geometry.attributes.position.needsUpdate = true;
    render();
  }
  expect(xsOf(lit())).toEqual([-3, 3, 4]);
});

test('a mesh is dark while its map is black or has not loaded, and flares when that is lit', async () => {
  const { show, settle } = createStageWithMaps();
  const material = glowing(0xffffff, { emissiveMap: new THREE.Texture() });
  expect(await show(bulb(1, material))).toEqual([]);
  material.emissiveMap = mapOf(0);
  expect(await settle()).toEqual([]);
  Object.assign(material.emissiveMap, { needsUpdate: true }).image = mapOf(255).image;
  expect(xsOf(await settle())).toEqual([1]);
});

test('prepare covers each of several repaints that follow closely', async () => {
  const { show, settle } = createStageWithMaps();
  const emissiveMap = mapOf(255);
  await show(bulb(1, glowing(0xffffff, { emissiveMap })));
  for (const level of [51, 102, 153, 204]) {
    Object.assign(emissiveMap, { needsUpdate: true }).image = mapOf(level).image;
    expect(await settle()).toMatchObject([{ intensity: level / 255 }]);
  }
});

test('prepare ends under a video that several meshes show', async () => {
  const { show, lit, flares, scene, render } = createStageWithMaps();
  const video = Object.defineProperty(mapOf(255), 'version', { get: () => flares.core.clock.frameNumber + 1 });
  const screenAt = (x: number) => group(new THREE.Mesh(ball(x), glowing(0xffffff, { emissiveMap: video })));
  await show(bulb(-1));
  scene.add(screenAt(1));
  flares.addFlare(scene.children.at(-1)!);
  render();
  await show(screenAt(2));
  expect(xsOf(lit())).toEqual([-1, 1, 2]);
}, 60_000);

test('prepare ends when the GPU is lost during the read of a map', async () => {
  const { show, shared } = createStageWithMaps();
  shared.readTexture = () => {
    shared.isLive = false;
    return true;
  };
  expect(await show(group(bulb(1, glowing(0xffffff, { emissiveMap: mapOf(255) }))))).toEqual([]);
});

test('a search gives up on a file that never loads', () => {
  const reader = {
    geometryOf: () => reader,
    rangeOf: () => 0,
    signSurface() {},
    versionOf: () => 0,
    sourceOf: () => 'loading',
  };
  const clock = { frameNumber: 0 };
  const findings = new Findings(reader as any, null as any, clock);
  const map = {};
  slowClock(100);
  const searching = Array.from({ length: 60 }, () => {
    clock.frameNumber++;
    findings.beginFrame();
    findings.lampsOf({}, 0, map);
    return findings.isSearching;
  });
  expect([searching[0], searching.at(-1)]).toEqual([true, false]);
});
