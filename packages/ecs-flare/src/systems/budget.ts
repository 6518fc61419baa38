import { grow } from '../data/grow.js';
import type { ViewFrame } from '../device/frame.js';
import { PROJECTED } from '../device/light.js';
import type { Selection } from '../views/view-light.js';
import { weighByVisibility } from './late-visibility.js';

/** Time for a flare to enter or leave the budget. */
export const FADE_SECONDS = 0.25;

/** A flare that is in keeps its place until a rival is this much brighter, so that near equals do not trade places. */
export const INCUMBENT = 1.2;

/** Each candidate's brightness in full view, its claim on a place, and the most of its brightness that may show. */
let ranks = /* @__PURE__ */ new Float64Array();
let claims = /* @__PURE__ */ new Float64Array();
let hopes = /* @__PURE__ */ new Float64Array();
let sorted = /* @__PURE__ */ new Float64Array();

/** The least of the `places` greatest among the first `count` values. */
function findLeast(values: Float64Array, count: number, places: number): number {
  if (!places) return Infinity;
  sorted = grow(sorted, count);
  sorted.set(values.subarray(0, count));
  return sorted.subarray(0, count).sort()[Math.max(count - places, 0)];
}

/**
 * Writes the claims of the first `count` lights, and marks those that are to be measured with or without a place: the
 * `maxFlares` brightest, and two more for each of them that turns out hidden. So a long row of hidden lights is soon passed.
 */
function weighClaims(selection: Selection, frame: ViewFrame, count: number, maxFlares: number): void {
  const { lights, previousTick } = selection;
  const { projected } = frame;
  ranks = grow(ranks, count);
  claims = grow(claims, count);
  hopes = grow(hopes, count);
  selection.oldestAnswerFrame = frame.number - 1;
  for (let i = 0; i < count; i++) {
    const at = lights[i].slot * PROJECTED.stride;
    const weight = lights[i].flaredAt === previousTick ? projected[at + PROJECTED.budgetWeight] : 0;
    const shown = weighByVisibility(frame, selection, lights[i], previousTick, weight > 0);
    ranks[i] = projected[at + PROJECTED.rank];
    claims[i] = ranks[i] * shown * (1 + (INCUMBENT - 1) * weight);
    // A light that was not measured may be in full view.
    hopes[i] = lights[i].selectedAt === previousTick ? ranks[i] * shown : ranks[i];
  }
  const leastHope = findLeast(hopes, count, maxFlares);
  let passedOver = 0;
  for (let i = 0; i < count; i++) if (ranks[i] > leastHope && hopes[i] < leastHope) passedOver++;
  const leastWatched = Math.min(findLeast(ranks, count, maxFlares + 2 * passedOver), leastHope);
  let ties = maxFlares + passedOver;
  for (let i = 0; i < count; i++) {
    const isWatched = ranks[i] > leastWatched || (ranks[i] === leastWatched && ties-- > 0);
    if (isWatched && ranks[i] > 0) lights[i].watchedAt = selection.tick;
  }
}

/**
 * Moves the `budgetWeight` of the `maxFlares` brightest that show, of a view's first `count` lights, toward 1, and the
 * others' toward 0.
 */
export function applyBudget(selection: Selection, count: number, maxFlares: number, frame: ViewFrame): void {
  const { lights, tick, previousTick } = selection;
  const { projected, deltaSeconds, isCut } = frame;
  const isOver = count > maxFlares;
  if (isOver) weighClaims(selection, frame, count, maxFlares);
  const least = isOver ? findLeast(claims, count, maxFlares) : 0;
  // The places that are left go to those whose claim is exactly the least.
  let places = maxFlares;
  for (let i = 0; isOver && i < count; i++) if (claims[i] > least) places--;
  // While time stands still, no fade would end.
  const step = frame.endsFades && !deltaSeconds ? 1 : deltaSeconds / FADE_SECONDS;
  for (let i = 0; i < count; i++) {
    const viewLight = lights[i];
    const at = viewLight.slot * PROJECTED.stride;
    if (!projected[at + PROJECTED.foggedGain]) continue;
    const isKept = !isOver || claims[i] > least || (claims[i] === least && places-- > 0);
    const weight = at + PROJECTED.budgetWeight;
    if (viewLight.flaredAt !== previousTick || isCut) projected[weight] = isKept ? 1 : 0;
    else projected[weight] = isKept ? Math.min(projected[weight] + step, 1) : Math.max(projected[weight] - step, 0);
    viewLight.flaredAt = tick;
  }
}
