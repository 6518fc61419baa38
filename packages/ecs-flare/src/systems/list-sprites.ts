import { grow } from '../data/grow.js';
import type { ViewFrame } from '../device/frame.js';
import { ELEMENT, elementsRowOf, SPRITE_ENTRY, SPRITE_LIGHT, SPRITE_VIEW } from '../device/sprites.js';
import { LISTING } from '../views/emitted-lights.js';

/**
 * Adds an entry for each element of light `index` to the list of its blend and size. With `isStill`, it adds the copies of
 * those that follow the axis.
 */
function listElements(frame: ViewFrame, listings: Float64Array, index: number, isStill: boolean): void {
  const { size, stretch, unit, softFrom, intensity, standsIn, isAligned, list: ownList, stride } = ELEMENT;
  const { fullViewport, viewport, pixelRatio } = frame;
  const { lists, flareOfLight } = frame.sprites;
  const { elements } = flareOfLight[index];
  const at = index * LISTING.stride;
  const scale = listings[at + LISTING.scale];
  const edge = listings[at + LISTING.edge];
  const isTraced = listings[at + LISTING.isTraced] > 0;
  const firstRow = listings[at + LISTING.flareRow] + elementsRowOf(flareOfLight[index]);
  const lightTexel = (SPRITE_VIEW.stride + index * SPRITE_LIGHT.stride) >> 2;
  const viewPixels = viewport[2] * viewport[3];
  for (let i = 0; i < elements.length; i += stride) {
    if ((isStill && !elements[i + isAligned]) || (isTraced && elements[i + standsIn])) continue;
    const kind = elements[i + unit];
    const pixelsPerUnit = scale * (kind === 0 ? fullViewport[3] : kind === 1 ? fullViewport[2] : pixelRatio);
    const width = elements[i + size] * pixelsPerUnit;
    const height = elements[i + size + 1] * pixelsPerUnit;
    const area = width * height * (1 + elements[i + stretch] * edge) * (1 + elements[i + stretch + 1] * edge);
    if (!(area > 0 && elements[i + intensity])) continue;

    const isSoft = width >= elements[i + softFrom] && height >= elements[i + softFrom];
    const list = lists[(elements[i + ownList] | 0) - (isSoft ? 1 : 0)];
    const entry = list.count++ * SPRITE_ENTRY.stride;
    if (entry >= list.entries.length) list.entries = grow(list.entries, entry + SPRITE_ENTRY.stride);
    list.entries[entry + SPRITE_ENTRY.light] = lightTexel;
    list.entries[entry + SPRITE_ENTRY.element] = firstRow + (i >> 2);
    list.entries[entry + SPRITE_ENTRY.isStill] = isStill ? 1 : 0;
    list.pixels += Math.min(area, viewPixels);
    if (width < list.smallest) list.smallest = width;
  }
}

/** Fills a frame's sprite lists from the `LISTING` of each of its `count` flaring lights. Returns the number of sprites. */
export function listSprites(frame: ViewFrame, listings: Float64Array, count: number): number {
  const { lists } = frame.sprites;
  for (const list of lists) {
    list.count = list.pixels = 0;
    list.smallest = Infinity;
  }
  for (let index = 0; index < count; index++) {
    listElements(frame, listings, index, false);
    if (listings[index * LISTING.stride + LISTING.hasStillCopies]) listElements(frame, listings, index, true);
  }
  let total = 0;
  for (const list of lists) total += list.count;
  return total;
}
