// What the library keeps of a flare, and how it names flares and their revisions.

/** The key under which releases with no library kept their one flare. Every other flare's key starts with it. */
export const FIRST_KEY = 'ecs-flare.editor';

/** Whether a key of the storage is that of a flare. */
export const isFlareKey = (key: string): boolean => key === FIRST_KEY || key.startsWith(`${FIRST_KEY}.`);

/** A flare's key that no tab has used. Keys sort from old to new. */
export const createKey = (): string => `${FIRST_KEY}.${Date.now()}.${Math.random().toString(36).slice(2)}`;

/** When a flare's key was made, if it tells. */
export function dateOf(key: string): Date | undefined {
  const time = Number(key.split('.')[2]);
  return time ? new Date(time) : undefined;
}

/** The key of a flare's thumbnail. */
export const thumbnailKeyOf = (key: string): string => `ecs-flare.thumbnail:${key}`;

/** One state of a flare: the `count`th edit of a writer, which is one tab's work on one flare. */
export interface Revision {
  /** An unused key of a flare. If another writer has changed the flare, this one's edit is stored there. */
  writer: string;
  count: number;
}

/** Whether a list has a revision. */
export const hasRevision = (list: readonly Revision[], { writer, count }: Revision): boolean =>
  list.some((other) => other.writer === writer && other.count === count);

/** The gains that unticked ghosts had, for which a flare file has no place. */
export type UntickedGains = Record<string, number>;

/** What a flare's key holds. */
export interface FlareRecord {
  /** The flare file. */
  text: string;
  revision: Revision;
  untickedGains: UntickedGains;
}

/** A record on its way into the database. */
export interface Edit {
  key: string;
  record: FlareRecord;
  /** The revisions that it was made from, and so may replace. */
  bases: Revision[];
}
