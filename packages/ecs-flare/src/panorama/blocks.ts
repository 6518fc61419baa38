// The first pass over a panorama, which tells where it is bright.
import type { PanoramaTexels } from './panorama.js';

/** A scan pauses after about this many texels, which take a millisecond or two. */
const TEXELS_A_STEP = 250_000;

/** This many blocks go round the horizon. */
const BLOCKS_AROUND = 128;

/** A square of texels. */
export interface Block {
  /** The sum and the number of its texels, and the brightest of them. */
  sum: number;
  count: number;
  peak: number;
  peakTexel: number;
}

/** A scan that is under way, and the work that it has done since its last pause. */
export interface Scan {
  readonly texels: PanoramaTexels;
  work: number;
}

/** Counts some work, in texels read, and returns whether the scan should pause now. */
export function isPauseDue(scan: Scan, work: number): boolean {
  scan.work += work;
  if (scan.work < TEXELS_A_STEP) return false;
  scan.work = 0;
  return true;
}

function addRow(blocks: Block[], first: number, side: number, row: Float32Array, firstTexel: number): void {
  for (let start = 0, index = first; start < row.length; start += side, index++) {
    blocks[index] ??= { sum: 0, count: 0, peak: 0, peakTexel: firstTexel + start };
    const block = blocks[index];
    const end = Math.min(start + side, row.length);
    let sum = 0;
    for (let x = start; x < end; x++) {
      sum += row[x];
      if (row[x] <= block.peak) continue;
      block.peak = row[x];
      block.peakTexel = firstTexel + x;
    }
    block.sum += sum;
    block.count += end - start;
  }
}

/** Sums the whole image in blocks. */
export function* sumBlocks(scan: Scan): Generator<void, Block[]> {
  const { texels } = scan;
  const { width, rows } = texels;
  const side = Math.ceil(width / (texels.isCube ? BLOCKS_AROUND / 4 : BLOCKS_AROUND));
  const blocks: Block[] = [];
  const row = new Float32Array(width);
  for (let y = 0; y < rows; y++) {
    texels.readRow(y, row);
    addRow(blocks, Math.floor(y / side) * Math.ceil(width / side), side, row, y * width);
    if (isPauseDue(scan, width)) yield;
  }
  return blocks;
}
