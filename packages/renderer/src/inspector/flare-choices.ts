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
  readonly #gamesOwn = new WeakMap<object, Flare>();

  constructor(readonly device: DrawingDevice) {}

  #canDraw(flare: Flare): boolean {
    return !(flare as CompiledFlare).lens || !!this.device.chooseTraced;
  }

  /** Keeps an object's flare as a choice if the game has made it, so that the user can go back to it. */
  keep(object: object, flare: Flare | undefined): void {
    if (flare && !presetNameOf(flare) && !this.#definitions.has(flare)) this.#gamesOwn.set(object, flare);
  }

  /** An object's choices by name: those that the device can draw, and the flare that it has. */
  listFor(object: object, current: Flare = presets.classic): Map<string, Flare> {
    this.keep(object, current);
    const own = this.#gamesOwn.get(object);
    const listed = new Map<string, Flare>(own && [["the game's own", own]]);
    for (const [name, flare] of [...Object.entries(presets), ...this.#files])
      if (flare === current || this.#canDraw(flare)) listed.set(name, flare);
    return [...listed.values()].includes(current) ? listed : listed.set('an earlier file', current);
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
