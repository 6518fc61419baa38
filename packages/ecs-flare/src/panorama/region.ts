// A bright patch of a panorama, and what lies around it.
import { dot } from '../data/dot.js';
import { type Block, isPauseDue, type Scan } from './blocks.js';
import type { PanoramaTexels } from './panorama.js';

/** A texel of a region takes as long as this many in the first pass. */
const REGION_TEXEL_COST = 60;

const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** How many texels of a ring are looked at. */
const RING_SAMPLES = 16;

/** The bright texels that hang together with a block's peak. */
export interface Region {
  /** The unit direction to its middle. */
  toLight: [number, number, number];
  /** The angular radius of a disc of its solid angle, in radians. */
  radius: number;
  /** The same for the disc that has its light at the peak's brightness. A blurred edge does not widen that. */
  coreRadius: number;
  /** 1 for a disc, and 0.8 for an ellipse that is twice as long as wide. */
  roundness: number;
  /** Its radiance times solid angle, as r, g, b. */
  light: number[];
  /** The same for what the texels next to it have over the sky. A small sun spills part of its light into them. */
  spill: number[];
  /** The least and the most r, g and b among its texels. */
  least: number[];
  most: number[];
  texelCount: number;
}

/** Where a region ends. */
export interface RegionLimits {
  /** The brightness of the sky, and the least that a texel of the region has. */
  sky: number;
  edge: number;
  /** The largest angular radius, in radians. */
  maxRadius: number;
}

/** The mean of r, g and b. */
export const brightnessOf = (rgb: readonly number[]): number => (rgb[0] + rgb[1] + rgb[2]) / 3;

const radiusOf = (solidAngle: number): number => Math.acos(1 - solidAngle / (2 * Math.PI));

/**
 * Grows the region around a block's peak, and marks its texels with `id` in `marks`. Returns null if it is too large, or
 * runs into one before it.
 */
export function* growRegion(
  scan: Scan,
  { peak, peakTexel }: Block,
  { sky, edge, maxRadius }: RegionLimits,
  marks: Uint8Array,
  id: number,
): Generator<void, Region | null> {
  const { texels } = scan;
  const maxSolidAngle = 2 * Math.PI * (1 - Math.cos(maxRadius));
  const [way, light, spill, most, least] = [0, 0, 0, 0, Infinity].map((value) => [value, value, value]);
  let solidAngle = 0;
  const queue = [peakTexel];
  const border = new Set<number>();
  marks[peakTexel] = id;
  for (const texel of queue) {
    const direction = texels.directionOf(texel);
    const rgb = texels.colorOf(texel);
    const weight = brightnessOf(rgb) * direction[3];
    solidAngle += direction[3];
    for (let i = 0; i < 3; i++) {
      way[i] += direction[i] * weight;
      light[i] += rgb[i] * direction[3];
      least[i] = Math.min(least[i], rgb[i]);
      most[i] = Math.max(most[i], rgb[i]);
    }
    if (solidAngle > maxSolidAngle) return null;
    for (const [columns, rows] of STEPS) {
      const next = texels.neighbourOf(texel, columns, rows);
      if (marks[next] === id || border.has(next)) continue;
      const color = texels.colorOf(next);
      if (brightnessOf(color) < edge) {
        border.add(next);
        for (let i = 0; i < 3; i++) spill[i] += Math.max(color[i] - sky, 0) * direction[3];
        continue;
      }
      if (marks[next]) return null;
      marks[next] = id;
      queue.push(next);
    }
    if (isPauseDue(scan, REGION_TEXEL_COST)) yield;
  }
  // The mean of a disc's unit directions falls short of 1 by its solid angle over 4π. That of any other shape falls shorter.
  const length = Math.hypot(...way);
  const shortfall = Math.max(1 - length / brightnessOf(light), 1e-12);
  return {
    toLight: way.map((part) => part / length) as Region['toLight'],
    radius: radiusOf(solidAngle),
    coreRadius: radiusOf(brightnessOf(light) / peak),
    roundness: Math.min(solidAngle / (4 * Math.PI * shortfall), 1),
    ...{ light, spill, least, most },
    texelCount: queue.length,
  };
}

/** The r, g, b of some texels that lie at an angle around a unit direction, the darkest first. */
export function sampleRing(texels: PanoramaTexels, centre: readonly number[], angle: number): number[][] {
  const [x, y, z] = centre;
  const level = Math.hypot(x, z);
  const across = level > 1e-6 ? [z / level, 0, -x / level] : [1, 0, 0];
  const up = [y * across[2], dot([z, 0, -x], across), -y * across[0]];
  return Array.from({ length: RING_SAMPLES }, (_, sample) => {
    const turn = (2 * Math.PI * sample) / RING_SAMPLES;
    const way = centre.map(
      (part, i) => part * Math.cos(angle) + (across[i] * Math.cos(turn) + up[i] * Math.sin(turn)) * Math.sin(angle),
    );
    return texels.colorOf(texels.texelAt(way));
  }).sort((a, b) => brightnessOf(a) - brightnessOf(b));
}
