// How linear light is scaled for an exposure, and kept within what a float target can hold.
import {
  boundBrightness,
  type FlareData,
  grow,
  includeSprite,
  LARGEST_HALF_FLOAT,
  SPRITE_VIEW,
  type SpriteList,
  type ViewFrame,
} from 'ecs-flare/internal';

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

/** The most that any flare's curves over visibility multiply a brightness by. */
function curvePeakOf(flares: readonly FlareData[]): number {
  if (!curvePeaks.has(flares))
    curvePeaks.set(
      flares,
      flares.reduce((peak, { visibilityCurves }) => Math.max(peak, ...visibilityCurves), 1),
    );
  return curvePeaks.get(flares) as number;
}

/** Bounding more bright sprites than this would cost more than clamping the whole viewport. */
const MAX_BOUNDED = 32;

/** Left, bottom, right and top, in normalized device coordinates. */
const box = /* @__PURE__ */ new Float64Array(4);
let brightness = /* @__PURE__ */ new Float32Array();

/** Widens `box` by a list's sprites above `harmless`. Those of highlights and of a stereo pair are not bounded. */
function includeBright(frame: ViewFrame, list: SpriteList, harmless: number): void {
  brightness = grow(brightness, list.count);
  boundBrightness(frame, list, brightness);
  let sum = 0;
  for (let i = 0; list.soft && i < list.count; i++) sum += brightness[i];
  // Soft sprites may be summed in a reduced picture, and then added as one. Those under their share cannot do harm alone.
  const least = list.soft && sum >= harmless ? harmless / list.count : harmless;
  for (let i = 0, bounded = 0; i < list.count; i++) {
    if (brightness[i] < least) continue;
    if (++bounded > MAX_BOUNDED || frame.sprites.records[SPRITE_VIEW.hasSpots] || frame.eyeOffset) {
      box.fill(-1, 0, 2).fill(1, 2);
      return;
    }
    includeSprite(box, frame, list, i);
  }
}

/**
 * The x, y, width and height in pixels within which a frame's flares may have made a half float infinite, or null.
 * Traced ghosts lie anywhere, and count once the exposure has made them that bright.
 */
export function findOverflowArea(frame: ViewFrame, hasGhosts: boolean): number[] | null {
  const { sprites, viewport, exposure } = frame;
  const harmless = (HARMLESS_LIGHT * (exposure ?? 1)) / curvePeakOf(sprites.flares);
  const start = hasGhosts && harmless < 1 ? -1 : 1;
  box.fill(start, 0, 2).fill(-start, 2);
  for (const list of sprites.lists) includeBright(frame, list, harmless);
  const pixelAt = (side: number): number =>
    viewport[side % 2] + ((Math.min(Math.max(box[side], -1), 1) + 1) / 2) * viewport[2 + (side % 2)];
  const left = Math.floor(pixelAt(0));
  const bottom = Math.floor(pixelAt(1));
  const right = Math.ceil(pixelAt(2));
  const top = Math.ceil(pixelAt(3));
  return right > left && top > bottom ? [left, bottom, right - left, top - bottom] : null;
}
