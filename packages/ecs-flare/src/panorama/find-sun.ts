import { type Block, type Scan, sumBlocks } from './blocks.js';
import { type Panorama, PanoramaTexels } from './panorama.js';
import { brightnessOf, growRegion, type Region, sampleRing } from './region.js';
import { colorOfClippedSun, measureSun } from './sun-light.js';

/** The sun that a panorama shows. Its fields are those of a directional `LightSource`. */
export interface PanoramaSun {
  /** The unit direction to its middle, in the panorama's own axes. */
  toLight: [number, number, number];
  /** The width of its disc, in degrees. It is no less than a texel's. */
  angularDiameterDeg: number;
  /** Linear r, g, b, of which the largest is 1. */
  color: [number, number, number];
  /** The illuminance from its disc, in the brightest channel: the texels' values times steradians. 1 if the image stops at white. */
  intensity: number;
}

/** A sun, and the largest value among its texels. */
export interface FoundSun extends PanoramaSun {
  peak: number;
}

const RADIANS = Math.PI / 180;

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
  minRoundness: number;
}

const IN_HDR: Criteria = { contrast: 12, skyQuantile: 0.9, edge: 0.15, maxDiameterDeg: 12, minRoundness: 0.4 };

/** An image that stops at white shows a sun as a round, clipped patch, no brighter than a white cloud. */
const WHEN_CLIPPED: Criteria = { contrast: 1.25, skyQuantile: 0.75, edge: 0.9, maxDiameterDeg: 45, minRoundness: 0.75 };

/** A clipped patch up to this wide, and this round, may still be the glare of a sun whose middle cannot be told. */
const MAX_GLARE_DIAMETER_DEG = 90;
const MIN_GLARE_ROUNDNESS = 0.6;

/** A patch has a glow if, half its radius further out, the light is still this part of the way from the sky's to white. */
const MIN_GLOW = 0.15;

/** Among other white things, a clipped patch of fewer texels is a speck: too few to tell that it is round. */
const MIN_CLIPPED_TEXELS = 24;

/** A sky is starry if this many blocks have a lone bright point that is at least this part of the brightest. */
const MIN_STARS = 12;
const MIN_STAR_BRIGHTNESS = 0.1;

/** In a starry sky, a point that is narrower than this and has no glow is one of the stars. */
const MAX_STAR_DIAMETER_DEG = 1.5;

/** In an HDR image, a point that gives more light than this is no star. */
const MAX_STAR_INTENSITY = 0.003;

const isStarry = (blocks: Block[], peak: number): boolean =>
  blocks.filter((block) => block.peak > Math.max(peak * MIN_STAR_BRIGHTNESS, (4 * block.sum) / block.count)).length >=
  MIN_STARS;

/** Whether the light around a region falls off gently, as around a sun and not around a cloud or a star. */
function hasGlow(texels: PanoramaTexels, { toLight, radius, most }: Region, sky: number): boolean {
  const ring = sampleRing(texels, toLight, radius * 1.5 + 2 * texels.texelAngle);
  return brightnessOf(ring[ring.length / 2]) > sky + (brightnessOf(most) - sky) * MIN_GLOW;
}

const isSunShaped = ({ radius, roundness }: Region, criteria: Criteria): boolean =>
  2 * radius <= criteria.maxDiameterDeg * RADIANS && roundness >= criteria.minRoundness;

/** Among white patches, a blue one is a piece of bright sky. */
const isBlue = ({ light }: Region): boolean => light[0] < light[2] * 0.8;

/** The sun among white patches: one with a glow before any without, and then the largest and roundest. */
function chooseClipped(texels: PanoramaTexels, regions: Region[], sky: number): Region | undefined {
  const glowing = regions.filter((region) => region.roundness >= MIN_GLARE_ROUNDNESS && hasGlow(texels, region, sky));
  const scoreOf = ({ light, roundness }: Region): number => brightnessOf(light) * roundness ** 8;
  const [best] = regions
    .filter((region) => isSunShaped(region, WHEN_CLIPPED) && (regions.length === 1 || !isBlue(region)))
    .sort((a, b) => +glowing.includes(b) - +glowing.includes(a) || scoreOf(b) - scoreOf(a));
  // Beside a far wider glare, a small patch is a cloud.
  return best && glowing.some(({ radius }) => radius > 3 * best.radius) ? undefined : best;
}

/** Grows a region from each of the brightest blocks. One that is too large is null. */
function* findRegions(
  scan: Scan,
  blocks: Block[],
  sky: number,
  criteria: Criteria,
): Generator<void, (Region | null)[]> {
  const { texels } = scan;
  const isClipped = criteria === WHEN_CLIPPED;
  const maxRadius = ((isClipped ? MAX_GLARE_DIAMETER_DEG : criteria.maxDiameterDeg) * RADIANS) / 2;
  // A stray bright texel has the higher peak, but a sun has more light.
  const seeds = blocks
    .map((block) => ({ block, light: block.sum * texels.directionOf(block.peakTexel)[3] }))
    .sort((a, b) => b.light - a.light);
  const marks = new Uint8Array(texels.width * texels.rows);
  const regions: (Region | null)[] = [];
  for (const { block, light } of seeds) {
    if (marks[block.peakTexel]) continue;
    // What is far dimmer than a window or a bright cloud that was refused is no sun either.
    if (regions.length === MAX_REGIONS || (!isClipped && light < seeds[0].light / 4)) break;
    const limits = { sky, edge: sky + (block.peak - sky) * criteria.edge, maxRadius };
    regions.push(yield* growRegion(scan, block, limits, marks, regions.length + 1));
  }
  return regions;
}

/** `findSun` in steps of a millisecond or two, for a caller that spreads them over frames. `isRgbe` is as in `PanoramaTexels`. */
export function* scanForSun(panorama: Panorama, isRgbe = false): Generator<void, FoundSun | null> {
  const texels = new PanoramaTexels(panorama, isRgbe);
  const scan = { texels, work: 0 };
  const blocks = yield* sumBlocks(scan);
  const peak = blocks.reduce((most, block) => Math.max(most, block.peak), 0);
  const isClipped = peak <= 1.01;
  const criteria = isClipped ? WHEN_CLIPPED : IN_HDR;
  const means = Float32Array.from(blocks, ({ sum, count }) => sum / count).sort();
  const sky = means[Math.floor(means.length * criteria.skyQuantile)];
  const least = Math.max(sky * criteria.contrast, isClipped ? Math.max(peak * criteria.edge, 0.5) : 0);
  const bright = blocks.filter((block) => block.peak > least);
  const grown = yield* findRegions(scan, bright, sky, criteria);
  const regions = grown.filter((region) => region !== null);
  const best = isClipped
    ? chooseClipped(texels, regions, sky)
    : regions
        .filter((region) => isSunShaped(region, IN_HDR))
        .sort((a, b) => brightnessOf(b.light) - brightnessOf(a.light))[0];
  if (!best || (isClipped && grown.length > 1 && best.texelCount < MIN_CLIPPED_TEXELS)) return null;
  const light = (isClipped ? colorOfClippedSun : measureSun)(texels, best, sky);
  const intensity = Math.max(...light);
  const angularDiameterDeg = (2 * best.coreRadius) / RADIANS;
  const isPoint = angularDiameterDeg < MAX_STAR_DIAMETER_DEG && (isClipped || intensity < MAX_STAR_INTENSITY);
  if (isPoint && isStarry(blocks, peak) && !hasGlow(texels, best, sky)) return null;
  const color = light.map((part) => part / intensity) as PanoramaSun['color'];
  return { toLight: best.toLight, angularDiameterDeg, color, intensity, peak: Math.max(...best.most) };
}

/**
 * Finds the sun in a panorama: a small, round region that is far brighter than the sky, or clipped to white in an 8-bit image.
 * Null if there is none, as when it is overcast or shows only stars. A 4K image takes some tens of milliseconds.
 */
export function findSun(panorama: Panorama): PanoramaSun | null {
  const steps = scanForSun(panorama);
  let step = steps.next();
  while (!step.done) step = steps.next();
  if (!step.value) return null;
  const { peak, ...sun } = step.value;
  return sun;
}
