import { grow } from '../data/grow.js';
import { clearBox } from './box.js';
import { BoxTree, sortBoxes } from './box-tree.js';

/** A tree is rebuilt when its nodes have grown by this power of two, on average. */
const MAX_LOOSENESS = 0.75;

/** The fewest newcomers that are merged into the main tree. */
const MIN_MERGE = 64;

/** Writes the box of a slot at `at`, which is empty before. Returns false if it stays empty. */
export type WriteBox = (slot: number, boxes: Float64Array, at: number) => boolean;

/**
 * Finds numbered boxes by place. A move refits the trees. New boxes go into a small second tree, so that a game which
 * spawns things each frame seldom pays for rebuilding the large one.
 */
export class BoxIndex {
  /** The main tree and the tree of newcomers. Leaf n holds the box in slot `order[n]`. */
  readonly trees: BoxTree[];
  /** Each slot's box. */
  boxes = new Float64Array();
  readonly #writeBox: WriteBox;
  /** For each slot: 0 in no tree, else twice its leaf, plus its tree, plus 2. */
  #places = new Int32Array();
  #isTouched = new Uint8Array();
  readonly #touched: number[] = [];
  #touchedCount = 0;
  /** Slots that are in no tree yet. */
  readonly #added = new Set<number>();
  /** True when boxes have changed and the trees have not been fitted to them. */
  #stale = false;
  #moves = 0;
  #builtLooseness = 0;

  constructor(writeBox: WriteBox) {
    this.#writeBox = writeBox;
    this.trees = [0, 1].map(() => new BoxTree(this.boxes, this.#places));
  }

  /** Notes that a slot's box was added, changed or removed. The next `update` asks for it. */
  touch(slot: number): void {
    if (slot >= this.#places.length) {
      const old = this.#places.length;
      this.#places = grow(this.#places, slot + 1);
      this.boxes = grow(this.boxes, this.#places.length * 6);
      for (let free = old; free < this.#places.length; free++) clearBox(this.boxes, free * 6);
      this.#isTouched = grow(this.#isTouched, slot + 1);
    }
    if (this.#isTouched[slot]) return;
    this.#isTouched[slot] = 1;
    this.#touched[this.#touchedCount++] = slot;
  }

  #build(which: number, slots: number[]): void {
    for (const slot of slots) this.#places[slot] = 0;
    const order = Int32Array.from(slots.filter((slot) => this.boxes[slot * 6] < Infinity));
    this.trees[which] = new BoxTree(this.boxes, sortBoxes(this.boxes, order, 1));
    for (let leaf = 0; leaf < order.length; leaf++) this.#places[order[leaf]] = leaf * 2 + which + 2;
  }

  /** Brings the boxes up to date, and the trees too if they are needed. It costs nothing when nothing changed. */
  update(withTrees: boolean): void {
    const { trees } = this;
    const added = this.#added;
    const size = trees[0].order.length;
    if (this.#touchedCount) this.#stale ||= !withTrees || this.#touchedCount * 8 > size;
    for (let i = 0; i < this.#touchedCount; i++) {
      const slot = this.#touched[i];
      const place = this.#places[slot];
      this.#isTouched[slot] = 0;
      clearBox(this.boxes, slot * 6);
      if (this.#writeBox(slot, this.boxes, slot * 6) && !place) added.add(slot);
      if (place && !this.#stale) trees[place & 1].refitLeaf((place >> 1) - 1, this.boxes);
    }
    this.#moves = Math.min(this.#moves + this.#touchedCount, 1e9);
    this.#touchedCount = 0;
    if (!withTrees) return;
    for (let which = 0; this.#stale && which < 2; which++) trees[which].refit(this.boxes);
    this.#stale = false;
    let rebuild = added.size && (!size || trees[1].order.length + added.size > Math.max(MIN_MERGE, size / 32));
    if (this.#moves > size * 4) {
      this.#moves = 0;
      rebuild ||= trees[0].looseness() > this.#builtLooseness + MAX_LOOSENESS;
    }
    if (rebuild) {
      this.#build(0, [...trees[0].order, ...trees[1].order, ...added]);
      this.#build(1, []);
      this.#builtLooseness = trees[0].looseness();
    } else if (added.size) this.#build(1, [...trees[1].order, ...added]);
    if (added.size) added.clear();
  }
}
