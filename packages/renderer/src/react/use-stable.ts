import { useState } from 'react';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Lists and plain objects are compared by what they hold, but a bitecs world, which has symbols, is not. */
function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !isPlain(a) || !isPlain(b) || Object.getOwnPropertySymbols(a).length) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key], depth - 1));
}

/** The same value as in the last render, for as long as it is equal. Options can then be written in place. */
export function useStable<Value>(value: Value): Value {
  const [kept, keep] = useState({ value });
  if (isSame(kept.value, value, 3)) return kept.value;
  keep({ value });
  return value;
}
