// The flares and their thumbnails in IndexedDB. Each call rejects if the browser refuses it.
import { createStore, delMany, getMany, keys, promisifyRequest } from 'idb-keyval';
import { withPictures } from './pictures.js';
import {
  createKey,
  type Edit,
  type FlareRecord,
  hasRevision,
  isFlareKey,
  type Revision,
  thumbnailKeyOf,
} from './records.js';

const database = createStore('ecs-flare', 'editor');

let hasAskedToPersist = false;

/** Reads and writes in one transaction, so that no other tab comes between. It resolves once that is committed. */
async function transact<Result>(work: (store: IDBObjectStore) => Promise<Result>): Promise<Result> {
  const [result] = await database('readwrite', (store) =>
    Promise.all([work(store), promisifyRequest(store.transaction)]),
  );
  // Otherwise a browser may clear the database when it wants the room. Firefox asks the user, so this waits for work to keep.
  if (!hasAskedToPersist) navigator.storage?.persist().catch(() => undefined);
  hasAskedToPersist = true;
  return result;
}

const getRecord = (store: IDBObjectStore, key: string): Promise<FlareRecord | undefined> =>
  promisifyRequest(store.get(key));

/** Where an edit lies, and the revision that is there. */
export interface Placed {
  key: string;
  revision: Revision;
  /** True if the flare had been stored before, and was gone. */
  wasDeleted: boolean;
}

async function place(store: IDBObjectStore, key: string, edit: Edit): Promise<Placed> {
  const { revision } = edit.record;
  const found = await getRecord(store, key);
  const record = { ...edit.record, text: withPictures(edit.record.text, found?.text) };
  const isOwn = found?.revision.writer === revision.writer;
  if (!found || (isOwn ? found.revision.count < revision.count : hasRevision(edit.bases, found.revision))) {
    store.put(record, key);
    return { key, revision, wasDeleted: !found && key === edit.key && edit.bases.length > 0 };
  }
  if (isOwn || found.text === record.text) return { key, revision: found.revision, wasDeleted: false };
  return place(store, key === revision.writer ? createKey() : revision.writer, { ...edit, record });
}

/**
 * Stores an edit under its key, or as a copy if another writer's work is there. To store it twice, or after a later edit of
 * the same writer, changes nothing.
 */
export const putEdit = (edit: Edit): Promise<Placed> => transact((store) => place(store, edit.key, edit));

/** Adds a flare with its thumbnail, unless it is there already. If its key holds another, it gets a new key. */
export const addRecord = (key: string, record: FlareRecord, thumbnail: string | undefined): Promise<void> =>
  transact(async (store) => {
    const found = await getRecord(store, key);
    if (found?.text === record.text) return;
    const freeKey = found ? createKey() : key;
    if (thumbnail) store.put(thumbnail, thumbnailKeyOf(freeKey));
    store.put(record, freeKey);
  });

/** Gives a flare its picture, as a data URL, unless the flare has been deleted. */
export const putThumbnail = (key: string, url: string): Promise<void> =>
  transact(async (store) => {
    if (await promisifyRequest(store.count(key))) store.put(url, thumbnailKeyOf(key));
  });

/** The keys of all flares. */
export const readKeys = async (): Promise<string[]> => (await keys<string>(database)).filter(isFlareKey);

/** A flare's record and its thumbnail. */
export const readRecord = async (key: string): Promise<[FlareRecord?, string?]> =>
  (await getMany([key, thumbnailKeyOf(key)], database)) as [FlareRecord?, string?];

/** Deletes a flare and its thumbnail. */
export const deleteRecord = async (key: string): Promise<void> => delMany([key, thumbnailKeyOf(key)], database);
