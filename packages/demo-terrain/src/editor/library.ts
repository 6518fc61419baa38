// The user's flares in the browser's storage. Each has a key of its own, which holds it as a flare file.
import { type FlareDefinition, parseFlare } from 'ecs-flare';

/** The key under which releases with no library kept their one flare. Every other flare's key starts with it. */
const FIRST_KEY = 'ecs-flare.editor';

/** Before a flare's key. */
const THUMBNAIL = 'ecs-flare.thumbnail:';

/** Holds the key of the flare that was open last: in this tab's own storage, and for a new tab in the shared one. */
const OPEN_KEY = 'ecs-flare.open';

/** One of the user's flares. One that cannot be read, such as one of a newer release, has an `error` in place of a `flare`. */
export interface StoredFlare {
  key: string;
  text: string;
  flare?: FlareDefinition;
  error?: string;
}

/** A browser that blocks its storage throws at each use. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** What a key holds now, which another tab may have changed. */
export const textOf = (key: string): string | undefined => attempt(() => localStorage.getItem(key)) ?? undefined;

/** The flare of a key, if that holds anything. */
export function readStored(key: string): StoredFlare | undefined {
  const text = textOf(key);
  if (text === undefined) return undefined;
  try {
    return { key, text, flare: parseFlare(text) };
  } catch (error) {
    return { key, text, error: (error as Error).message };
  }
}

/** The keys of all flares, newest first. */
export const listKeys = (): string[] =>
  (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key === FIRST_KEY || key.startsWith(`${FIRST_KEY}.`))
    .sort()
    .reverse();

/** A key that no tab has used. */
export const createKey = (): string => `${FIRST_KEY}.${Date.now()}.${Math.random().toString(36).slice(2)}`;

/** When a key was made, if it tells. */
export const dateOf = (key: string): Date | undefined => {
  const time = Number(key.split('.')[2]);
  return time ? new Date(time) : undefined;
};

/** Returns false if the storage is full or blocked. The key then holds what it held. */
export const write = (key: string, text: string): boolean =>
  attempt(() => {
    localStorage.setItem(key, text);
    return true;
  }) ?? false;

/** Deletes a flare and its thumbnail. */
export function remove(key: string): void {
  for (const each of [key, THUMBNAIL + key]) attempt(() => localStorage.removeItem(each));
}

/** A flare's picture, as a data URL. */
export const thumbnailOf = (key: string): string | undefined => textOf(THUMBNAIL + key);

/** A thumbnail that does not fit is no loss, so nothing is said of it. */
export const setThumbnail = (key: string, url: string): unknown => textOf(key) && write(THUMBNAIL + key, url);

/** Makes a flare the one that a reload or a new tab opens. */
export function noteOpen(key: string): void {
  attempt(() => sessionStorage.setItem(OPEN_KEY, key));
  write(OPEN_KEY, key);
}

/** That flare, or else the newest. */
export function readLastOpen(): StoredFlare | undefined {
  const keys = [attempt(() => sessionStorage.getItem(OPEN_KEY)), textOf(OPEN_KEY), FIRST_KEY, ...listKeys()];
  const key = keys.find((each) => each && textOf(each) !== undefined);
  return key ? readStored(key) : undefined;
}
