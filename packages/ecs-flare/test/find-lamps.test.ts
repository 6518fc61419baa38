import { findLamps, findLampsInSteps } from 'ecs-flare/lamps';
import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { expect, test } from 'vitest';

function surfaceOf(...geometries: THREE.BufferGeometry[]) {
  const { attributes, index } = mergeGeometries(geometries);
  return { positions: attributes.position.array, indices: index?.array, uvs: attributes.uv.array };
}

const near = (values: number[], digits = 2) => values.map((value) => expect.closeTo(value, digits));
const halfSizesOf = ({ shape }: any) => [shape.axisX, shape.axisY, shape.axisZ].map((axis) => Math.hypot(...axis));
const byX = (lamps: any[]) => [...lamps].sort((a, b) => a.position[0] - b.position[0]);

/** A black map with some rectangles of x, y, width, height and colour. */
function mapOf(size: number, ...spots: [number, number, number, number, number[]][]) {
  const data = new Uint8Array(size * size * 4);
  for (const [left, bottom, width, height, color] of spots)
    for (let y = bottom; y < bottom + height; y++)
      for (let x = left; x < left + width; x++) data.set(color, (y * size + x) * 4);
  return { data, width: size, height: size };
}

test('a ball is one lamp, the sphere through its vertices, with no shape', () => {
  expect(findLamps(surfaceOf(new THREE.SphereGeometry(0.3).translate(5, 1, 0)))).toEqual([
    expect.objectContaining({
      position: near([5, 1, 0], 5),
      radius: expect.closeTo(0.3, 5),
      shape: null,
      intensity: 1,
    }),
  ]);
});

test.each([
  ['a turned cube', new THREE.BoxGeometry(1, 1, 1), 'box', [0.5, 0.5, 0.5]],
  ['a panel', new THREE.BoxGeometry(3, 1, 0.04), 'box', [1.5, 0.5, 0.02]],
  ['a headlamp', new THREE.SphereGeometry(1, 32, 16).scale(1.5, 0.4, 0.2), 'ellipsoid', [1.5, 0.4, 0.2]],
  ["a lantern's open glass", new THREE.CylinderGeometry(0.5, 0.5, 1.4, 24, 1, true), 'box', [0.7, 0.5, 0.5]],
])('%s is one lamp with its own axes', (_, geometry, form, halfSizes) => {
  const lamps = findLamps(surfaceOf(geometry.rotateX(0.7).rotateY(0.4)));
  expect(lamps.map((lamp) => [lamp.shape?.form, halfSizesOf(lamp)])).toEqual([[form, near(halfSizes, 1)]]);
});

test('each of 100 bulbs along a kilometre is found, in one mesh', () => {
  const bulbs = Array.from({ length: 100 }, (_, i) => new THREE.SphereGeometry(0.15, 8, 6).translate(i * 10, 5, 0));
  expect(byX(findLamps(surfaceOf(...bulbs))).map(({ position }) => position)).toEqual(
    bulbs.map((_, i) => near([i * 10, 5, 0], 1)),
  );
});

test('a card faces the way that it winds, or that its normals point', () => {
  const card = surfaceOf(new THREE.PlaneGeometry(1, 1));
  const turned = { ...card, normals: [0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1] };
  expect([card, turned].map((surface) => findLamps(surface)[0].shape?.facing)).toEqual([
    near([0, 0, 1]),
    near([0, 0, -1]),
  ]);
});

test.each([
  ['a light bar', new THREE.BoxGeometry(2, 0.05, 0.03), (p: any) => Math.hypot(p[1], p[2])],
  ['a ring', new THREE.TorusGeometry(1, 0.04), (p: any) => Math.abs(Math.hypot(p[0], p[1]) - 1)],
  ['an arc', new THREE.TorusGeometry(1, 0.04, 8, 48, 1.5), (p: any) => Math.abs(Math.hypot(p[0], p[1]) - 1)],
])('%s is cut into pieces that lie on it, and share its area', (_, geometry, distanceOf) => {
  const lamps = findLamps(surfaceOf(geometry));
  expect(lamps.length).toBeGreaterThanOrEqual(2);
  expect(lamps.length).toBeLessThanOrEqual(8);
  expect(Math.max(...lamps.map(({ position }) => distanceOf(position)))).toBeLessThan(0.045);
  expect(lamps.reduce((sum, { area, wholeArea }) => sum + area / wholeArea, 0)).toBeCloseTo(1, 5);
});

test('a map lights lamps in their colours, two side by side too, and the halo around one is no part of it', () => {
  const map = mapOf(
    256,
    [16, 16, 64, 64, [70, 70, 70]],
    [40, 40, 16, 16, [255, 255, 255]],
    [160, 200, 16, 16, [255, 0, 0]],
    [176, 200, 16, 16, [0, 188, 0]],
  );
  const lamps = byX(findLamps({ ...surfaceOf(new THREE.PlaneGeometry(256, 256).translate(128, 128, 0)), map }));
  expect(lamps.map(({ position, color, intensity, radius }) => ({ position, color, intensity, radius }))).toEqual([
    { position: near([48, 48, 0], 0), color: [1, 1, 1], intensity: expect.closeTo(1), radius: expect.closeTo(8, 0) },
    { position: near([168, 208, 0], 0), color: [1, 0, 0], intensity: expect.closeTo(1), radius: expect.closeTo(8, 0) },
    {
      position: near([184, 208, 0], 0),
      color: [0, 1, 0],
      intensity: expect.closeTo(0.5),
      radius: expect.closeTo(8, 0),
    },
  ]);
});

test.each([
  ['repeat', 3],
  ['mirror', 3],
  ['clamp', 1],
] as const)('a map that is set to %s lights %i lamps on a strip three times as long', (wrapU, count) => {
  const strip = surfaceOf(new THREE.PlaneGeometry(3, 1));
  const map = { ...mapOf(32, [12, 12, 8, 8, [255, 255, 255]]), wrapU };
  expect(findLamps({ ...strip, uvs: strip.uvs.map((value, i) => (i % 2 ? value : value * 3)), map })).toHaveLength(
    count,
  );
});

test('a lamp that a map lights on a box is backed, and one on a card is not', () => {
  const map = mapOf(32, [12, 12, 8, 8, [255, 255, 255]]);
  const backedOn = (geometry: THREE.BufferGeometry) =>
    findLamps({ ...surfaceOf(geometry), map }).map(({ isBacked }) => isBacked);
  expect([backedOn(new THREE.BoxGeometry()), backedOn(new THREE.PlaneGeometry())]).toEqual([
    Array(6).fill(true),
    [false],
  ]);
});

test('a dark map, no triangles and triangles that are not finite give no lamp', () => {
  const card = surfaceOf(new THREE.PlaneGeometry());
  const surfaces = [{ ...card, map: mapOf(4) }, { positions: [] }, { positions: [0, 0, 0, 1, 0, 0, NaN, 1, 0] }];
  expect(surfaces.map(findLamps)).toEqual([[], [], []]);
});

test.each([
  [{ positions: [0, 1] }, /positions/],
  [{ positions: [0, 0, 0], map: mapOf(1) }, /uvs.*since there is a map/],
  [{ positions: [], uvs: [], map: { ...mapOf(2), width: 3 } }, /4 bytes for each of 3 by 2/],
])('a surface whose lists do not fit is refused by name', (surface, message) => {
  expect(() => findLamps(surface)).toThrow(message);
});

test('200,000 triangles take many steps', () => {
  expect([...findLampsInSteps(surfaceOf(new THREE.SphereGeometry(1, 400, 250)))].length).toBeGreaterThan(100);
});
