const interned = /* @__PURE__ */ new Map<string, unknown>();

/** Returns the first value made for these settings, so that lights with equal methods share one batch. */
export function intern<Value>(settings: unknown[], value: Value): Value {
  const key = JSON.stringify(settings);
  if (!interned.has(key)) interned.set(key, value);
  return interned.get(key) as Value;
}
