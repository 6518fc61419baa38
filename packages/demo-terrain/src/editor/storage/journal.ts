// A page that closes does not wait for IndexedDB. So each writer's last edit also lies in `localStorage`, which takes it
// at once, until the database has it.
import { withReferences } from './pictures.js';
import type { Edit, Revision } from './records.js';
import { sharedStorage } from './web-storage.js';

/** Before a writer. */
const PREFIX = 'ecs-flare.journal:';

function readEntry(storageKey: string): Edit | undefined {
  const text = sharedStorage.get(storageKey);
  return text ? JSON.parse(text) : undefined;
}

/**
 * Puts an edit in place of its writer's last. If it does not fit whole, it goes without those of its pictures that are
 * `stored` in the database. It returns false if there is still no room.
 */
export function addToJournal(edit: Edit, stored: string[]): boolean {
  const { record } = edit;
  const add = (text: string): boolean =>
    sharedStorage.set(PREFIX + record.revision.writer, JSON.stringify({ ...edit, record: { ...record, text } }));
  return add(record.text) || add(withReferences(record.text, stored));
}

/** Takes out the edit of a revision, or an earlier one of its writer. */
export function removeFromJournal({ writer, count }: Revision): void {
  const edit = readEntry(PREFIX + writer);
  if (edit && edit.record.revision.count <= count) sharedStorage.remove(PREFIX + writer);
}

/** The edits that the database may lack: those of closed pages, refused ones, and those on their way. */
export const readJournal = (): Edit[] =>
  sharedStorage
    .keys()
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .flatMap((key) => readEntry(key) ?? []);
