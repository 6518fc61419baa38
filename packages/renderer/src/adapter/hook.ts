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
