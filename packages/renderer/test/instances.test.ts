import * as ef from 'ecs-flare';
import { BroadPhase, seededRandom } from 'ecs-flare/internal';
import { mat4 } from 'gl-matrix';
import { expect, test, vi } from 'vitest';
import { createRig } from '../../ecs-flare/test/rig.js';
import { FoundInstances } from '../src/adapter/instances.js';
import { sortTriangles } from '../src/adapter/morton-order.js';

function searchFor(lights: number, random: () => number) {
  const rig = createRig();
  for (let i = 0; i < lights; i++) rig.light({ toLight: [random() - 0.5, (random() - 0.5) * 0.02, -1] });
  ef.selectLights(rig.flares, rig.view);
  ef.computeSunCameras(rig.flares, rig.view);
  const broadPhase = new BroadPhase();
  broadPhase.reset(rig.view);
  return { reading: { broadPhase, view: rig.view }, admitsCopy: null } as any;
}

/** Some are scaled to nothing, and some have no place. */
function field(count: number, random: () => number) {
  const matrices = new Float32Array(count * 16);
  for (let i = 0; i < count; i++) {
    const size = i % 7 ? 0.5 + random() : 0;
    const place = [(random() - 0.5) * 900, i % 101 ? 0 : Number.NaN, (random() - 0.5) * 900];
    matrices.set(mat4.fromRotationTranslationScale([], [0, 0, 0, 1], place, [size, size, size]), i * 16);
  }
  const world = mat4.scale([], mat4.fromYRotation([], random() * 6), [1.3, 1, 0.8]) as number[];
  return { matrices, count, world, sphere: Float64Array.of(0, 0.3, 0, 1), owner: {}, version: 0 };
}

const summary = ({ count, hull }: FoundInstances) => [count, ...hull.min, ...hull.max];

test.each([1, 2, 3, 40])('with %i lights, the tree finds just the instances that a look at each finds', (lights) => {
  const random = seededRandom(lights);
  const [searched, instances, found] = [searchFor(lights, random), field(5003, random), new FoundInstances()];
  const all = summary(found.search({ ...instances, owner: null }, searched));
  expect(all[0]).toBeGreaterThan(3);
  for (let frame = 0; frame < 6; frame++) expect(summary(found.search(instances, searched))).toEqual(all);
});

test('still instances cost few tests, and a new version is seen at once', () => {
  const random = seededRandom(9);
  const [searched, instances, found] = [searchFor(1, random), field(50_000, random), new FoundInstances()];
  for (let frame = 0; frame < 5; frame++) found.search(instances, searched);
  const admits = vi.spyOn(searched.reading.broadPhase, 'admits');
  const before = found.search(instances, searched).count;
  expect(admits.mock.calls.length).toBeLessThan(2500);
  admits.mockRestore();
  instances.matrices.set(mat4.create(), 0);
  instances.version++;
  expect(found.search(instances, searched).count).toBe(before + 1);
});

test('sorting keeps each triangle as it is, and brings neighbours together', () => {
  const random = seededRandom(4);
  const positions = Array.from({ length: 3000 }, () => random() * 99).flatMap((x) => [x, 0, 0, x, 0.1, 0, x, 0, 0.1]);
  const sorted = sortTriangles(
    positions,
    Array.from({ length: 9000 }, (_, i) => i),
  );
  const firsts = Array.from(sorted).filter((_, i) => i % 3 === 0);
  expect(Array.from(sorted)).toEqual(firsts.flatMap((first) => [first, first + 1, first + 2]));
  expect(new Set(firsts).size).toBe(3000);
  expect(
    Math.max(...firsts.slice(1).map((first, i) => Math.abs(positions[first * 3] - positions[firsts[i] * 3]))),
  ).toBeLessThan(1);
});

test.each([1, 40])('an instanced mesh, whose sphere is endless, may lie before each of %i lights', (lights) => {
  const { broadPhase } = searchFor(lights, seededRandom(1)).reading;
  const count = broadPhase.findBehind(Float64Array.of(0, 0, 0, Infinity));
  expect(new Set(broadPhase.found.slice(0, count)).size).toBe(lights);
});
