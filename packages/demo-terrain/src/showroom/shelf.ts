import { element } from '../app/page.js';

/** The models or the panoramas that have been opened, as the options of a list, so that a visitor can go back to any. */
export class Shelf<Item> {
  readonly #items = new Map<string, Item>();

  /** `pick` hears of the visitor's choice. */
  constructor(
    readonly list: HTMLSelectElement,
    pick: (name: string, item: Item) => void,
  ) {
    list.addEventListener('change', () => pick(list.value, this.chosen));
  }

  get chosen(): Item {
    return this.#items.get(this.list.value) as Item;
  }

  /** Adds an item, or replaces the one of that name, and shows it as chosen. */
  add(name: string, item: Item): void {
    if (!this.#items.has(name)) this.list.append(element('option', { value: name }, name));
    this.#items.set(name, item);
    this.list.value = name;
  }
}
