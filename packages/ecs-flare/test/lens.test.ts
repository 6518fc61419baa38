import * as ef from 'ecs-flare';
import * as definitions from 'ecs-flare/definitions';
import { chooseTraced, DIRECT, fitEntrance, LensPlan, Tracer } from 'ecs-flare/internal';
import { describe, expect, test } from 'vitest';
import { createRig } from './rig.js';

const GAUSS: any = { kind: 'lens', surfaces: (definitions.prime.elements.at(-1) as any).surfaces };
const flareWith = (lens: object = {}, ...others: object[]): any =>
  ef.createFlare({ version: 1, elements: [{ ...GAUSS, ...lens }, ...others] });
const planOf = (lens: object) => new LensPlan(flareWith(lens).lens.optics);
const pairs = ({ ghosts }: LensPlan) => ghosts.map(({ front, back }) => `${front},${back}`).sort();

describe('the tracer', () => {
  // A plate, then a weak lens so that there is a focal length.
  const face = { radiusMm: 0, thicknessMm: 2, ior: 1, abbe: 0, semiDiameterMm: 10, stop: false };
  const plate = [{ ...face, ior: 1.5 }, face, { ...face, stop: true }, { ...face, radiusMm: 50, ior: 1.5 }, face];

  test.each([
    [[], 0.04],
    [[550], ((1.5 - 1.38 ** 2) / (1.5 + 1.38 ** 2)) ** 2],
  ])("a plate's ghost under the coatings %j is the square of its reflectance", (coatings, reflectance) => {
    const tracer = new Tracer(plate, 8, coatings);
    const [ghost, direct] = [{ front: 0, back: 1 }, DIRECT].map(
      (way) => tracer.trace(way, 0, 0, true) || tracer.energy,
    );
    expect(ghost / direct).toBeCloseTo(reflectance ** 2, 10);
  });

  test.each([2, 5.6, 22])(
    'at f/%d the direct beam is as wide as the f-number says, and comes to a focus',
    (fNumber) => {
      const { tracer, focalLengthMm } = planOf({ fNumber, keep: 0 });
      const { centre, halfWidth, halfHeight } = fitEntrance(tracer, DIRECT, 32);
      for (const half of [halfWidth, halfHeight]) expect((half * 2 * fNumber) / focalLengthMm).toBeCloseTo(1.03, 1);
      tracer.trace(DIRECT, centre + halfWidth / 2, 0);
      expect(Math.abs(tracer.x)).toBeLessThan(0.05);
    },
  );
});

test('a listed ghost is added or left out, and the others keep their brightness', () => {
  const plain = planOf({ keep: 4 });
  const { front, back } = plain.rank()[0];
  const without = planOf({ keep: 4, ghosts: [[front, back, 0]] });
  expect(pairs(without)).toEqual(pairs(plain).filter((pair) => pair !== `${front},${back}`));
  expect(without.exposure).toBe(plain.exposure);
  expect(pairs(planOf({ keep: 4, ghosts: [[0, 3, 2]] }))).toEqual([...pairs(plain), '0,3'].sort());
});

test.each([
  [{ surfaces: undefined }, 'flare.elements[0].surfaces is undefined, but must be given'],
  [{ surfaces: GAUSS.surfaces.slice(0, 3) }, 'the number of stops in flare.elements[0].surfaces is 0'],
  [{ surfaces: [{ radiusMm: 5, thicknessMm: 1, semiDiameterMm: 6, stop: true }] }, 'surfaces[0].radiusMm is 5'],
  [{ surfaces: [{ radiusMm: 0, semiDiameterMm: 6, stop: true }] }, 'surfaces[0].thicknessMm is undefined'],
  [{ ghosts: [[4, 2, 1]] }, 'ghosts[0] is [4, 2, 1]'],
  [{ ghosts: [[4, 13, 1]] }, 'below 13'],
  [{ blend: 'alpha' }, 'blend is "alpha"'],
])('a lens with %j is refused', (fields, message) => {
  expect(() => flareWith(fields)).toThrow(message);
});

test('a flare traces one lens, and keeps others that are off', () => {
  expect(() => flareWith({}, GAUSS)).toThrow('the number of enabled lenses in flare.elements is 2');
  expect(flareWith({ enabled: false }, { ...GAUSS, fNumber: 4 }).lens.optics.fNumber).toBe(4);
});

describe('the budget', () => {
  function street(maxLights: number, intensities: number[]) {
    const rig = createRig();
    const traced = { lights: [], brightest: [], selectionTick: -1 };
    Object.assign(rig.device, { chooseTraced: (view: any) => chooseTraced(traced, view, maxLights, () => true) });
    const flare = flareWith({ standIn: 1 });
    const lamps = intensities.map((intensity) => rig.light({ position: [0, 1, -20], intensity }, { flare }));
    const shares = (seconds?: number) => {
      const { sprites } = rig.frame(seconds);
      const { traced } = (rig.view as any).emitted;
      return { traced: lamps.map((_, slot) => traced[slot] ?? 0), sprites: sprites.length };
    };
    return { ...rig, lamps, shares };
  }

  test('the brightest lights are traced, and the others get the polygons that stand in', () => {
    expect(street(2, [1, 9, 3, 7]).shares()).toEqual({ traced: [0, 1, 0, 1], sprites: 2 });
    expect(street(0, [1, 9]).shares()).toEqual({ traced: [0, 0], sprites: 2 });
  });

  test('a hidden light leaves its place to one that shows', () => {
    const { flares, lamps, wall, shares } = street(1, [9, 1]);
    ef.setPosition(flares, lamps[0], [10, 0, -20]);
    wall([5, 0, -10]);
    expect(shares().traced).toEqual([0, 1]);
  });

  test('a place changes hands by two fades, and is never shared', () => {
    const { flares, view, lamps, shares } = street(1, [2, 1]);
    shares();
    ef.setLightSource(flares, lamps[1], { intensity: 2.2 });
    expect(shares().traced).toEqual([1, 0]);
    ef.setLightSource(flares, lamps[1], { intensity: 9 });
    const steps = Array.from({ length: 8 }, () => shares(0.0625).traced);
    expect(steps).toEqual([
      [0.75, 0],
      [0.5, 0],
      [0.25, 0],
      [0, 0.25],
      [0, 0.5],
      [0, 0.75],
      [0, 1],
      [0, 1],
    ]);
    ef.setLightSource(flares, lamps[0], { intensity: 99 });
    shares(0.0625);
    expect(ef.needsFrame(flares, view)).toBe(true);
  });

  test('a light that leaves frees its place at once', () => {
    const { flares, lamps, shares } = street(1, [2, 1]);
    shares();
    ef.setPosition(flares, lamps[0], [0, 0, 20]);
    expect(shares(0.125).traced).toEqual([0, 0.5]);
  });
});
