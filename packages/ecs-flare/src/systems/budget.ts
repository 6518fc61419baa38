import { grow } from '../data/grow.js';
import type { ViewFrame } from '../device/frame.js';
import type { Selection } from '../views/view-light.js';

/** Time for a flare to enter or leave the budget. */
export const FADE_SECONDS = 0.25;

/** A flare that is in keeps its place until a rival is this much brighter, so that near equals do not trade places. */
export const INCUMBENT = 1.2;

let ranks = /* @__PURE__ */ new Float64Array(0);

/** Keeps the `maxFlares` brightest of the view's first `count` candidates, and fades the gain of the others. */
export function applyBudget(
  { lights, run }: Selection,
  count: number,
  maxFlares: number,
  frame: Pick<ViewFrame, 'deltaSeconds'>,
  isCut: boolean,
): void {
  let places = maxFlares;
  let bar = -1;
  if (count > places) {
    ranks = grow(ranks, count);
    for (let i = 0; i < count; i++) {
      const sight = lights[i].sight;
      if (!sight.gain) sight.rank = 0;
      else if (sight.flaringRun === run - 1) sight.rank *= 1 + (INCUMBENT - 1) * sight.share;
      ranks[i] = -sight.rank;
    }
    bar = places ? -ranks.subarray(0, count).sort()[places - 1] : Infinity;
    // What is left goes to those that stand exactly on the bar.
    for (let i = 0; i < count; i++) if (lights[i].sight.rank > bar) places--;
  }
  const step = frame.deltaSeconds / FADE_SECONDS;
  for (let i = 0; i < count; i++) {
    const sight = lights[i].sight;
    if (!sight.gain) continue;
    const kept = sight.rank > bar || (sight.rank === bar && places-- > 0);
    if (sight.flaringRun !== run - 1 || isCut) sight.share = kept ? 1 : 0;
    else sight.share = kept ? Math.min(sight.share + step, 1) : Math.max(sight.share - step, 0);
    sight.flaringRun = run;
    sight.gain *= sight.share;
  }
}
