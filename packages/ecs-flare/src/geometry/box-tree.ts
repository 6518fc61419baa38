import { FAR, HALF, SLACK, SLOPE, WIDTH } from './frustum.js';

/** Makes the box at `at` empty. A box is its least x, y, z, then its greatest. */
export function clearBox(boxes: Float64Array, at: number): void {
  for (let axis = at; axis < at + 3; axis++) {
    boxes[axis] = Infinity;
    boxes[axis + 3] = -Infinity;
  }
}

/** Reorders `order[from..to]` so that no item before `nth` has a larger key than one from `nth` on. */
function partition(order: Int32Array, keys: Float64Array, from: number, to: number, nth: number): void {
  for (let low = from, high = to; low < high; ) {
    const pivot = keys[order[(low + high) >> 1]];
    let i = low;
    let j = high;
    while (i <= j) {
      while (keys[order[i]] < pivot) i++;
      while (keys[order[j]] > pivot) j--;
      if (i > j) break;
      const item = order[i];
      order[i++] = order[j];
      order[j--] = item;
    }
    if (nth <= j) high = j;
    else if (nth >= i) low = i;
    else return;
  }
}

/**
 * A bounding volume hierarchy in one array. Node 1 is the root, node n has children 2n and 2n + 1, and leaf n holds
 * the items `order[n·leafSize]` onward. It indexes both the world's occluders and a mesh's triangles.
 */
export class BoxTree {
  readonly order: Int32Array;
  /** The leaves that the last query found. */
  readonly found: Int32Array;
  readonly #leafSize: number;
  readonly #leaves: number;
  readonly #nodes: Float64Array;

  /** Sorts `order`, the numbers of the boxes to hold, in place. None of those boxes may be empty. */
  constructor(boxes: Float64Array, order: Int32Array, leafSize: number) {
    this.order = order;
    this.#leafSize = leafSize;
    this.#leaves = 2 ** Math.ceil(Math.log2(Math.ceil(order.length / leafSize) || 1));
    this.#nodes = new Float64Array(this.#leaves * 12);
    this.found = new Int32Array(this.#leaves);
    const keys = new Float64Array(order.reduce((most, item) => Math.max(most, item + 1), 0));
    for (let span = this.#leaves * leafSize; span > leafSize; span /= 2) {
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
        for (let i = from; i <= to; i++) keys[order[i]] = boxes[order[i] * 6 + axis] + boxes[order[i] * 6 + axis + 3];
        partition(order, keys, from, to, from + span / 2);
      }
    }
    this.refit(boxes);
  }

  #fit(node: number, boxes: Float64Array): void {
    const nodes = this.#nodes;
    const at = node * 6;
    if (node < this.#leaves) {
      for (let i = 0; i < 3; i++) {
        nodes[at + i] = Math.min(nodes[at * 2 + i], nodes[at * 2 + 6 + i]);
        nodes[at + 3 + i] = Math.max(nodes[at * 2 + 3 + i], nodes[at * 2 + 9 + i]);
      }
      return;
    }
    clearBox(nodes, at);
    const first = (node - this.#leaves) * this.#leafSize;
    const end = Math.min(first + this.#leafSize, this.order.length);
    for (let item = first; item < end; item++) {
      const box = this.order[item] * 6;
      for (let i = 0; i < 3; i++) {
        nodes[at + i] = Math.min(nodes[at + i], boxes[box + i]);
        nodes[at + 3 + i] = Math.max(nodes[at + 3 + i], boxes[box + 3 + i]);
      }
    }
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
    const { found } = this;
    const nodes = this.#nodes;
    const leaves = this.#leaves;
    const xx = frustum[at];
    const xy = frustum[at + 1];
    const xz = frustum[at + 2];
    const yx = frustum[at + 4];
    const yy = frustum[at + 5];
    const yz = frustum[at + 6];
    const zx = frustum[at + 8];
    const zy = frustum[at + 9];
    const zz = frustum[at + 10];
    const far = frustum[at + FAR];
    const slack = frustum[at + SLACK];
    let count = 0;
    for (let node = 1; node; ) {
      const box = node * 6;
      const cx = (nodes[box] + nodes[box + 3]) * 0.5;
      const cy = (nodes[box + 1] + nodes[box + 4]) * 0.5;
      const cz = (nodes[box + 2] + nodes[box + 5]) * 0.5;
      const ex = (nodes[box + 3] - nodes[box]) * HALF;
      const ey = (nodes[box + 4] - nodes[box + 1]) * HALF;
      const ez = (nodes[box + 5] - nodes[box + 2]) * HALF;
      const z = zx * cx + zy * cy + zz * cz + frustum[at + 11];
      const depth = Math.abs(zx) * ex + Math.abs(zy) * ey + Math.abs(zz) * ez + slack;
      const reach = frustum[at + WIDTH] + slack + frustum[at + SLOPE] * Math.min(z + depth, far);
      // An empty box gives NaN, which fails each of these.
      if (
        Math.abs(xx * cx + xy * cy + xz * cz + frustum[at + 3]) <=
          reach + Math.abs(xx) * ex + Math.abs(xy) * ey + Math.abs(xz) * ez &&
        Math.abs(yx * cx + yy * cy + yz * cz + frustum[at + 7]) <=
          reach + Math.abs(yx) * ex + Math.abs(yy) * ey + Math.abs(yz) * ez &&
        z + depth >= 0 &&
        z - depth <= far
      ) {
        if (node < leaves) {
          node *= 2;
          continue;
        }
        found[count++] = node - leaves;
      }
      // No stack: climb out of every right child, then step to the sibling.
      while (node & 1) node >>= 1;
      if (node) node++;
    }
    return count;
  }
}
