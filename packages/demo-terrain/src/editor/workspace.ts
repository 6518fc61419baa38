import { type FlareDefinition, parseFlare, serializeFlare } from 'ecs-flare';
import { sun } from 'ecs-flare/definitions';
import { FlareDocument } from './document.js';
import { showLinkInAddress } from './link.js';
import { noteOpen, noteVisited, readLastOpenKeys, readVisited } from './storage/last-open.js';
import { deleteFlare, type Library, type LibraryFlare, openLibrary } from './storage/library.js';
import { FlareWriter, type Outcome } from './storage/writer.js';

/** What a workspace tells the page. */
export interface WorkspaceListener {
  warn(message: string): void;
  /** `unstored` may be another list now. */
  unstoredChanged(): void;
  /** The library has a flare as it is now, and may lack its thumbnail. */
  needsThumbnail(document: FlareDocument): void;
}

const WARNINGS: Partial<Record<Outcome, string>> = {
  copied: 'Another tab has changed this flare, so your edit is kept as a copy. The library has both.',
  restored: 'This flare was not in the library any more, and your edit has put it back.',
};

/** The flares that this tab has had open, each with its undo list, and which of them shows. */
export class Workspace {
  /** The one that shows. */
  current: FlareDocument;
  #documents: FlareDocument[] = [];
  readonly #listener: WorkspaceListener;

  /** It holds a preset until `restore` has read the library. */
  constructor(listener: WorkspaceListener) {
    this.#listener = listener;
    this.current = this.#createDocument(sun);
  }

  /** The flares, open or not, whose last edit the storage has refused. */
  get unstored(): FlareDefinition[] {
    return this.#documents.filter(({ writer }) => writer.isRefused).map(({ committed }) => committed);
  }

  /** Whether an edit might be lost if the page closed now. */
  get isAtRisk(): boolean {
    return this.#documents.some(({ writer }) => writer.isAtRisk);
  }

  /** Goes to the flare that was open last, or else to the newest. If that cannot be read, it warns and stays where it is. */
  async restore(): Promise<void> {
    try {
      const library = await this.#openLibrary();
      const visited = readVisited();
      if (visited) return this.visit(parseFlare(visited));
      const key = [...readLastOpenKeys(), ...library.keys].find((each) => library.keys.includes(each));
      const last = key && (await library.read(key));
      if (!last) return;
      this.#show(this.#documentOf(last));
      if (!last.thumbnail) this.#listener.needsThumbnail(this.current);
    } catch (error) {
      this.#listener.warn(`Your last flare could not be read, and stays as it is: ${(error as Error).message}`);
    }
  }

  /** The flares of the library, newest first, with the edits that this tab could not store. */
  async list(): Promise<LibraryFlare[]> {
    const { keys, read } = await this.#openLibrary();
    return (await Promise.all(keys.map(read))).filter((listed) => !!listed);
  }

  /** Goes to a preset or a link's flare, which enters the library with its first edit. Until then the address shows `link`. */
  visit(flare: FlareDefinition, link = ''): void {
    this.#show(this.#createDocument(flare), link);
    noteVisited(serializeFlare(flare));
  }

  /** Goes to a flare of the library. It throws if that cannot be read. */
  open(listed: LibraryFlare): void {
    this.#show(this.#documentOf(listed));
    this.#listener.needsThumbnail(this.current);
  }

  /** Goes to the flare of a file, and puts it into the library. If the same is there, it gets its own place with its first edit. */
  async add(flare: FlareDefinition): Promise<void> {
    const text = serializeFlare(flare);
    const twin = (await this.list()).find(({ record }) => record.text === text);
    const added = this.#createDocument(flare);
    if (!twin) added.writer.write(text, {});
    this.#show(added);
    if (twin) noteOpen(twin.key);
  }

  /** Deletes a flare of the library, with its undo list and any edit that waits for room. If it shows, a preset takes its place. */
  async delete(key: string): Promise<void> {
    const deleted = this.#documents.filter(({ writer }) => writer.key === key);
    for (const { writer } of deleted) writer.discard();
    this.#documents = this.#documents.filter((each) => !deleted.includes(each));
    if (deleted.includes(this.current)) this.visit(sun);
    this.#listener.unstoredChanged();
    await deleteFlare(key);
    await this.#retryRefused();
  }

  /** The user may have made room. */
  async #retryRefused(): Promise<void> {
    await Promise.all(this.#documents.map(({ writer }) => writer.flush()));
  }

  async #openLibrary(): Promise<Library> {
    await this.#retryRefused();
    const library = await openLibrary(this.#documents.flatMap(({ writer }) => writer.unwritten ?? []));
    if (library.isBlocked) this.#listener.warn('This browser blocks its storage, so save your work as files.');
    return library;
  }

  /** A flare keeps its undo list unless another tab has changed it. */
  #documentOf(listed: LibraryFlare): FlareDocument {
    const { key, record, flare, error } = listed;
    if (!flare) throw new Error(error);
    const known = this.#documents.find(({ writer }) => writer.key === key && writer.knows(record.revision));
    return known ?? this.#createDocument(flare, listed);
  }

  #createDocument(flare: FlareDefinition, listed?: LibraryFlare): FlareDocument {
    const writer = new FlareWriter(listed, (outcome) => {
      if (outcome === 'copied' && created === this.current) this.#show(created);
      const warning = WARNINGS[outcome];
      if (warning) this.#listener.warn(warning);
      this.#listener.unstoredChanged();
      this.#listener.needsThumbnail(created);
    });
    const created = new FlareDocument(flare, listed?.record.untickedGains ?? {}, writer, () => {
      if (created === this.current) this.#show(created);
    });
    this.#documents.push(created);
    return created;
  }

  /** Makes a flare the current one, for a reload too. */
  #show(shown: FlareDocument, link = ''): void {
    const { id, key } = shown.writer;
    this.current = shown;
    this.#documents = this.#documents.filter((each) => each === shown || each.writer.key);
    // If the page closes now, its last edit may still become a copy, under the writer's id.
    if (key) noteOpen(id, key);
    showLinkInAddress(link);
  }
}
