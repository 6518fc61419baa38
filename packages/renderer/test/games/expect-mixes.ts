import { expect } from 'vitest';

export { seedsOf } from '../../../ecs-flare/test/random-edits.js';

/** Checks what a `mixes` page gives: each light to 0.03, nothing of the game's changed, and scenes that do hide lights. */
export function expectMixes(results: { ours: number[]; truth: number[]; changes: number[] }[]) {
  const wrong = results.filter(({ ours, truth }) => ours.some((value, i) => !(Math.abs(value - truth[i]) <= 0.03)));
  expect(wrong).toEqual([]);
  expect(results.filter(({ changes }) => changes.some(Boolean))).toEqual([]);
  const truths = results.flatMap(({ truth }) => truth);
  expect(truths.filter((value) => value > 0.05 && value < 0.95).length).toBeGreaterThan(truths.length / 4);
}
