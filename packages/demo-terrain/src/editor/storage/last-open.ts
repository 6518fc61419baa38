// Which flare a reload or a new tab opens.
import { FIRST_KEY } from './records.js';
import { sharedStorage, tabStorage } from './web-storage.js';

/** Holds keys of flares, parted by spaces. The first that is in the library was open last. */
const OPEN_KEY = 'ecs-flare.open';

/** Holds the flare file of a preset or a link that this tab shows, and that is not in the library. */
const VISITED_KEY = 'ecs-flare.visited';

/** Notes that a flare of the library is open. `keys` are where to look for it, in order. */
export function noteOpen(...keys: string[]): void {
  tabStorage.remove(VISITED_KEY);
  for (const storage of [tabStorage, sharedStorage]) storage.set(OPEN_KEY, keys.join(' '));
}

/** Notes that a flare is open in this tab which is not in the library. */
export function noteVisited(text: string): void {
  tabStorage.set(VISITED_KEY, text);
}

/** The flare file of `noteVisited`, if that was the last note. */
export const readVisited = (): string | undefined => tabStorage.get(VISITED_KEY);

/** The keys to try, in order: this tab's, then those of any tab, then that of releases with no library. */
export const readLastOpenKeys = (): string[] => [
  ...[tabStorage, sharedStorage].flatMap((storage) => storage.get(OPEN_KEY)?.split(' ') ?? []),
  FIRST_KEY,
];
