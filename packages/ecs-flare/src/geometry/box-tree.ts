import { powerOfTwo } from '../data/grow.js';
import { clearBox } from './box.js';
import { touchesBox } from './frustum.js';

function extendBox(boxes: Float64Array, at: number, others: Float64Array, other: number): void {
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Math.min(boxes[at + axis], others[other + axis]);
    boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], others[other + 3 + axis]);
  }
}

/** Reorders `order[from..to]` and their `keys` so that no key before `nth` is larger than one from `nth` on. */
function partition(order: Int32Array, keys: Float64Array, from: number, to: number, nth: number): void {
  for (let low = from, high = to; low < high; ) {
    const pivot = keys[(low + high) >> 1];
    let i = low;
    let j = high;
    while (i <= j) {
      while (keys[i] < pivot) i++;
      while (keys[j] > pivot) j--;
      if (i > j) break;
      const key = keys[i];
      keys[i] = keys[j];
      keys[j] = key;
      const item = order[i];
      order[i++] = order[j];
      order[j--] = item;
    }
    if (nth <= j) high = j;
    else if (nth >= i) low = i;
    else return;
  }
}

const leavesFor = (order: Int32Array, leafSize: number): number => powerOfTwo(Math.max(order.length / leafSize, 1));

/** Sorts `order`, the numbers of some boxes, by halves, so that each run of `leafSize` lies close together. */
export function sortBoxes(boxes: Float64Array, order: Int32Array, leafSize: number): Int32Array {
  const keys = new Float64Array(order.length);
  for (let span = leavesFor(order, leafSize) * leafSize; span > leafSize; span /= 2) {
    for (let from = 0; from + span / 2 < order.length; from += span) {
      const to = Math.min(from + span, order.length) - 1;
      let widest = -1;
      let axis = 0;
      for (let candidate = 0; candidate < 3; candidate++) {
        let min = Infinity;
        let max = -Infinity;
        for (let i = from; i <= to; i++) {
          const key = boxes[order[i] * 6 + candidate] + boxes[order[i] * 6 + candidate + 3];
          if (key < min) min = key;
          if (key > max) max = key;
        }
        if (max - min > widest) {
          widest = max - min;
          axis = candidate;
        }
      }
      for (let i = from; i <= to; i++) keys[i] = boxes[order[i] * 6 + axis] + boxes[order[i] * 6 + axis + 3];
      partition(order, keys, from, to, from + span / 2);
    }
  }
  return order;
}

/**
 * A bounding volume hierarchy in one array. Node 1 is the root, node n has children 2n and 2n + 1, and leaf n holds
 * the box `order[n]`. It indexes both the world's occluders and a mesh's patches.
 */
export class BoxTree {
  readonly order: Int32Array;
  /** The leaves that the last query found. */
  readonly found: Int32Array;
  readonly #leaves: number;
  readonly #nodes: Float64Array;

  /** `order` has the numbers of the boxes to hold, with neighbours close together. */
  constructor(boxes: Float64Array, order: Int32Array) {
    this.order = order;
    this.#leaves = leavesFor(order, 1);
    this.#nodes = new Float64Array(this.#leaves * 12);
    this.found = new Int32Array(this.#leaves);
    this.refit(boxes);
  }

  #fit(node: number, boxes: Float64Array): void {
    const nodes = this.#nodes;
    const at = node * 6;
    clearBox(nodes, at);
    if (node < this.#leaves) {
      extendBox(nodes, at, nodes, at * 2);
      extendBox(nodes, at, nodes, at * 2 + 6);
    } else if (node - this.#leaves < this.order.length)
      extendBox(nodes, at, boxes, this.order[node - this.#leaves] * 6);
  }

  /** Fits every node to boxes that have moved. */
  refit(boxes: Float64Array): void {
    for (let node = this.#leaves * 2 - 1; node; node--) this.#fit(node, boxes);
  }

  /** Fits one leaf and the nodes above it. */
  refitLeaf(leaf: number, boxes: Float64Array): void {
    for (let node = this.#leaves + leaf; node; node >>= 1) this.#fit(node, boxes);
  }

  /**
   * The summed logarithm of the inner nodes' sizes, over their number. It rises as moving items drag nodes apart, and
   * unlike a sum of areas it is not drowned by one planet among crates.
   */
  looseness(): number {
    const nodes = this.#nodes;
    let sum = 0;
    let count = 1;
    for (let at = 6; at < this.#leaves * 3; at += 6) {
      const size = nodes[at + 3] - nodes[at] + nodes[at + 4] - nodes[at + 1] + nodes[at + 5] - nodes[at + 2];
      if (size > 0) {
        sum += Math.log2(size);
        count++;
      }
    }
    return sum / count;
  }

  /** Puts the leaves that may touch the frustum at `at` in `found`, and returns how many. */
  query(frustum: Float64Array, at: number): number {
    const leaves = this.#leaves;
    let count = 0;
    for (let node = 1; node; ) {
      if (touchesBox(frustum, at, this.#nodes, node * 6)) {
        if (node < leaves) {
          node *= 2;
          continue;
        }
        this.found[count++] = node - leaves;
      }
      // No stack: climb out of every right child, then step to the sibling.
      while (node & 1) node >>= 1;
      if (node) node++;
    }
    return count;
  }
}
