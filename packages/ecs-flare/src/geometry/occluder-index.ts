import type { OccluderRecord } from '../components/occluder.js';
import { grow } from '../device/grow.js';
import type { Flares } from '../world/flares.js';
import { setProblem } from '../world/problems.js';
import { BoxTree, clearBox } from './box-tree.js';

/** A tree is rebuilt when its nodes have grown by this power of two, on average. */
const MAX_LOOSENESS = 0.75;

/** The fewest newcomers that are merged into the main tree. */
const MIN_MERGE = 64;

function isSingular(m: number[]): boolean {
  let volume = 1;
  for (let i = 0; i < 12; i += 4) volume *= m[i] * m[i] + m[i + 1] * m[i + 1] + m[i + 2] * m[i + 2];
  const determinant =
    m[0] * (m[5] * m[10] - m[6] * m[9]) + m[1] * (m[6] * m[8] - m[4] * m[10]) + m[2] * (m[4] * m[9] - m[5] * m[8]);
  return !(determinant * determinant > volume * 1e-24);
}

/**
 * Finds occluders by place. A move refits the trees. New occluders go into a small second tree, so that a game which
 * spawns things each frame seldom pays for rebuilding the large one.
 */
export class OccluderIndex {
  /** The main tree and the tree of newcomers. Leaf n holds the occluder in slot `order[n]`. */
  readonly trees: BoxTree[];
  /** Each slot's world box; an empty one for a free slot or a skipped occluder. */
  boxes = new Float64Array(0);
  readonly #flares: Flares;
  /** For each slot: 0 in no tree, else twice its leaf, plus its tree, plus 2. */
  #places = new Int32Array(0);
  #isTouched = new Uint8Array(0);
  readonly #touched: number[] = [];
  #touchedCount = 0;
  /** Slots that are in no tree yet. */
  readonly #added = new Set<number>();
  /** True when boxes have changed and the trees have not been fitted to them. */
  #stale = false;
  #moves = 0;
  #builtLooseness = 0;

  constructor(flares: Flares) {
    this.#flares = flares;
    this.trees = [0, 1].map(() => new BoxTree(this.boxes, this.#places, 1));
  }

  /** Notes that an occluder was added, changed or removed. */
  touch(occluder: OccluderRecord): void {
    const { slot } = occluder;
    occluder.changedAt = ++this.#flares.changes;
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

  /** Writes the world box of a slot, and returns false when it is empty. */
  #writeBox(slot: number): boolean {
    const occluder = this.#flares.occluders.slots[slot];
    clearBox(this.boxes, slot * 6);
    if (!occluder?.enabled) return false;
    const { matrix: m, box } = occluder;
    const cause = !Number.isFinite(m[12] + m[13] + m[14])
      ? 'its position is not finite'
      : isSingular(m) && 'its matrix is singular or not finite';
    if (!setProblem(this.#flares, occluder, cause) || !(box[0] <= box[3])) return false;
    const boxes = this.boxes;
    for (let axis = 0; axis < 3; axis++) {
      let min = m[12 + axis];
      let max = min;
      for (let i = 0; i < 3; i++) {
        const a = m[i * 4 + axis] * box[i];
        const b = m[i * 4 + axis] * box[i + 3];
        min += Math.min(a, b);
        max += Math.max(a, b);
      }
      boxes[slot * 6 + axis] = min;
      boxes[slot * 6 + 3 + axis] = max;
    }
    return true;
  }

  #build(which: number, slots: number[]): void {
    for (const slot of slots) this.#places[slot] = 0;
    const order = Int32Array.from(slots.filter((slot) => this.boxes[slot * 6] < Infinity));
    this.trees[which] = new BoxTree(this.boxes, order, 1);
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
      if (this.#writeBox(slot) && !place) added.add(slot);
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
