import { findSun } from 'ecs-flare';
import { scanForSun, seededRandom } from 'ecs-flare/internal';
import { DataUtils } from 'three';
import { expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { cube, degreesBetween, equirectangular, inBytes, skyWith, type Way } from './paint-sky.js';

const random = seededRandom(7);

/** On the image's seam, at a pole, at a cube's corner and edge, and anywhere. */
const WAYS = [
  [-1, 0.2, 0],
  [0, 1, 0],
  [1, 1, 1],
  [0, 1, -1],
  ...[0, 1, 2].map(() => [random() - 0.5, random(), random() - 0.5]),
];

test.each(WAYS)('the sun toward %f, %f, %f is found to 0.25°, with its size and colour', (...way) => {
  for (const panorama of [equirectangular(skyWith(way)), cube(skyWith(way))]) {
    const sun = findSun(panorama)!;
    expect(degreesBetween(sun.toLight, way)).toBeLessThan(0.25);
    expect(sun).toMatchObject({ angularDiameterDeg: within(4, 0.4), color: [1, within(0.8, 0.01), within(0.5, 0.01)] });
  }
});

const WAY = [0.5, 0.4, -0.77];

test('half floats, clipped bytes beside a white cloud, and texels without alpha give the same direction', () => {
  const { data, ...size } = equirectangular(skyWith(WAY));
  const cloudy = (way: Way) => (Math.abs(way[1] - 0.2) < 0.05 && way[2] > 0.8 ? [1, 1, 1] : skyWith(WAY)(way));
  for (const texels of [
    Uint16Array.from(data, DataUtils.toHalfFloat),
    inBytes(equirectangular(cloudy).data),
    data.filter((_, i) => i % 4 < 3),
  ])
    expect(degreesBetween(findSun({ data: texels, ...size })!.toLight, WAY)).toBeLessThan(0.25);
});

test('a bright half of the sky, a hot texel and NaN do not pull it off the disc', () => {
  const panorama = equirectangular((way) => skyWith(WAY)(way).map((part) => part + (way[0] < 0 ? 20 : 0)));
  panorama.data.fill(9000, 80_000, 80_003).fill(Number.NaN, 200_000, 200_003);
  expect(degreesBetween(findSun(panorama)!.toLight, WAY)).toBeLessThan(0.25);
});

test('an overcast sky and a wide window have no sun', () => {
  const { data, ...size } = equirectangular(skyWith(null));
  const panoramas = [{ data, ...size }, { data: inBytes(data), ...size }, equirectangular(skyWith(WAY, 30, 50))];
  expect(panoramas.map(findSun)).toEqual([null, null, null]);
});

test('in an 8-bit image, a speck beside a white cloud is no sun', () => {
  const { data, ...size } = equirectangular((way) => (way[1] > 0.8 ? [1, 1, 1] : skyWith(WAY, 1.5)(way)));
  expect(findSun({ data: inBytes(data), ...size })).toBeNull();
});

test('a 4K image is scanned in dozens of steps', () => {
  const steps = [...scanForSun({ data: new Uint8Array(4096 * 2048 * 4), width: 4096, height: 2048 })];
  expect(steps.length).toBeGreaterThan(30);
});

test.each([
  [{ data: new Float32Array(7), width: 2, height: 1 }, '3 or 4 numbers for each of 2×1 texels'],
  [{ data: [1, 2, 3], width: 1, height: 1 }, 'Panorama.data'],
  [{ data: new Float32Array(8), width: 2 }, 'Panorama.height'],
])('a wrong panorama is refused: %#', (panorama, cause) => {
  expect(() => findSun(panorama as never)).toThrow(cause);
});
