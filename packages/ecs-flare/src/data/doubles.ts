const HALVES = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];

/** A copy of up to 16 numbers that V8 stores as doubles from the start, so that no system meets two kinds of array. */
export function toDoubles(values: ArrayLike<number>): number[] {
  const list = HALVES.slice(0, values.length);
  writeDoubles(list, values, 0);
  return list;
}

const incoming = /* @__PURE__ */ new Float64Array(16);

/** Copies up to 16 `values` into a list from item `at` on, and returns whether that changed it. */
export function writeDoubles(list: number[], values: ArrayLike<number>, at: number): boolean {
  // Games pass many kinds of list. Read one by one, each number would then be boxed.
  incoming.set(values);
  let changed = false;
  for (let i = 0, end = values.length; i < end; i++) {
    if (list[at + i] !== incoming[i]) changed = true;
    list[at + i] = incoming[i];
  }
  return changed;
}

/** The matrix that moves nothing. */
export const IDENTITY: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
