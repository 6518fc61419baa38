// The user's flares: those in the database, and those that wait in `localStorage` because the database has refused them.
import { type FlareDefinition, parseFlare } from 'ecs-flare';
import { deleteRecord, putEdit, readKeys, readRecord } from './database.js';
import { moveEarlierFlares, removeEarlierFlare } from './earlier-releases.js';
import { readJournal, removeFromJournal } from './journal.js';
import { withPictures } from './pictures.js';
import type { Edit, FlareRecord, Revision } from './records.js';

/** One of the user's flares. One that cannot be read, such as one of a newer release, has an `error` in place of a `flare`. */
export interface LibraryFlare {
  key: string;
  record: FlareRecord;
  flare?: FlareDefinition;
  error?: string;
  /** A data URL. */
  thumbnail?: string;
  /** If the database lacks this record, the revisions that it is meant to replace. */
  waitsToReplace?: Revision[];
}

/** The library as it was when it was opened. */
export interface Library {
  /** Newest first. */
  keys: string[];
  /** True if the browser refuses its database. */
  isBlocked: boolean;
  read(key: string): Promise<LibraryFlare | undefined>;
}

/** Stores what is in the journal, and returns the edits that the database has refused. */
async function replayJournal(): Promise<Edit[]> {
  const refused: Edit[] = [];
  for (const edit of readJournal()) {
    await putEdit(edit).then(
      () => removeFromJournal(edit.record.revision),
      () => refused.push(edit),
    );
  }
  return refused;
}

function parse(text: string): Pick<LibraryFlare, 'flare' | 'error'> {
  try {
    return { flare: parseFlare(text) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** Moves all that waits into the database, and lists the flares. `unwritten` are this tab's edits that the database lacks. */
export async function openLibrary(unwritten: Edit[] = []): Promise<Library> {
  const earlier = await moveEarlierFlares();
  const isOfThisTab = ({ record }: Edit): boolean =>
    unwritten.some((own) => own.record.revision.writer === record.revision.writer);
  const edits = new Map<string, Edit>();
  for (const edit of [...unwritten, ...(await replayJournal()).filter((each) => !isOfThisTab(each))]) {
    // A second writer's edit of one flare shows as the copy that it will become.
    edits.set(edits.has(edit.key) ? edit.record.revision.writer : edit.key, edit);
  }
  const storedKeys = await readKeys().catch(() => undefined);
  return {
    keys: [...new Set([...(storedKeys ?? []), ...edits.keys(), ...earlier.map(({ key }) => key)])].sort().reverse(),
    isBlocked: !storedKeys,
    async read(key): Promise<LibraryFlare | undefined> {
      const [stored, thumbnail] = storedKeys?.includes(key) ? await readRecord(key) : [];
      const [edit, unmoved] = [edits.get(key), earlier.find((each) => each.key === key)];
      const kept = stored ?? unmoved?.record;
      const record = edit ? { ...edit.record, text: withPictures(edit.record.text, kept?.text) } : kept;
      if (!record) return undefined;
      return {
        key,
        record,
        ...parse(record.text),
        thumbnail: thumbnail ?? unmoved?.thumbnail,
        waitsToReplace: edit?.bases,
      };
    },
  };
}

/** Deletes a flare, with all that could bring it back. It rejects if the database has the flare and refuses. */
export async function deleteFlare(key: string): Promise<void> {
  removeEarlierFlare(key);
  for (const { key: edited, record } of readJournal())
    if (edited === key || record.revision.writer === key) removeFromJournal(record.revision);
  const storedKeys = await readKeys().catch(() => undefined);
  if (storedKeys?.includes(key)) await deleteRecord(key);
}
