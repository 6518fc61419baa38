import type { Controller, GUI } from 'lil-gui';
import { FlareFolder, type FolderContext } from './flare-folder.js';
import type { ListedFlare } from './flare-list.js';
import { addNote, setText } from './rows.js';

/** With more flares than this, the panel has a field to find them by. */
const MOST_FOLDERS = 12;

/** The end of the panel: a folder for each flare, or for the first few whose title has what the user looks for. */
export class FlareFolders {
  readonly #search = { text: '' };
  readonly #searchRow: Controller;
  readonly #count: HTMLElement;
  #folders: FlareFolder[] = [];
  /** The folder that the user has last opened or changed. */
  #lastUsed: FlareFolder | undefined;

  constructor(
    readonly gui: GUI,
    readonly context: FolderContext,
  ) {
    this.#searchRow = gui.add(this.#search, 'text').name('Find a flare');
    this.#count = addNote(gui, 'opacity: 0.7');
  }

  /** Whether an object has a folder. */
  has(object: object): boolean {
    return this.#folders.some((folder) => folder.object === object);
  }

  /** The object whose folder holds an element. */
  objectAt(element: Node): object | undefined {
    return this.#folders.find(({ gui }) => gui.domElement.contains(element))?.object;
  }

  /** The object whose folder was used last, or else the first that can take a flare file. */
  get current(): object | undefined {
    const folders = this.#folders.filter(({ isStandIn }) => !isStandIn);
    return (folders.find((folder) => folder === this.#lastUsed) ?? folders[0])?.object;
  }

  /** Makes a closed folder. */
  #create(object: object): FlareFolder {
    const folder = new FlareFolder(this.gui, object, this.context);
    const { domElement, $title } = folder.gui.close();
    const use = (): void => {
      if ($title.getAttribute('aria-expanded') === 'true') this.#lastUsed = folder;
    };
    for (const type of ['click', 'input']) domElement.addEventListener(type, use);
    return folder;
  }

  /** Makes the folders those of some flares. One that stays is left as it is, so that it keeps the focus. */
  #show(flares: readonly ListedFlare[]): void {
    const old = new Map(this.#folders.map((folder) => [folder.object, folder]));
    const isNarrowedToOne = flares.length === 1 && old.size > 1;
    this.#folders = flares.map(({ object }) => old.get(object) ?? this.#create(object));
    if (isNarrowedToOne || !flares.some(({ object }) => old.has(object))) this.#folders[0]?.gui.open();
    for (const folder of old.values()) {
      if (this.#folders.includes(folder)) continue;
      folder.gui.destroy();
      if (folder === this.#lastUsed) this.#lastUsed = undefined;
    }
    let next: HTMLElement | null = null;
    for (const { object, gui } of [...this.#folders].reverse()) {
      if (!old.has(object)) this.gui.$children.insertBefore(gui.domElement, next);
      next = gui.domElement;
    }
  }

  /** Follows the flares as they are now. */
  refresh(flares: readonly ListedFlare[]): void {
    const wanted = this.#search.text.trim().toLowerCase();
    const found = flares.filter(({ title }) => title.toLowerCase().includes(wanted));
    const shown = found.slice(0, MOST_FOLDERS);
    this.#show(shown);
    for (const [i, folder] of this.#folders.entries()) folder.refresh(shown[i].title);
    this.#searchRow.show(flares.length > MOST_FOLDERS || this.#search.text !== '');
    const count = `${shown.length} of ${flares.length} flares are listed.`;
    setText(this.#count, flares.length ? count : 'No object has a flare yet.');
    this.#count.hidden = flares.length > 0 && shown.length === flares.length;
  }
}
