import { grow } from '../data/grow.js';
import type { ViewFrame } from '../device/frame.js';
import { PROJECTED } from '../device/light.js';
import type { Selection } from '../views/view-light.js';

/** Time for a flare to enter or leave the budget. */
export const FADE_SECONDS = 0.25;

/** A flare that is in keeps its place until a rival is this much brighter, so that near equals do not trade places. */
export const INCUMBENT = 1.2;

/** Each candidate's claim, and the same negated and sorted. */
let claims = /* @__PURE__ */ new Float64Array(0);
let sorted = /* @__PURE__ */ new Float64Array(0);

/** Writes the claims of the first `count` lights, and returns the least of the `places` greatest. */
function findLeastClaim(
  { lights, previousTick }: Selection,
  projected: Float64Array,
  count: number,
  places: number,
): number {
  claims = grow(claims, count);
  sorted = grow(sorted, count);
  for (let i = 0; i < count; i++) {
    const at = lights[i].slot * PROJECTED.stride;
    const weight = lights[i].flaredAt === previousTick ? projected[at + PROJECTED.budgetWeight] : 0;
    claims[i] = projected[at + PROJECTED.rank] * (1 + (INCUMBENT - 1) * weight);
    sorted[i] = -claims[i];
  }
  return places ? -sorted.subarray(0, count).sort()[places - 1] : Infinity;
}

/** Moves the `budgetWeight` of the `maxFlares` brightest of a view's first `count` lights toward 1, and the others' toward 0. */
export function applyBudget(
  selection: Selection,
  count: number,
  maxFlares: number,
  { projected, deltaSeconds }: Pick<ViewFrame, 'projected' | 'deltaSeconds'>,
  isCut: boolean,
): void {
  const { lights, tick, previousTick } = selection;
  const isOver = count > maxFlares;
  const least = isOver ? findLeastClaim(selection, projected, count, maxFlares) : 0;
  // The places that are left go to those whose claim is exactly the least.
  let places = maxFlares;
  for (let i = 0; isOver && i < count; i++) if (claims[i] > least) places--;
  const step = deltaSeconds / FADE_SECONDS;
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
