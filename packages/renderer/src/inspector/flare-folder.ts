import { type Flare, MAX_LIGHTS } from 'ecs-flare';
import { classic } from 'ecs-flare/presets';
import type GUI from 'lil-gui';
import { DEFAULT_MAX_LAMPS, type HostFlareOptions } from '../adapter/light-entity.js';
import type { FlareChoices } from './flare-choices.js';
import type { Readings } from './readings.js';
import { addButton, addNote, addSlider, asProperty, isLaidOut, type Row, type SliderRange, setText } from './rows.js';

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

type NumberOption = (typeof SLIDERS)[number][0] | 'maxLamps';

const MAX_LAMPS_RANGE = { least: 1, most: 64, limit: MAX_LIGHTS, step: 1 };

const STAND_IN_NOTE = " It follows the engine's own lens flare, so change that.";

/** The folder of one object's flare. */
export class FlareFolder {
  readonly gui: GUI;
  readonly #rows: Row[];
  readonly #maxLamps: Row;
  readonly #reason: HTMLElement;

  constructor(
    parent: GUI,
    readonly object: object,
    readonly context: FolderContext,
  ) {
    const { columns } = context.readings.adapter.core.emitters;
    this.gui = parent.addFolder('');
    const choice = this.#addChoice();
    const sliders = SLIDERS.map(([key, name, most]) => this.#addNumber(key, name, columns[key].initial, { most }));
    this.#maxLamps = this.#addNumber('maxLamps', 'Most lamps', DEFAULT_MAX_LAMPS, MAX_LAMPS_RANGE);
    this.#rows = [choice, ...sliders, this.#maxLamps];
    addButton(this.gui, 'Open a flare file', () => this.#askForFile());
    // Last, since its height changes with its text, and would move a slider from under the pointer.
    this.#reason = addNote(this.gui, 'min-height: calc(4.05em + 2 * var(--spacing))');
  }

  /** A stand-in has no options, so its folder has nothing but its reason. */
  get isStandIn(): boolean {
    return !this.context.readings.adapter.sync.lights.optionsOf(this.object);
  }

  get #options(): HostFlareOptions {
    return this.context.readings.adapter.sync.lights.optionsOf(this.object) ?? {};
  }

  #addNumber(key: NumberOption, name: string, initial: number, range: SliderRange): Row {
    const get = (): number => this.#options[key] ?? initial;
    const set = (value: number): void => this.context.setFlare(this.object, { [key]: value });
    return addSlider(this.gui, name, { get, set }, range);
  }

  #addChoice(): Row {
    const list = (): Map<string, Flare> => this.context.choices.listFor(this.object, this.#options.flare);
    const get = (): string => [...list()].find(([, flare]) => flare === (this.#options.flare ?? classic))?.[0] ?? '';
    const set = (name: string): void => this.context.setFlare(this.object, { flare: list().get(name) });
    const controller = this.gui.add(asProperty({ get, set }), 'value', []).name('Preset');
    let shown = '';
    const refresh = (): void => {
      const names = [...list().keys()];
      const state = JSON.stringify([names, get()]);
      if (state !== shown) controller.options(names);
      shown = state;
    };
    return { controller, refresh };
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
    const { object, isStandIn } = this;
    const { readings } = this.context;
    const isModel = !isStandIn && readings.adapter.sync.reader.mayHaveLamps(object, this.#options);
    for (const controller of this.gui.controllers)
      controller.show(controller === this.#maxLamps.controller ? isModel : !isStandIn);
    for (const row of this.#rows) row.refresh();
    if (!isLaidOut(this.#reason)) return;
    const { reason, message } = readings.explain(object);
    setText(this.#reason, `${reason}: ${message}${isStandIn ? STAND_IN_NOTE : ''}`);
  }
}
