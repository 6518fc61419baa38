import type { CompiledFlare } from 'ecs-flare/internal';
import { type Controller, GUI } from 'lil-gui';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import { loadImages } from '../planning/images.js';
import { isJson, watchDrops } from './drops.js';
import { FlareChoices } from './flare-choices.js';
import type { FolderContext } from './flare-folder.js';
import { FlareFolders } from './flare-folders.js';
import { FlareList, type Inspected } from './flare-list.js';
import type { Marks } from './marks.js';
import type { Readings } from './readings.js';
import { addButton, addNote, addSlider, isLaidOut, type Row, setText } from './rows.js';
import { writeCode } from './write-code.js';

/** What a panel is made of. */
export interface PanelParts {
  readings: Readings;
  marks: Marks;
  container: HTMLElement | undefined;
  /** Hears that the panel has changed a flare. */
  onChange(): void;
  /** Ends the panel. */
  signal: AbortSignal;
}

const INTENSITY_RANGE = { most: 5 };

const COPY = 'Copy the code';

const FAULT_COLOR = '#ff9d85';

const causeOf = (error: unknown): string => (error as Error).message.replace(/^ecs-flare: /, '');

/** The inspector's controls. */
export class Panel implements FolderContext {
  readonly gui: GUI;
  readonly readings: Readings;
  readonly choices: FlareChoices;
  readonly #parts: PanelParts;
  readonly #adapter: Inspected;
  readonly #list: FlareList;
  readonly #message: HTMLElement;
  readonly #intensity: Row;
  readonly #code = Object.assign(document.createElement('textarea'), { readOnly: true, rows: 8, ariaLabel: 'Code' });
  readonly #copyButton: Controller;
  readonly #folders: FlareFolders;
  readonly #changed = new WeakSet<object>();
  /** Ends when the last file has been read, so that files take effect in the order in which they came. */
  #opening = Promise.resolve();

  constructor(parts: PanelParts) {
    const { readings, marks, container, signal } = parts;
    const { adapter } = readings;
    const gui = new GUI({ container, title: 'Flares' });
    this.gui = gui;
    this.readings = readings;
    this.choices = new FlareChoices(adapter.device);
    this.#parts = parts;
    this.#adapter = adapter;
    this.#list = new FlareList(adapter);
    gui.domElement.classList.add('ecs-flare-inspector');
    // Without a GPU, Chromium skips the part of a WebGL canvas that an opaque layer covers, but upside down. That leaves a white box.
    gui.domElement.style.opacity = '0.99';
    this.#message = addNote(gui, 'position: sticky; top: 0; z-index: 1; background: var(--background-color)');
    Object.assign(this.#message, { role: 'status', hidden: true }).style.whiteSpace = 'pre-line';
    const set = (intensity: number): void => this.#change(() => Object.assign(adapter, { intensity }));
    this.#intensity = addSlider(gui, 'Master intensity', { get: () => adapter.intensity, set }, INTENSITY_RANGE);
    gui.add(marks, 'isOn').name('Marks');
    this.#copyButton = addButton(gui, COPY, () => void this.#copyCode());
    this.#code.style.cssText = `display: none; width: 100%; border: 0; padding: var(--padding); resize: vertical;
      white-space: pre; font: var(--font-size) var(--font-family-mono); background: #0006; color: inherit`;
    gui.$children.append(this.#code);
    this.#folders = new FlareFolders(gui, this);

    for (const type of ['keydown', 'keyup', 'keypress'])
      gui.domElement.addEventListener(type, (event) => event.stopPropagation(), { signal });
    watchDrops(gui.domElement, (files, event) => this.openFiles(files, this.#objectUnder(event)), signal);
    signal.addEventListener('abort', () => gui.destroy());
  }

  /** Whether the user can see more of it than its title. */
  get isOpen(): boolean {
    return isLaidOut(this.gui.$children);
  }

  /** Follows the flares as they are now, and has the marks do so. */
  refresh(): void {
    const flares = this.#list.read();
    this.#parts.marks.read(flares);
    this.#intensity.refresh();
    this.#folders.refresh(flares);
  }

  #tell(message: string, isFault = false): void {
    setText(this.#message, message);
    this.#message.hidden = !message;
    this.#message.style.color = isFault ? FAULT_COLOR : '';
    if (isFault) this.gui.open();
  }

  /** Changes the game's flares, unless the panel has ended, as it may during a drag or while a file is read. */
  #change(work: () => void): void {
    if (this.#parts.signal.aborted) return;
    work();
    this.#copyButton.name(COPY);
    if (isLaidOut(this.#code)) this.#code.value = this.getCode();
    this.#parts.onChange();
  }

  setFlare(object: object, changes: HostFlareOptions): void {
    // The game may have removed the flare since the folders were last refreshed.
    const options = this.#adapter.sync.lights.optionsOf(object);
    if (!options) return;
    this.choices.keep(object, options.flare);
    this.#changed.add(object);
    this.#change(() => this.#adapter.setFlare(object, changes));
  }

  /** The object that a drop is meant for: that of the folder or the mark under it, or else of the folder that was used last. */
  #objectUnder(event: DragEvent): object | undefined {
    const path = event.composedPath();
    const under = path.includes(this.gui.domElement)
      ? this.#folders.objectAt(path[0] as Node)
      : this.#parts.marks.flareAt({ x: event.clientX, y: event.clientY })?.object;
    return under ?? this.#folders.current;
  }

  /** Gives an object the flare of a file, and returns what to tell the user. It throws the cause if nothing was changed. */
  async #openFile(file: File, object: object | undefined): Promise<string> {
    const { device, sync } = this.#adapter;
    if (!isJson(file)) throw new Error('a flare file ends in .json.');
    const flare = await this.choices.open(file);
    if (!object) throw new Error('no flare is listed that could take it.');
    if (!sync.lights.optionsOf(object)) throw new Error(`"${sync.reader.nameOf(object)}" has no flare from addFlare.`);
    this.setFlare(object, { flare });
    await loadImages(device, flare);
    const missing = (flare as CompiledFlare).shapes.find(({ image }) => image && !device.images.get(image))?.image;
    const lack = missing ? `, but its image "${missing.slice(0, 60)}" did not load` : '';
    return `${file.name} is now the flare of "${sync.reader.nameOf(object)}"${lack}.`;
  }

  openFiles(files: readonly File[], object: object | undefined): void {
    this.#opening = this.#opening.then(async () => {
      const lines: string[] = [];
      let hasFault = false;
      for (const file of files) {
        try {
          lines.push(await this.#openFile(file, object));
        } catch (error) {
          lines.push(`${file.name} was not opened: ${causeOf(error)}`);
          hasFault = true;
        }
      }
      this.#tell(lines.join('\n'), hasFault);
      if (!this.#parts.signal.aborted) this.refresh();
    });
  }

  /** The code for each flare that has a folder, or that the panel has changed. */
  getCode(): string {
    const objects = this.#list.read().map(({ object }) => object);
    const written = objects.filter((object) => this.#changed.has(object) || this.#folders.has(object));
    return writeCode(this.#adapter, this.choices, written);
  }

  async #copyCode(): Promise<void> {
    const code = this.getCode();
    this.#code.value = code;
    this.#code.style.display = 'block';
    try {
      await navigator.clipboard.writeText(code);
      this.#copyButton.name('The code is copied');
    } catch {
      this.#code.focus();
      this.#code.select();
      this.#tell('The browser keeps the clipboard from this page. The code is selected below, for you to copy.', true);
    }
  }
}
