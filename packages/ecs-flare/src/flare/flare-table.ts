import { elementsRowOf } from '../device/sprites.js';
import type { CompiledFlare } from './flare.js';

/** The flares that a world's emitters use. A device bakes them when they are added, before any is on screen. */
export class FlareTable {
  /** The first table row of each flare, as of the last call of `list`. */
  readonly rows = new Map<CompiledFlare, number>();
  readonly #users = new Map<CompiledFlare, number>();
  #list: CompiledFlare[] = [];
  #changed = false;

  /** Adds `change` to the number of emitters that use a flare. */
  count(flare: CompiledFlare, change: number): void {
    const before = this.#users.get(flare) ?? 0;
    if (before + change) this.#users.set(flare, before + change);
    else this.#users.delete(flare);
    this.#changed ||= !before || !(before + change);
  }

  /** The same array until the set of flares changes. */
  list(): readonly CompiledFlare[] {
    if (!this.#changed) return this.#list;
    this.#changed = false;
    const list = [...this.#users.keys()];
    if (list.length === this.rows.size && list.every((flare) => this.rows.has(flare))) return this.#list;
    let row = 0;
    this.rows.clear();
    for (const flare of list) {
      this.rows.set(flare, row);
      row += elementsRowOf(flare) + flare.elements.length / 4;
    }
    this.#list = list;
    return list;
  }
}
