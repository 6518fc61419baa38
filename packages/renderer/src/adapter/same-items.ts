/** Whether two lists hold the same things in the same order. */
export function hasSameItems(a: readonly unknown[] | null, b: readonly unknown[]): boolean {
  if (a?.length !== b.length) return false;
  // For `===`, V8 would read each object to see what kind it is, and wait for memory.
  for (let i = 0; i < b.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}
