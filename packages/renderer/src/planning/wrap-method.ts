/** Runs `listener` before or after each call of an object's method, with its arguments. Returns the function that stops that. */
export function wrapMethod<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: Owner[Key] extends (...args: infer Args) => unknown ? (...args: Args) => void : never,
  when: 'before' | 'after' = 'before',
): () => void {
  const original = owner[key] as (...args: unknown[]) => unknown;
  const isOwn = Object.hasOwn(owner, key);
  let active = true;
  function wrapper(this: Owner, ...args: unknown[]): unknown {
    if (active && when === 'before') listener(...args);
    const result = original.apply(this, args);
    if (active && when === 'after') listener(...args);
    return result;
  }
  owner[key] = wrapper as never;
  return () => {
    active = false;
    // If something else has wrapped it since, ours stays under that and does nothing.
    if (owner[key] !== wrapper) return;
    if (isOwn) owner[key] = original as never;
    else delete owner[key];
  };
}
