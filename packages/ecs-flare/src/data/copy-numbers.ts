const incoming = /* @__PURE__ */ new Float64Array(16);

/** Copies up to 16 `values` into a list from item `at` on, and returns whether that changed it. */
export function copyNumbers(list: number[], values: ArrayLike<number>, at = 0): boolean {
  // Games pass many kinds of list. Read one by one, each number would then be boxed.
  incoming.set(values);
  let changed = false;
  for (let i = 0, end = values.length; i < end; i++) {
    if (list[at + i] === incoming[i]) continue;
    list[at + i] = incoming[i];
    changed = true;
  }
  return changed;
}
