import { PATCH, type PatchList, reject, type SunMaps, type ViewFrame } from 'ecs-flare/internal';

/** How one method's sun maps lie in its atlas. Tile n is in column floor(n / rows) and row n % rows. */
export interface Tiles {
  rows: number;
  columns: number;
  /** The batch that was drawn last. Views share an atlas. */
  holds: SunMaps | null;
}

/** Lays a batch out in as few columns as the device allows, since each column costs a draw. */
export function layOutTiles(tiles: Tiles, maps: SunMaps, maxSize: number): void {
  const { mapSize, count } = maps;
  const most = Math.floor(maxSize / mapSize);
  if (count > most * most) reject(`the number of sun maps of size ${mapSize}`, count, `at most ${most * most} here`);
  tiles.holds = maps;
  tiles.rows = Math.min(count, most);
  tiles.columns = Math.ceil(count / most);
}

/** The column that a patch of a list is drawn in. */
export const columnOf = ({ patches }: PatchList, patch: number, rows: number): number =>
  Math.floor(patches[patch * PATCH.stride + PATCH.tile] / rows);

/** The atlas and the texels that hold the sun map of a visibility index, if the frame's last measurement drew one. */
export function findTile<Atlas extends Tiles>(
  frame: ViewFrame,
  index: number,
  atlasOf: (maps: SunMaps) => Atlas,
): { atlas: Atlas; x: number; y: number; size: number } | null {
  for (const pass of frame.passes.slice(0, frame.passCount)) {
    if (pass.kind !== 'occlusion') continue;
    const { lights, count, mapSize: size } = pass.batch;
    const tile = lights.findIndex((light, i) => i < count && light.slot === index);
    const atlas = atlasOf(pass.batch);
    if (tile < 0 || atlas.holds !== pass.batch) continue;
    return { atlas, x: Math.floor(tile / atlas.rows) * size, y: (tile % atlas.rows) * size, size };
  }
  return null;
}
