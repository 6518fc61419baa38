import { PLACED_OCCLUDER, SUN_TILE, type SunMaps } from 'ecs-flare/internal';
import type { DataList } from './data-list.js';
import type { GpuLimits } from './device.js';
import { POOLED_PATCH, VertexPool } from './vertex-pool.js';

/** The records that the occlusion shaders read, by the names of their structs. */
export const SUN_MAP_RECORDS = { SunTile: SUN_TILE, Occluder: PLACED_OCCLUDER, Patch: POOLED_PATCH };

/** The data textures that the occlusion pass pulls its vertices through. */
export class SunMapLists<Texture> {
  readonly tiles: DataList<Texture>;
  readonly occluders: DataList<Texture>;
  readonly patches: DataList<Texture>;
  readonly pool: VertexPool<Texture>;

  constructor(createList: () => DataList<Texture>) {
    [this.tiles, this.occluders, this.patches] = [0, 1, 2].map(createList);
    this.pool = new VertexPool(createList());
  }

  /** Uploads a batch's records, and those of its meshes that the GPU lacks. */
  upload(gpu: GpuLimits, maps: SunMaps): void {
    this.pool.load(gpu, maps);
    this.pool.listPatches(this.patches, maps);
    this.tiles.upload((maps.count * SUN_TILE.stride) / 4, maps.tiles);
    this.occluders.upload((maps.occluderCount * PLACED_OCCLUDER.stride) / 4, maps.occluders);
  }
}
