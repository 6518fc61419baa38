import { grow } from '../device/grow.js';
import type { FlareView } from '../views/view.js';
import type { Flares } from '../world/flares.js';

/** Time for a flare to enter or leave the budget. */
const FADE_SECONDS = 0.25;

/** A flare that is in keeps its place until a rival is this much brighter, so that near equals do not trade places. */
const INCUMBENT = 1.2;

let ranks = /* @__PURE__ */ new Float64Array(0);

/** Keeps the `maxFlares` brightest of the view's first `count` candidates, and fades the gain of the others. */
export function applyBudget(flares: Flares, view: FlareView, count: number): void {
  const { selected, run } = view;
  let places = flares.maxFlares;
  let bar = -1;
  if (count > places) {
    ranks = grow(ranks, count);
    for (let i = 0; i < count; i++) {
      const seen = selected[i];
      if (!seen.gain) seen.rank = 0;
      else if (seen.flaringRun === run - 1) seen.rank *= 1 + (INCUMBENT - 1) * seen.share;
      ranks[i] = -seen.rank;
    }
    bar = places ? -ranks.subarray(0, count).sort()[places - 1] : Infinity;
    // What is left goes to those that stand exactly on the bar.
    for (let i = 0; i < count; i++) if (selected[i].rank > bar) places--;
  }
  const step = view.frame.deltaSeconds / FADE_SECONDS;
  for (let i = 0; i < count; i++) {
    const seen = selected[i];
    if (!seen.gain) continue;
    const kept = seen.rank > bar || (seen.rank === bar && places-- > 0);
    if (seen.flaringRun !== run - 1) seen.share = kept ? 1 : 0;
    else seen.share = kept ? Math.min(seen.share + step, 1) : Math.max(seen.share - step, 0);
    seen.flaringRun = run;
    seen.gain *= seen.share;
  }
}
