import { ELEMENT, elementsRowOf } from '../device/sprites.js';
import type { CompiledFlare } from './flare.js';

/** What `emitSprites` needs to know of a flare in the table. */
export interface TableEntry {
  readonly flare: CompiledFlare;
  readonly firstRow: number;
  /** Whether any element follows the axis, and whether any stretches toward the picture's edge. */
  readonly isAligned: boolean;
  readonly stretches: boolean;
}

const isAnySet = ({ elements }: CompiledFlare, field: number): boolean =>
  elements.some((value, i) => value && i % ELEMENT.stride === field);

/** The flares that a world's emitters use. A device bakes them when they are added, before any is on screen. */
export class FlareTable {
  /** As of the last call of `list`. */
  readonly entries = new Map<CompiledFlare, TableEntry>();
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
    if (list.length === this.entries.size && list.every((flare) => this.entries.has(flare))) return this.#list;
    let row = 0;
    this.entries.clear();
    for (const flare of list) {
      const stretches = isAnySet(flare, ELEMENT.stretch) || isAnySet(flare, ELEMENT.stretch + 1);
      this.entries.set(flare, { flare, firstRow: row, isAligned: isAnySet(flare, ELEMENT.isAligned), stretches });
      row += elementsRowOf(flare) + flare.elements.length / 4;
    }
    this.#list = list;
    return list;
  }
}
