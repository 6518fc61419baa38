type Callback = (...args: never[]) => void;

/** Our one hook on a callback property. */
interface Hook {
  listeners: Set<Callback>;
  /** Gives the property back, unless something else has redefined it since. */
  remove(): void;
}

const hooks = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Hook>>();

function createHook(owner: Record<PropertyKey, unknown>, key: PropertyKey): Hook {
  const listeners = new Set<Callback>();
  let theirs: unknown;
  let wrapper: Callback;
  // Each assignment gets a new wrapper, so a game that chains to the callback that it read does not loop.
  const set = (callback: unknown): void => {
    theirs = callback;
    wrapper = function (this: unknown, ...args): void {
      (callback as Callback | undefined)?.apply(this, args);
      for (const listener of listeners) listener(...args);
    };
  };
  set(owner[key]);
  Object.defineProperty(owner, key, { configurable: true, enumerable: true, get: () => wrapper, set });
  return {
    listeners,
    remove(): void {
      if (Object.getOwnPropertyDescriptor(owner, key)?.set === set)
        Object.defineProperty(owner, key, { value: theirs, writable: true });
    },
  };
}

/**
 * Runs `listener` after an object's callback property, and still does when the game assigns that property later.
 * Returns the function that stops that. All listeners of a property share one hook, so they can stop in any order.
 */
export function hook<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: NonNullable<Owner[Key]>,
): () => void {
  const byKey = hooks.get(owner) ?? new Map<PropertyKey, Hook>();
  const shared = byKey.get(key) ?? createHook(owner as never, key);
  hooks.set(owner, byKey.set(key, shared));
  shared.listeners.add(listener as Callback);
  return () => {
    if (!shared.listeners.delete(listener as Callback) || shared.listeners.size) return;
    byKey.delete(key);
    shared.remove();
  };
}
