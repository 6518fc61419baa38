/** `localStorage` or `sessionStorage`, with calls that never throw. One that the browser blocks is empty and full. */
export interface WebStorage {
  keys(): string[];
  get(key: string): string | undefined;
  /** Returns false if there is no room. The key then holds what it held. */
  set(key: string, text: string): boolean;
  remove(key: string): void;
}

function wrap(name: 'localStorage' | 'sessionStorage'): WebStorage {
  function attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(window[name]);
    } catch {
      return undefined;
    }
  }
  return {
    keys: () => attempt(Object.keys) ?? [],
    get: (key) => attempt((storage) => storage.getItem(key)) ?? undefined,
    set: (key, text) =>
      attempt((storage) => {
        storage.setItem(key, text);
        return true;
      }) ?? false,
    remove: (key) => attempt((storage) => storage.removeItem(key)),
  };
}

/** What all tabs share. */
export const sharedStorage = wrap('localStorage');

/** What this tab keeps for itself, across a reload. */
export const tabStorage = wrap('sessionStorage');
