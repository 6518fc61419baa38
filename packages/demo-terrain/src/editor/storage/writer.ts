import { type Placed, putEdit } from './database.js';
import { addToJournal, removeFromJournal } from './journal.js';
import type { LibraryFlare } from './library.js';
import { picturesOf } from './pictures.js';
import { createKey, type Edit, hasRevision, type Revision, type UntickedGains } from './records.js';

/** What came of an edit. It is `copied` if another tab had changed the flare, and `restored` if one had deleted it. */
export type Outcome = 'stored' | 'copied' | 'restored' | 'refused';

/** Takes one tab's edits of one flare into the library, in order, and never over other work. */
export class FlareWriter {
  /** That of the flare in the library. A preset or a link has none until its first edit. */
  key: string | undefined;
  /** Names this writer in its revisions, and is the key of the copy that it would make. */
  id = createKey();
  /** The last edit, until the database has it. */
  unwritten: Edit | undefined;
  /** Whether the database has refused the last edit that it was given. */
  isRefused = false;
  #bases: Revision[];
  /** The pictures that the flare has in the database, whichever of the edits on their way arrive. */
  #storedPictures: string[];
  #count = 0;
  #isInJournal = false;
  #writing = Promise.resolve();
  readonly #onOutcome: (outcome: Outcome) => void;

  /** `opened` is the flare of the library that the edits start from, if any. */
  constructor(opened: LibraryFlare | undefined, onOutcome: (outcome: Outcome) => void) {
    this.key = opened?.key;
    this.#bases = opened ? [...(opened.waitsToReplace ?? []), opened.record.revision] : [];
    this.#storedPictures = opened && !opened.waitsToReplace ? picturesOf(opened.record.text) : [];
    this.#onOutcome = onOutcome;
  }

  /** Whether the last edit might be lost if the page closed now. */
  get isAtRisk(): boolean {
    return this.isRefused || (!!this.unwritten && !this.#isInJournal);
  }

  /** Whether a revision is this writer's own work, or what that started from. */
  knows(revision: Revision): boolean {
    return revision.writer === this.id || hasRevision(this.#bases, revision);
  }

  /** Stores a flare file. */
  write(text: string, untickedGains: UntickedGains): void {
    this.#queue(text, untickedGains);
    void this.flush();
  }

  /** Gives the database what it lacks, as when the user may have made room. It resolves once that is stored or refused. */
  flush(): Promise<void> {
    this.#writing = this.#writing.then(() => this.#writeLast());
    return this.#writing;
  }

  /** Forgets what the database lacks, since the flare is being deleted. */
  discard(): void {
    this.unwritten = undefined;
    this.isRefused = false;
  }

  #queue(text: string, untickedGains: UntickedGains): void {
    this.key ??= createKey();
    const record = { text, untickedGains, revision: { writer: this.id, count: ++this.#count } };
    this.unwritten = { key: this.key, record, bases: this.#bases };
    this.#storedPictures = picturesOf(text).filter((picture) => this.#storedPictures.includes(picture));
    this.#isInJournal = addToJournal(this.unwritten, this.#storedPictures);
    // The flare may have been opened from the journal, where this edit now stands for it.
    if (this.#isInJournal) for (const base of this.#bases) removeFromJournal(base);
  }

  /** Of the edits that have queued up behind a write, only the last is written. */
  async #writeLast(): Promise<void> {
    const edit = this.unwritten;
    if (!edit) return;
    const placed = await putEdit(edit).catch(() => undefined);
    // It may have been discarded meanwhile.
    if (!this.unwritten) return;
    this.isRefused = !placed;
    this.#onOutcome(placed ? this.#settle(edit, placed) : 'refused');
  }

  /** Goes on from where an edit was placed. */
  #settle(edit: Edit, { key, revision, wasDeleted }: Placed): Outcome {
    const later = this.unwritten === edit ? undefined : this.unwritten;
    const isCopy = key !== edit.key;
    this.key = key;
    this.#bases = [revision];
    this.#storedPictures = picturesOf(edit.record.text);
    this.unwritten = undefined;
    if (isCopy) this.id = createKey();
    if (later) this.#queue(later.record.text, later.record.untickedGains);
    for (const outdated of [...edit.bases, (later ?? edit).record.revision]) removeFromJournal(outdated);
    return isCopy ? 'copied' : wasDeleted ? 'restored' : 'stored';
  }
}
