// How strong a sun is, and of what colour, where its own texels may not tell.
import type { PanoramaTexels } from './panorama.js';
import { brightnessOf, type Region, sampleRing } from './region.js';

/** A lossy file damages a block of 8 by 8 texels, so a whole rim lies at most this many texels from the sun. */
const MAX_RIM_TEXELS = 10;

/** The r, g, b of the glow just outside a sun, past any texels that lack a channel. Null if it has no glow. */
function findRim(texels: PanoramaTexels, { toLight, radius }: Region, sky: number): number[] | null {
  for (let gap = 2; gap <= MAX_RIM_TEXELS; gap++) {
    const ring = sampleRing(texels, toLight, radius + gap * texels.texelAngle);
    const whole = ring.filter((rgb) => Math.min(...rgb) > Math.max(...rgb) / 100);
    if (whole.length < ring.length * 0.75) continue;
    // The darker part of the ring may be the ground.
    const rim = whole[Math.floor(whole.length * 0.7)];
    return brightnessOf(rim) > 1.5 * sky ? rim : null;
  }
  return null;
}

/**
 * The illuminance of a sun in an HDR image, as r, g, b. Lossy .exr files drop the channels that overflow at the peak. Such a
 * sun is darker than its own rim in a channel, and gets the rim's hue at the strength of the channel that is left.
 */
export function measureSun(texels: PanoramaTexels, region: Region, sky: number): number[] {
  const { light, spill, least } = region;
  const strongest = light.indexOf(Math.max(...light));
  const rim = findRim(texels, region, sky);
  const lacksChannel = rim?.some((part, i) => part > Math.max(...rim) / 2 && least[i] < part / 2);
  const hue = rim && lacksChannel ? rim : light;
  return hue.map((part) => (part / hue[strongest]) * (light[strongest] + spill[strongest]));
}

/**
 * The colour of a sun that is clipped to white, with 1 as its brightest channel. A low sun shows its colour in a warm rim,
 * and takes half of that. A blue rim is only the sky.
 */
export function colorOfClippedSun(texels: PanoramaTexels, region: Region, sky: number): number[] {
  const { light, radius, toLight } = region;
  const ring = sampleRing(texels, toLight, radius * 1.5 + 2 * texels.texelAngle);
  const rim = ring[Math.floor(ring.length * 0.7)];
  const isWarm = brightnessOf(rim) > sky && rim[0] >= rim[1] && rim[1] >= rim[2];
  const color = light.map((part, i) => (isWarm ? (part * (1 + rim[i] / rim[0])) / 2 : part));
  return color.map((part) => part / Math.max(...color));
}
