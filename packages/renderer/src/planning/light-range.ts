// How linear light is scaled for an exposure, and kept within what a float target can hold.
import { type FlareData, SPRITE, type SpriteList, type ViewFrame } from 'ecs-flare/internal';

const LARGEST_HALF_FLOAT = 65504;
const LARGEST_11_BIT_FLOAT = 64512;

/** Under an exposure, the most that one sprite adds to half floats. The rest is room for others, and for a bloom. */
const BRIGHTEST_SPRITE = 8192;

/** The largest half floats lie 32 apart, so adding less than 16 is rounded away and cannot overflow. This is half that. */
const HARMLESS_LIGHT = 8;

/** The `rangeOf` for a reduced picture of ours, which holds the light before any exposure. */
export const PLAIN_RANGE: readonly number[] = [1, LARGEST_HALF_FLOAT];

/** The largest value of a float target that a flare can overflow, by its bits of red. 0 for any other target. */
export const ceilingOf = (redBits: number): number =>
  redBits === 16 ? LARGEST_HALF_FLOAT : redBits === 11 ? LARGEST_11_BIT_FLOAT : 0;

/** What multiplies a sprite's linear light in a target with some bits of red, and the most that may come of it. */
export const rangeOf = ({ exposure }: ViewFrame, redBits: number): number[] => [
  1 / (exposure ?? 1),
  redBits > 16 ? 1e30 : exposure === null ? LARGEST_11_BIT_FLOAT : BRIGHTEST_SPRITE,
];

const curvePeaks = /* @__PURE__ */ new WeakMap<readonly FlareData[], number>();

/** The most that any flare's curves over visibility multiply a brightness or a size by. */
function curvePeakOf(flares: readonly FlareData[]): number {
  if (!curvePeaks.has(flares))
    curvePeaks.set(
      flares,
      flares.reduce((peak, { visibilityCurves }) => Math.max(peak, ...visibilityCurves), 1),
    );
  return curvePeaks.get(flares) as number;
}

const brightnessAt = (floats: Float32Array, at: number): number =>
  floats[at + SPRITE.strength] *
  Math.max(floats[at + SPRITE.color], floats[at + SPRITE.color + 1], floats[at + SPRITE.color + 2]);

/** Widens a box of left, bottom, right and top, in normalized device coordinates, by a list's sprites above `harmless`. */
function includeBright(box: number[], { floats, count, soft }: SpriteList, harmless: number, scale: number): void {
  const end = count * SPRITE.stride;
  let sum = 0;
  // Soft sprites may be summed in a reduced picture, and then added as one.
  for (let at = 0; soft && at < end; at += SPRITE.stride) sum += brightnessAt(floats, at);
  for (let at = 0; at < end; at += SPRITE.stride) {
    if ((soft ? sum : brightnessAt(floats, at)) < harmless) continue;
    for (let axis = 0; axis < 2; axis++) {
      const field = at + axis;
      const reach =
        (Math.abs(floats[field + SPRITE.halfX]) + Math.abs(floats[field + SPRITE.halfY])) * scale +
        Math.abs(floats[field + SPRITE.followU]) +
        Math.abs(floats[field + SPRITE.followV]);
      box[axis] = Math.min(box[axis], floats[field + SPRITE.centre] - reach);
      box[2 + axis] = Math.max(box[2 + axis], floats[field + SPRITE.centre] + reach);
    }
  }
}

/**
 * The x, y, width and height in pixels within which a frame's flares may have made a half float infinite, or null.
 * Traced ghosts lie anywhere, and count once the exposure has made them that bright.
 */
export function findOverflowArea({ sprites, viewport, exposure }: ViewFrame, hasGhosts: boolean): number[] | null {
  const peak = curvePeakOf(sprites.flares);
  const harmless = (HARMLESS_LIGHT * (exposure ?? 1)) / peak;
  const box = hasGhosts && harmless < 1 ? [-1, -1, 1, 1] : [1, 1, -1, -1];
  for (const list of sprites.lists) includeBright(box, list, harmless, peak);
  const [left, bottom, right, top] = box.map((edge, i) => {
    const pixel = viewport[i % 2] + ((Math.min(Math.max(edge, -1), 1) + 1) / 2) * viewport[2 + (i % 2)];
    return i < 2 ? Math.floor(pixel) : Math.ceil(pixel);
  });
  return right > left && top > bottom ? [left, bottom, right - left, top - bottom] : null;
}
