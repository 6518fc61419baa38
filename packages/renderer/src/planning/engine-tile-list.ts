import { layOutForShaders, type SunMaps } from 'ecs-flare/internal';
import type { DataList } from './data-list.js';
import type { EngineTile } from './engine-tiles.js';

/** An engine tile's column and row in the atlas; then in uv its middle, its size, and the step between taps or 0; then its `axes`. */
export const ENGINE_TILE = /* @__PURE__ */ layOutForShaders({ tile: 2, centre: 2, size: 2, tap: 2, axes: 4 });

/** Two steps of a 24-bit depth buffer. What an engine pins to the far plane then fails the depth test. */
export const SHORT_OF_FAR = 1.2e-7;

/** The texture that an engine has drawn engine tiles into, as the device's own type. */
export interface TileTexture<Texture> {
  texture: Texture;
  width: number;
  height: number;
  /** True if its first row is the top one. */
  isTopDown?: boolean;
}

/** The rows of texels that some engine tiles take. */
export const heightOf = (engineTiles: readonly EngineTile[]): number =>
  Math.max(...engineTiles.map(({ area }) => area[1] + area[3]));

/** Uploads a `ENGINE_TILE` for each of a batch's engine tiles, and returns how many those are. */
export function listEngineTiles(
  list: DataList,
  engineTiles: readonly EngineTile[],
  { width, height }: TileTexture<unknown>,
  maps: SunMaps,
  rows: number,
): number {
  const floats = list.stage((engineTiles.length * ENGINE_TILE.stride) / 4);
  let at = 0;
  for (const { batch, tile, viewport, size, axes, isFlipped } of engineTiles) {
    if (batch !== maps) continue;
    const tap = size > maps.mapSize ? size / maps.mapSize / 4 : 0;
    floats[at + ENGINE_TILE.tile] = Math.floor(tile / rows);
    floats[at + ENGINE_TILE.tile + 1] = tile % rows;
    floats[at + ENGINE_TILE.centre] = (viewport[0] + viewport[2] / 2) / width;
    floats[at + ENGINE_TILE.centre + 1] = (viewport[1] + viewport[3] / 2) / height;
    floats[at + ENGINE_TILE.size] = size / width;
    floats[at + ENGINE_TILE.size + 1] = (isFlipped ? -size : size) / height;
    floats[at + ENGINE_TILE.tap] = tap / width;
    floats[at + ENGINE_TILE.tap + 1] = tap / height;
    floats.set(axes, at + ENGINE_TILE.axes);
    at += ENGINE_TILE.stride;
  }
  list.upload(at / 4);
  return at / ENGINE_TILE.stride;
}
