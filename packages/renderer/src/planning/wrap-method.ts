type Method = (...args: unknown[]) => unknown;

/** Our one wrapper of a method. Each list is replaced and never changed, so a listener may add or remove others. */
interface Wrapper {
  before: Method[];
  after: Method[];
  /** Puts the method back, unless something else has wrapped it since. Ours then stays under that, and holds nothing. */
  remove(): void;
}

const wrappers = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Wrapper>>();

function createWrapper(owner: Record<PropertyKey, Method>, key: PropertyKey): Wrapper {
  const original = owner[key];
  const isOwn = Object.hasOwn(owner, key);
  function wrapped(this: unknown, ...args: unknown[]): unknown {
    const { before, after } = wrapper;
    for (let i = 0; i < before.length; i++) before[i](...args);
    try {
      return original.apply(this, args);
    } finally {
      for (let i = 0; i < after.length; i++) after[i](...args);
    }
  }
  const wrapper: Wrapper = {
    before: [],
    after: [],
    remove(): void {
      if (owner[key] !== wrapped) return;
      if (isOwn) owner[key] = original;
      else delete owner[key];
    },
  };
  // After a dozen assignments by key, V8 would keep the owner's properties in a hash table. For a WebGL context that slows
  // each call that the game makes, and each constant that it reads.
  Object.defineProperty(owner, key, { value: wrapped, writable: true, enumerable: true, configurable: true });
  return wrapper;
}

/**
 * Runs `listener` before each call of an engine's method, or after it, also if it throws. Returns the function that stops
 * that. All listeners of a method share one wrapper, so they can stop in any order and leave nothing behind.
 */
export function wrapMethod<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: Owner[Key] extends (...args: infer Args) => unknown ? (...args: Args) => void : never,
  when: 'before' | 'after' = 'before',
): () => void {
  const byKey = wrappers.get(owner) ?? new Map<PropertyKey, Wrapper>();
  const wrapper = byKey.get(key) ?? createWrapper(owner as never, key);
  wrappers.set(owner, byKey.set(key, wrapper));
  wrapper[when] = [...wrapper[when], listener];
  return () => {
    if (!wrapper[when].includes(listener)) return;
    wrapper[when] = wrapper[when].filter((other) => other !== listener);
    if (wrapper.before.length || wrapper.after.length) return;
    byKey.delete(key);
    wrapper.remove();
  };
}
