import type { Flare } from 'ecs-flare';
import { classic } from 'ecs-flare/presets';
import type GUI from 'lil-gui';
import { DEFAULT_MAX_LAMPS, type HostFlareOptions } from '../adapter/light-entity.js';
import type { FlareChoices } from './flare-choices.js';
import type { Readings } from './readings.js';
import { addButton, addNote, addSlider, asProperty, isLaidOut, type Refresh, setText } from './rows.js';

/** What a folder needs of the panel. */
export interface FolderContext {
  readonly readings: Readings;
  readonly choices: FlareChoices;
  /** Changes some options of an object's flare. */
  setFlare(object: object, changes: HostFlareOptions): void;
  /** Gives an object the flare of a file. */
  openFiles(files: readonly File[], object: object): void;
}

/** The sliders of each flare: the option, its name in the panel, and where the slider ends. */
const SLIDERS = [
  ['intensity', 'Intensity', 5],
  ['scale', 'Scale', 5],
  ['fadeInSeconds', 'Fade in (s)', 2],
  ['fadeOutSeconds', 'Fade out (s)', 2],
] as const;

const MAX_LAMPS_RANGE = [1, 64, 1];

/** The choice for a flare that the game has made itself. */
const GAMES_OWN = "the game's own";

const STAND_IN_NOTE = " It follows the engine's own lens flare, so change that.";

/** The folder of one object's flare. */
export class FlareFolder {
  readonly gui: GUI;
  /** A stand-in has no options, and so no rows but its reason. */
  readonly isStandIn: boolean;
  readonly #reason: HTMLElement;
  readonly #rows: Refresh[] = [];
  /** The last flare of the game's own making that the object had, so that the user can go back to it. */
  #gamesOwn: Flare | undefined;

  constructor(
    parent: GUI,
    readonly object: object,
    readonly context: FolderContext,
  ) {
    const { lights } = context.readings.adapter.sync;
    this.gui = parent.addFolder('');
    this.isStandIn = !lights.optionsOf(object);
    if (!this.isStandIn) this.#addRows();
    // Last, since its height changes with its text, and would move a slider from under the pointer.
    this.#reason = addNote(this.gui, 'min-height: calc(4.05em + 2 * var(--spacing))');
  }

  get #options(): HostFlareOptions {
    return this.context.readings.adapter.sync.lights.optionsOf(this.object) ?? {};
  }

  #addRows(): void {
    const { gui, object, context } = this;
    const { core, sync } = context.readings.adapter;
    const addNumber = (key: (typeof SLIDERS)[number][0] | 'maxLamps', name: string, initial: number, range: number[]) =>
      addSlider(
        gui,
        name,
        { get: () => this.#options[key] ?? initial, set: (value) => context.setFlare(object, { [key]: value }) },
        range,
      );
    this.#rows.push(this.#addChoice());
    for (const [key, name, most] of SLIDERS)
      this.#rows.push(addNumber(key, name, core.emitters.columns[key].initial, [0, most]));
    if (sync.reader.mayHaveLamps(object, this.#options))
      this.#rows.push(addNumber('maxLamps', 'Most lamps', DEFAULT_MAX_LAMPS, MAX_LAMPS_RANGE));
    addButton(gui, 'Open a flare file', () => this.#askForFile());
  }

  /** Each choice by its name, with the one that the object has among them. */
  #listChoices(): Map<string, Flare> {
    const { choices } = this.context;
    const { flare = classic } = this.#options;
    const listed = choices.list();
    if (![...listed.values()].includes(flare)) {
      if (choices.definitionOf(flare)) listed.set('an earlier file', flare);
      else this.#gamesOwn = flare;
    }
    return this.#gamesOwn ? new Map([[GAMES_OWN, this.#gamesOwn], ...listed]) : listed;
  }

  #addChoice(): Refresh {
    const get = (): string =>
      [...this.#listChoices()].find(([, flare]) => flare === (this.#options.flare ?? classic))?.[0] ?? '';
    const set = (name: string): void => this.context.setFlare(this.object, { flare: this.#listChoices().get(name) });
    const controller = this.gui.add(asProperty({ get, set }), 'value', []).name('Preset');
    let shown = '';
    return () => {
      const names = [...this.#listChoices().keys()];
      const state = JSON.stringify([names, get()]);
      if (state !== shown) controller.options(names);
      shown = state;
    };
  }

  #askForFile(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
    input.onchange = () => this.context.openFiles([...(input.files ?? [])], this.object);
    input.click();
  }

  /** Shows the flare as it is now. */
  refresh(title: string): void {
    // Not `title()`, which in lil-gui 0.19 takes a name from a model's file for HTML.
    setText(this.gui.$title, title);
    for (const refresh of this.#rows) refresh();
    if (!isLaidOut(this.#reason)) return;
    const { reason, message } = this.context.readings.explain(this.object);
    setText(this.#reason, `${reason}: ${message}${this.isStandIn ? STAND_IN_NOTE : ''}`);
  }
}
