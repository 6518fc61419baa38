type Callback = (...args: never[]) => void;

/**
 * Runs `listener` after an object's callback property, and still does when the game assigns that property later.
 * Returns the function that takes the hook off.
 */
export function hook<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: NonNullable<Owner[Key]>,
): () => void {
  let active = true;
  let theirs: unknown;
  let wrapper: Callback;
  // Each assignment gets a new wrapper, so a game that chains to the callback that it read does not loop.
  const set = (callback: unknown): void => {
    theirs = callback;
    wrapper = function (this: Owner, ...args): void {
      (callback as Callback | undefined)?.apply(this, args);
      if (active) (listener as Callback)(...args);
    };
  };
  set(owner[key]);
  Object.defineProperty(owner, key, { configurable: true, enumerable: true, get: () => wrapper, set });
  return () => {
    active = false;
    if (Object.getOwnPropertyDescriptor(owner, key)?.set !== set) return;
    Object.defineProperty(owner, key, { value: theirs, writable: true });
  };
}

/** Runs `listener` before each call of an object's method, with its arguments. Returns the function that stops that. */
export function wrapMethod<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: Owner[Key] extends (...args: infer Args) => unknown ? (...args: Args) => void : never,
): () => void {
  const original = owner[key] as (...args: unknown[]) => unknown;
  const isOwn = Object.hasOwn(owner, key);
  let active = true;
  function wrapper(this: Owner, ...args: unknown[]): unknown {
    if (active) listener(...args);
    return original.apply(this, args);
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
