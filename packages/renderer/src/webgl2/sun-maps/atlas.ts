import { reject, type SunMaps } from 'ecs-flare/internal';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';

/** One method's sun maps. Tile n is in column floor(n / rows) and row n % rows. Views take turns with it. */
export interface Atlas {
  surface: Surface;
  rows: number;
  columns: number;
  /** The batch that was drawn last. */
  holds: SunMaps | null;
}

const createAtlas = (scope: Scope): Atlas => ({ surface: new Surface(scope), rows: 0, columns: 0, holds: null });

/** The atlas of a batch's method. */
export const atlasOf = (gpu: Gpu, maps: SunMaps): Atlas => gpu.scope.of(maps.method).once(createAtlas);

/** Lays a batch out in as few columns as the device allows, since each column costs a draw. */
export function layOutAtlas(gpu: Gpu, maps: SunMaps): Atlas {
  const { mapSize, count } = maps;
  const atlas = atlasOf(gpu, maps);
  const most = Math.floor(gpu.maxSize / mapSize);
  if (count > most * most) reject(`the number of sun maps of size ${mapSize}`, count, `at most ${most * most} here`);
  atlas.holds = maps;
  atlas.rows = Math.min(count, most);
  atlas.columns = Math.ceil(count / most);
  atlas.surface.reserve(gpu.gl.RGBA8, atlas.columns * mapSize, atlas.rows * mapSize, gpu.gl.LINEAR);
  return atlas;
}
