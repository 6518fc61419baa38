import type { Bounces, Tracer } from './tracer.js';

/** The part of the plane z = 0 through which a ghost's rays enter, in millimetres. It is symmetric about y = 0. */
export interface Entrance {
  centre: number;
  /** Both are 0 if no ray passes. The centre is then that of the nearest miss. */
  halfWidth: number;
  halfHeight: number;
}

/** Halvings of the gap between a ray that passes and one that does not, at least and at most. */
const HALVINGS = [3, 16];
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The outermost value that passes, to within a small part of its distance from `origin`, and rounded outward. */
function findEdge(passes: (at: number) => boolean, inside: number, outside: number, origin: number): number {
  let [good, bad] = [inside, outside];
  for (let i = 0; i < HALVINGS[0] || (i < HALVINGS[1] && Math.abs(bad - good) * 24 > Math.abs(good - origin)); i++) {
    const middle = (good + bad) / 2;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return bad;
}

/** A golden-section search for the least miss in a range. It ends at the first ray that passes. */
function slideDown(miss: (at: number) => number, from: number, to: number): number {
  let [a, b] = [from, to];
  let best = b - GOLDEN * (b - a);
  let least = miss(best);
  for (let i = 0; least && i < 14; i++) {
    const other = a + b - best;
    const value = miss(other);
    const worse = value < least ? best : other;
    if (value < least) [best, least] = [other, value];
    if (worse < best) a = worse;
    else b = worse;
  }
  return best;
}

/** Finds a ghost's entrance for the tracer's present light. `samples` rays across the front glass start the search. */
export function fitEntrance(tracer: Tracer, ghost: Bounces, samples: number): Entrance {
  const { reach } = tracer;
  const step = (2 * reach) / samples;
  const miss = (x: number): number => tracer.trace(ghost, x, 0);
  let [first, last, nearest, least] = [Infinity, -Infinity, 0, Infinity];
  for (let i = 0; i <= samples; i++) {
    const x = i * step - reach;
    const value = miss(x);
    if (value < least) [nearest, least] = [x, value];
    if (!value) [first, last] = [Math.min(first, x), x];
  }
  if (least) {
    first = last = slideDown(miss, nearest - step, nearest + step);
    if (miss(first)) return { centre: first, halfWidth: 0, halfHeight: 0 };
  }
  const middle = (first + last) / 2;
  const left = findEdge((x) => !miss(x), first, first - step, middle);
  const right = findEdge((x) => !miss(x), last, last + step, middle);

  // From the outside in, since the rays that land in the frame may form a ring.
  const centre = (left + right) / 2;
  const halfWidth = (right - left) / 2;
  const rise = Math.min(reach, halfWidth * 6) / Math.ceil(samples / 3);
  let halfHeight = 0;
  for (const across of [0, -0.4, 0.4, -0.75, 0.75]) {
    const passes = (y: number): boolean => !tracer.trace(ghost, centre + across * halfWidth, y);
    let y = rise * Math.ceil(samples / 3);
    while (y > halfHeight && !passes(y)) y -= rise;
    y = Math.max(y, halfHeight);
    if (passes(y)) halfHeight = findEdge(passes, y, y + rise, 0);
  }
  return widen(tracer, ghost, { centre, halfWidth, halfHeight: halfHeight || halfWidth }, Math.ceil(samples / 3));
}

/** Moves each side out for as long as a ray along it passes. A crescent reaches further than its middle line says. */
function widen(tracer: Tracer, ghost: Bounces, box: Entrance, samples: number): Entrance {
  const anyPasses = (x: number, y: number, alongX: number, alongY: number): boolean => {
    for (let i = 0.5; i < samples; i++)
      if (!tracer.trace(ghost, x + (alongX * i) / samples, y + (alongY * i) / samples)) return true;
    return false;
  };
  for (let round = 0, hasGrown = true; hasGrown && round < 16; round++) {
    const { centre, halfWidth, halfHeight } = box;
    const step = Math.max(halfWidth, halfHeight) * 0.15;
    const [left, right] = [-1, 1].map((side) => (anyPasses(centre + side * halfWidth, 0, 0, halfHeight) ? step : 0));
    const up = anyPasses(centre - halfWidth, halfHeight, halfWidth * 2, 0) ? step : 0;
    box.centre += (right - left) / 2;
    box.halfWidth += (right + left) / 2;
    box.halfHeight += up;
    hasGrown = left + right + up > 0;
  }
  return box;
}
