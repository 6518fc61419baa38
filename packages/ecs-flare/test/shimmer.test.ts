import { addEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { expect, test } from 'vitest';
import { createRig, flareOf } from './rig.js';

/** The brightness of each of two lights' flares, in each of 1,200 frames over ten seconds. */
function record(shimmer: object, options: ef.FlaresOptions = {}) {
  const rig = createRig(options);
  const flare = flareOf({}, { shimmer });
  for (const x of [-3, 3]) rig.light({ position: [x, 0, -20] }, { flare });
  const frames = Array.from({ length: 1200 }, () => rig.frame(1 / 120).sprites);
  const [first, second] = [0, 1].map((light) => frames.map((sprites) => sprites[light]?.color[0]));
  return { first, second, widths: frames.map(([{ width }]) => width) };
}

/** The least time between the starts of two rises, in seconds. */
function shortestPeriod(values: number[]) {
  const starts = values.flatMap((value, i) =>
    value > values[i - 1] && values[i - 1] < values[i - 2] ? [i / 120] : [],
  );
  return Math.min(...starts.slice(1).map((start, i) => start - starts[i]));
}

test('a shimmer is the same for the same seed, and another for another seed or light', () => {
  const { first, second } = record({ intensityVariation: 0.5, seed: 7 });
  expect(record({ intensityVariation: 0.5, seed: 7 }).first).toEqual(first);
  expect(record({ intensityVariation: 0.5, seed: 8 }).first).not.toEqual(first);
  expect(second).not.toEqual(first);
});

test('a shimmer is smooth, keeps the mean brightness, and rises no more often than its frequency', () => {
  const { first } = record({ intensityVariation: 0.5, frequencyHz: 5 });
  expect(Math.max(...first.slice(1).map((value, i) => Math.abs(value - first[i])))).toBeLessThan(0.125);
  expect(first.reduce((sum, value) => sum + value) / first.length).toBeCloseTo(1, 1);
  expect(shortestPeriod(first)).toBeCloseTo(0.2, 1);
});

test('under the flash limit a shimmer rises at most once in 0.4 s, by under a tenth, and keeps its size', () => {
  const { first, widths } = record({ intensityVariation: 1, sizeVariation: 1, frequencyHz: 30 }, { flashLimit: true });
  expect(shortestPeriod(first)).toBeGreaterThan(0.39);
  expect(Math.max(...first) / Math.min(...first)).toSatisfy((swing: number) => swing > 1.04 && swing < 1.1);
  expect(new Set(widths).size).toBe(1);
});

test('a shimmer does not make equal lights trade their place in the budget', () => {
  expect(new Set(record({ intensityVariation: 1 }, { maxFlares: 1 }).second)).toEqual(new Set([undefined]));
});

test('needsFrame is true while a shimmer may show and the clock runs, and no sun map is drawn for it', () => {
  const rig = createRig();
  const flare = flareOf({}, { shimmer: { sizeVariation: 0.1 } });
  const light = rig.light(undefined, { flare, fadeInSeconds: 0, fadeOutSeconds: 0 });
  const wall = rig.wall([1, 0, -10]);
  const asksAfter = (seconds: number) => rig.frame(seconds) && ef.needsFrame(rig.flares, rig.view);
  expect([0, 1, 1, 0, 1].map(asksAfter)).toEqual([true, true, true, false, true]);
  expect(rig.view.stats).toMatchObject({ sunMaps: 0, reused: 1 });
  ef.setOccluder(rig.flares, wall, { position: [0, 0, -10], scale: [9, 9, 1] });
  expect(asksAfter(1)).toBe(false);
  ef.setOccluder(rig.flares, wall, { enabled: false });
  expect(asksAfter(1)).toBe(true);
  ef.setLightSource(rig.flares, light, { position: [0, 0, 20] });
  expect(asksAfter(1)).toBe(false);
});

test('the frames that a shimmer asks for cut no fade short, also of what the CPU cannot see', () => {
  const rig = createRig();
  rig.light(undefined, {
    flare: flareOf({}, { shimmer: { sizeVariation: 0.1 } }),
    fadeInSeconds: 0.1,
    fadeOutSeconds: 0.1,
  });
  ef.addOccluder(rig.flares, addEntity(rig.world), {
    bounds: { min: [-1, -1, -11], max: [1, 1, -10] },
    draw: () => undefined,
  });
  for (let i = 0; i < 20; i++) {
    rig.frame(0.03);
    expect([ef.needsFrame(rig.flares, rig.view), (rig.view as any).frame.endsFades]).toEqual([true, false]);
  }
});
