/** Work that can be spread over frames. Each step takes well under a millisecond. */
export type Steps<Result> = Generator<void, Result, void>;

/** How many triangles or samples a step takes on. */
const ITEMS_A_STEP = 512;

/** Calls `work` for ranges that add up to `count` items, one in each step. Its loop then runs in a plain function, which is faster. */
export function* inRanges(count: number, work: (from: number, to: number) => void, size = ITEMS_A_STEP): Steps<void> {
  for (let from = 0; from < count; from += size) {
    if (from) yield;
    work(from, Math.min(from + size, count));
  }
}
