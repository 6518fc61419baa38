import { findSun } from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import { scanForSun } from 'ecs-flare/internal/panorama';
import { DataUtils } from 'three';
import { expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import {
  cube,
  degreesBetween,
  equirectangular,
  inBytes,
  inRgbe,
  SUN_INTENSITY,
  skyWith,
  unit,
  type Way,
} from './paint-sky.js';

const random = seededRandom(7);

/** On the image's seam, at a pole, at a cube's corner and edge, and anywhere. */
const WAYS = [
  [-1, 0.2, 0],
  [0, 1, 0],
  [1, 1, 1],
  [0, 1, -1],
  ...[0, 1, 2].map(() => [random() - 0.5, random(), random() - 0.5]),
];

test.each(WAYS)('the sun toward %f, %f, %f is found to 0.25°, with its size, strength and colour', (...way) => {
  for (const panorama of [equirectangular(skyWith(way)), cube(skyWith(way))]) {
    const sun = findSun(panorama)!;
    expect(degreesBetween(sun.toLight, way)).toBeLessThan(0.25);
    expect(sun).toMatchObject({
      // The painted disc is six texels wide, so its own area is that far off.
      intensity: within(SUN_INTENSITY, SUN_INTENSITY * 0.15),
      angularDiameterDeg: within(4, 0.4),
      color: [1, within(0.8, 0.01), within(0.5, 0.01)],
    });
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

const inEightBits = (sky: (way: Way) => Way, width?: number) => {
  const { data, ...size } = equirectangular(sky, width);
  return { data: inBytes(data), ...size };
};

const [X, Y, Z] = unit(WAY);

/** The degrees from `WAY` to a unit direction. */
const offSun = ([x, y, z]: Way) => (Math.acos(x * X + y * Y + z * Z) * 180) / Math.PI;

/** A sky with a sun that is white out to some degrees, and whose glow falls with the square of the angle. */
const glare =
  (radiusDeg: number, sky: Way, tint: Way = [1, 1, 1]) =>
  (way: Way) => {
    const glow = (radiusDeg / offSun(way)) ** 2;
    return sky.map((part, i) => part + tint[i] * glow);
  };

test('RGBE gives the same sun as floats', () => {
  const { data, ...size } = equirectangular(skyWith(WAY));
  const steps = scanForSun({ data: inRgbe(data), ...size }, true);
  let step = steps.next();
  while (!step.done) step = steps.next();
  expect(step.value).toMatchObject({
    intensity: within(findSun({ data, ...size })!.intensity, 0.04),
    peak: within(2000, 8),
  });
});

test.each([[[0, 0, 1]], [[1, 0, 1]], [[0, 1, 1]]])(
  'a sun that has only the channels %j takes its hue from its rim',
  (kept) => {
    const whole = (way: Way) => (offSun(way) < 1 ? [9000, 7200, 4500] : glare(12, [0.1, 0.1, 0.1], [1, 0.8, 0.5])(way));
    const damaged = (way: Way) => whole(way).map((part, i) => (offSun(way) < 3 ? part * kept[i] : part));
    const { intensity } = findSun(equirectangular(whole))!;
    expect(findSun(equirectangular(damaged))).toMatchObject({
      color: [1, within(0.8, 0.02), within(0.5, 0.02)],
      intensity: within(intensity, intensity / 20),
    });
  },
);

test('a pure red sun in a blue sky stays red', () => {
  expect(findSun(equirectangular((way) => (offSun(way) < 2 ? [900, 0, 0] : [0.1, 0.2, 0.9])))!.color).toEqual([
    1, 0, 0,
  ]);
});

test('a clipped sun is a usual light, and takes some of the colour of a warm glow but not of a blue sky', () => {
  const [dusk, noon] = [glare(6, [0.05, 0.03, 0.03], [2, 1, 0.4]), glare(3, [0.1, 0.2, 0.5])].map(
    (sky) => findSun(inEightBits(sky))!,
  );
  expect([dusk.intensity, noon.intensity]).toEqual([1, 1]);
  expect(dusk.color[2]).toBeLessThan(0.75);
  expect(noon.color[0]).toBeGreaterThan(0.97);
});

test.each([1, 30])('stars as bright as %d are no suns, and a sun among them is one', (peak) => {
  const withStars = (sky: (way: Way) => Way) => {
    const { data, ...size } = equirectangular(sky, 1024);
    for (let at = 0; at < data.length; at += 997 * 4) data.fill(peak * (at === 997 * 800 ? 1 : 0.5), at, at + 3);
    return findSun({ data: peak > 1 ? data : inBytes(data), ...size });
  };
  expect(withStars(() => [0, 0, 0.003])).toBeNull();
  expect(degreesBetween(withStars(glare(3, [0, 0, 0.003]))!.toLight, WAY)).toBeLessThan(0.5);
});

test.each([
  [2, 6, 0],
  [17, 2, 0],
  [30, 2, null],
])('beside a glare of radius %d°, a round cloud of %d° is no sun', (radiusDeg, cloudDeg, offDeg) => {
  const cloudy = (way: Way) =>
    way[0] < -Math.cos((cloudDeg * Math.PI) / 180) ? [1, 1, 1] : glare(radiusDeg, [0.1, 0.2, 0.4])(way);
  const sun = findSun(inEightBits(cloudy));
  expect(sun && Math.round(degreesBetween(sun.toLight, WAY))).toBe(offDeg);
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
