import { dot } from '../data/dot.js';
import { type Panorama, PanoramaTexels } from './panorama.js';

/** The sun that a panorama shows. Its fields are those of a directional `LightSource`. */
export interface PanoramaSun {
  /** The unit direction to its middle, in the panorama's own axes. */
  toLight: [number, number, number];
  /** The width of its disc, in degrees. It is no less than a texel's. */
  angularDiameterDeg: number;
  /** Linear r, g, b, of which the largest is 1. */
  color: [number, number, number];
}

/** A scan pauses after about this many texels, which take a millisecond or two. A region's texels count many times. */
const TEXELS_A_STEP = 250_000;
const REGION_TEXEL_COST = 60;

/** The image is summed in blocks, of which this many go round the horizon. */
const BLOCKS_AROUND = 128;

/** How many bright regions are looked at, brightest first. */
const MAX_REGIONS = 24;

/** What counts as a sun. */
interface Criteria {
  /** The least ratio of its peak to the bright part of the sky, which is the block at this quantile. */
  contrast: number;
  skyQuantile: number;
  /** Its region ends where the light is this part of the way from the sky's to the peak. */
  edge: number;
  maxDiameterDeg: number;
  /** 1 for a disc, and 0.8 for an ellipse that is twice as long as wide. */
  minRoundness: number;
}

const IN_HDR: Criteria = { contrast: 12, skyQuantile: 0.9, edge: 0.15, maxDiameterDeg: 12, minRoundness: 0.4 };

/** An image that stops at white shows a sun as a round, clipped patch, no brighter than a white cloud. */
const WHEN_CLIPPED: Criteria = { contrast: 1.25, skyQuantile: 0.75, edge: 0.9, maxDiameterDeg: 30, minRoundness: 0.75 };

/** Among other white things, a clipped patch of fewer texels is a speck: too few to tell that it is round. */
const MIN_CLIPPED_TEXELS = 24;

interface Block {
  /** The sum and the number of its texels, and the brightest of them. */
  sum: number;
  count: number;
  peak: number;
  peakTexel: number;
}

/** A scan that is under way, and the work that it has done since its last pause. */
interface Scan {
  readonly texels: PanoramaTexels;
  work: number;
}

function isPauseDue(scan: Scan, work: number): boolean {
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

function* sumBlocks(scan: Scan): Generator<void, Block[]> {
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

const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** A sun that was found, and how well it stands up to another. */
interface Candidate extends PanoramaSun {
  score: number;
  texelCount: number;
}

/**
 * Grows the region of texels above `edge` around a block's peak, and marks them with `id` in `regions`. Returns null unless it
 * is small, round, and apart from every region before it.
 */
function* growRegion(
  scan: Scan,
  { peak, peakTexel }: Block,
  edge: number,
  criteria: Criteria,
  regions: Uint8Array,
  id: number,
): Generator<void, Candidate | null> {
  const { texels } = scan;
  const maxSolidAngle = 2 * Math.PI * (1 - Math.cos((criteria.maxDiameterDeg * Math.PI) / 360));
  const [way, color] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  let [solidAngle, energy] = [0, 0];
  const queue = [peakTexel];
  regions[peakTexel] = id;
  for (const texel of queue) {
    const direction = texels.directionOf(texel);
    const rgb = texels.colorOf(texel);
    const weight = ((rgb[0] + rgb[1] + rgb[2]) / 3) * direction[3];
    solidAngle += direction[3];
    energy += weight;
    for (let i = 0; i < 3; i++) {
      way[i] += direction[i] * weight;
      color[i] += rgb[i] * direction[3];
    }
    if (solidAngle > maxSolidAngle) return null;
    for (const [columns, rows] of STEPS) {
      const next = texels.neighbourOf(texel, columns, rows);
      if (regions[next] === id || dot(texels.colorOf(next), [1, 1, 1]) < edge * 3) continue;
      if (regions[next]) return null;
      regions[next] = id;
      queue.push(next);
    }
    if (isPauseDue(scan, REGION_TEXEL_COST)) yield;
  }
  // The mean of a disc's unit directions falls short of 1 by its solid angle over 4π. That of any other shape falls shorter.
  const length = Math.hypot(...way);
  const roundness = Math.min(solidAngle / (4 * Math.PI * Math.max(1 - length / energy, 1e-12)), 1);
  if (roundness < criteria.minRoundness) return null;
  return {
    toLight: way.map((part) => part / length) as PanoramaSun['toLight'],
    // The disc that has the region's light at the peak's brightness. A blurred edge does not widen that.
    angularDiameterDeg: (Math.acos(1 - energy / peak / (2 * Math.PI)) * 360) / Math.PI,
    color: color.map((part) => part / Math.max(...color)) as PanoramaSun['color'],
    texelCount: queue.length,
    score: energy * roundness ** (criteria === WHEN_CLIPPED ? 8 : 0),
  };
}

/** `findSun` in steps of a millisecond or two, for a caller that spreads them over frames. */
export function* scanForSun(panorama: Panorama): Generator<void, PanoramaSun | null> {
  const texels = new PanoramaTexels(panorama);
  const scan = { texels, work: 0 };
  const blocks = yield* sumBlocks(scan);
  const peak = blocks.reduce((most, block) => Math.max(most, block.peak), 0);
  const isClipped = peak <= 1.001;
  const criteria = isClipped ? WHEN_CLIPPED : IN_HDR;
  const means = Float32Array.from(blocks, ({ sum, count }) => sum / count).sort();
  const sky = means[Math.floor(means.length * criteria.skyQuantile)];
  // A stray bright texel has the higher peak, but a sun has more light.
  const least = Math.max(sky * criteria.contrast, isClipped ? Math.max(peak * criteria.edge, 0.5) : 0);
  const seeds = blocks
    .filter((block) => block.peak > least)
    .map((block) => ({ block, light: block.sum * texels.directionOf(block.peakTexel)[3] }))
    .sort((a, b) => b.light - a.light);
  const regions = new Uint8Array(texels.width * texels.rows);
  let best: Candidate | null = null;
  let id = 0;
  for (const { block, light } of seeds) {
    if (regions[block.peakTexel]) continue;
    // What is far dimmer than a window or a bright cloud that was refused is no sun either.
    if (++id > MAX_REGIONS || (!isClipped && light < seeds[0].light / 4)) break;
    const found: Candidate | null = yield* growRegion(
      scan,
      block,
      sky + (block.peak - sky) * criteria.edge,
      criteria,
      regions,
      id,
    );
    if (found && found.score > (best?.score ?? 0)) best = found;
  }
  if (!best || (isClipped && id > 1 && best.texelCount < MIN_CLIPPED_TEXELS)) return null;
  return { toLight: best.toLight, angularDiameterDeg: best.angularDiameterDeg, color: best.color };
}

/**
 * Finds the sun in a panorama: a small, round region that is far brighter than the sky, or clipped to white in an 8-bit image.
 * Null if there is none, as when it is overcast. A 4K image takes some tens of milliseconds.
 */
export function findSun(panorama: Panorama): PanoramaSun | null {
  const steps = scanForSun(panorama);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
