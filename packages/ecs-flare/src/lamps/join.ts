import { SAMPLE, type Samples } from './samples.js';
import { inRanges, type Steps } from './steps.js';

/** A cell's three coordinates share one 64-bit float, with this many values each. */
const CELLS = 2 ** 17;

/** What takes a cell's key to those of the 13 neighbours that come after it. */
const NEIGHBOURS = /* @__PURE__ */ Array.from({ length: 13 }, (_, i) =>
  [1, 3, 9].reduce((key, unit, axis) => key + ((Math.floor((i + 14) / unit) % 3) - 1) * CELLS ** axis, 0),
);

/** Sorts some samples into groups that hang together. A gap under `cellSize` is always bridged, and one over 3.5 times that never. */
export function* joinSamples({ records }: Samples, ids: readonly number[], cellSize: number): Steps<number[][]> {
  const cellOfKey = new Map<number, number>();
  const keys: number[] = [];
  const cells = new Int32Array(ids.length);
  const origin = ids[0] * SAMPLE.stride;
  yield* inRanges(ids.length, (from, to) => {
    for (let i = from; i < to; i++) {
      let key = 0;
      for (let axis = 2; axis >= 0; axis--) {
        const along = Math.floor((records[ids[i] * SAMPLE.stride + axis] - records[origin + axis]) / cellSize);
        // Cells that are this many apart fall together, which would take lamps 100,000 times as far apart as they are wide.
        key = key * CELLS + ((along + CELLS / 2) & (CELLS - 1));
      }
      cells[i] = cellOfKey.get(key) ?? keys.push(key) - 1;
      cellOfKey.set(key, cells[i]);
    }
  });

  const parents = Int32Array.from(keys.keys());
  function rootOf(cell: number): number {
    let root = cell;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }
  const joinNeighbours = (from: number, to: number): void => {
    for (let cell = from; cell < to; cell++) {
      for (const step of NEIGHBOURS) {
        const other = cellOfKey.get(keys[cell] + step);
        if (other !== undefined) parents[rootOf(other)] = rootOf(cell);
      }
    }
  };
  yield* inRanges(keys.length, joinNeighbours, 128);

  const groups = new Map<number, number[]>();
  yield* inRanges(ids.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const root = rootOf(cells[i]);
      if (!groups.get(root)?.push(ids[i])) groups.set(root, [ids[i]]);
    }
  });
  return [...groups.values()];
}
