// Releases up to 0.2.0 kept flare files and thumbnails in `localStorage`, under the keys that the database has now.
import { addRecord } from './database.js';
import { type FlareRecord, isFlareKey, thumbnailKeyOf } from './records.js';
import { sharedStorage } from './web-storage.js';

/** A flare that is still in `localStorage`. */
export interface EarlierFlare {
  key: string;
  record: FlareRecord;
  thumbnail?: string;
}

/** Takes a flare and its thumbnail out of `localStorage`. */
export function removeEarlierFlare(key: string): void {
  sharedStorage.remove(key);
  sharedStorage.remove(thumbnailKeyOf(key));
}

/**
 * Moves each flare into the database, readable or not, and returns those that it has refused. A flare leaves `localStorage`
 * only once the database has it, so the move may be cut short, repeated, or made by two tabs at once.
 */
export async function moveEarlierFlares(): Promise<EarlierFlare[]> {
  const refused: EarlierFlare[] = [];
  for (const key of sharedStorage.keys().filter(isFlareKey)) {
    const [text, thumbnail] = [key, thumbnailKeyOf(key)].map(sharedStorage.get);
    if (text === undefined) continue;
    const record = { text, revision: { writer: key, count: 0 }, untickedGains: {} };
    try {
      await addRecord(key, record, thumbnail);
      // A tab of the earlier release may still be open, and may have stored an edit meanwhile.
      if (sharedStorage.get(key) === text) removeEarlierFlare(key);
    } catch {
      refused.push({ key, record, thumbnail });
    }
  }
  return refused;
}
