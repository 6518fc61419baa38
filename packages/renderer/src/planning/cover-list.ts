import { layOutForShaders, type SunMaps } from 'ecs-flare/internal';
import type { Cover } from './covers.js';
import type { DataList } from './data-list.js';

/** A cover's column and row in the atlas; then in uv its middle, its size, and the step between taps or 0; then its `turn`. */
export const COVER = /* @__PURE__ */ layOutForShaders({ tile: 2, centre: 2, size: 2, tap: 2, turn: 2 });

/** Two steps of a 24-bit depth buffer. What an engine pins to the far plane then fails the depth test. */
export const SHORT_OF_FAR = 1.2e-7;

/** The texture that an engine has drawn covers into, as the device's own type. */
export interface DrawnCovers<Texture> {
  texture: Texture;
  width: number;
  height: number;
  /** True if its first row is the top one. */
  isTopDown?: boolean;
}

/** The rows of texels that some covers take. */
export const heightOf = (covers: readonly Cover[]): number => Math.max(...covers.map(({ area }) => area[1] + area[3]));

/** Uploads a `COVER` for each of a batch's covers, and returns how many those are. */
export function listCovers(
  list: DataList,
  covers: readonly Cover[],
  { width, height }: DrawnCovers<unknown>,
  maps: SunMaps,
  rows: number,
): number {
  const floats = list.stage((covers.length * COVER.stride) / 4);
  let at = 0;
  for (const { batch, tile, viewport, size, turn, isFlipped } of covers) {
    if (batch !== maps) continue;
    const tap = size > maps.mapSize ? size / maps.mapSize / 4 : 0;
    floats[at + COVER.tile] = Math.floor(tile / rows);
    floats[at + COVER.tile + 1] = tile % rows;
    floats[at + COVER.centre] = (viewport[0] + viewport[2] / 2) / width;
    floats[at + COVER.centre + 1] = (viewport[1] + viewport[3] / 2) / height;
    floats[at + COVER.size] = size / width;
    floats[at + COVER.size + 1] = (isFlipped ? -size : size) / height;
    floats[at + COVER.tap] = tap / width;
    floats[at + COVER.tap + 1] = tap / height;
    floats.set(turn, at + COVER.turn);
    at += COVER.stride;
  }
  list.upload(at / 4);
  return at / COVER.stride;
}
