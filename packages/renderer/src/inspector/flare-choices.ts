import { createFlare, type Flare, type FlareDefinition, MAX_FLARE_FILE_BYTES, parseFlare } from 'ecs-flare';
import { type CompiledFlare, reject } from 'ecs-flare/internal';
import * as presets from 'ecs-flare/presets';
import type { DrawingDevice } from '../planning/device.js';

/** The name under which `ecs-flare/presets` exports a flare, if it does. */
export const presetNameOf = (flare: Flare): string | undefined =>
  Object.entries(presets).find(([, preset]) => preset === flare)?.[0];

/** What the panel offers for any flare: the presets, and the flare files that it has been given. */
export class FlareChoices {
  /** By the file's name, so that a file which is saved and dropped again takes its own place. */
  readonly #files = new Map<string, Flare>();
  readonly #definitions = new WeakMap<Flare, FlareDefinition>();

  constructor(readonly device: DrawingDevice) {}

  #canDraw(flare: Flare): boolean {
    return !(flare as CompiledFlare).lens || !!this.device.chooseTraced;
  }

  /** Each choice that the device can draw, by its name. */
  list(): Map<string, Flare> {
    return new Map([...Object.entries(presets), ...this.#files].filter(([, flare]) => this.#canDraw(flare)));
  }

  /** What a flare was made from, if it came from a file. */
  definitionOf(flare: Flare): FlareDefinition | undefined {
    return this.#definitions.get(flare);
  }

  /** Makes a choice of a flare file. It throws the cause if the file cannot be drawn. */
  async open(file: File): Promise<Flare> {
    if (file.size > MAX_FLARE_FILE_BYTES) reject('its size', file.size, `at most ${MAX_FLARE_FILE_BYTES} bytes`);
    const definition = parseFlare(await file.arrayBuffer());
    const flare = createFlare(definition);
    if (!this.#canDraw(flare)) throw new Error('it has a lens, so attachFlares needs the plugin tracedLenses().');
    // lil-gui 0.19 takes the name of a choice for HTML.
    this.#files.set(file.name.replaceAll('<', '‹'), flare);
    this.#definitions.set(flare, definition);
    return flare;
  }
}
