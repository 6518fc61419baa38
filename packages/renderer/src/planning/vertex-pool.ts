import { layOutForShaders, type MeshData, PATCH, PATCH_TRIANGLES, powerOfTwo, type SunMaps } from 'ecs-flare/internal';
import { DATA_WIDTH, type DataList } from './data-list.js';
import type { GpuLimits } from './device.js';

/** The vertices that each patch is drawn with. */
export const PATCH_VERTICES: number = PATCH_TRIANGLES * 3;

/** A patch as it lies in the vertex pool. */
export const POOLED_PATCH = /* @__PURE__ */ layOutForShaders({
  tile: 1,
  occluder: 1,
  firstTexel: 1,
  /** Each texel more is a read for each vertex, so three values share this: bits 0 to 5 have the number of vertices, bit 6 is
   * set if each has a second texel with its uv, and the rest is the occluder's `culledFaces` plus 1. */
  bits: 1,
});

/** Where a mesh lies in the pool. */
interface PoolEntry {
  first: number;
  texels: number;
  version: number;
}

/** Texels for each vertex: the position, and the uv if there is one. */
const strideOf = (mesh: MeshData): number => (mesh.uvs ? 2 : 1);

const sizeOf = (mesh: MeshData): number => mesh.triangles.length * strideOf(mesh);

/**
 * The triangles of the meshes that lights have needed, in one texture. Meshes are appended. When the pool is full it
 * starts again with those of the current batch, which also drops freed meshes and those long unused.
 */
export class VertexPool<Texture> {
  readonly list: DataList<Texture>;
  #entries = new WeakMap<MeshData, PoolEntry>();
  /** The entry of each occluder of the batch that was loaded last. */
  readonly #loaded: PoolEntry[] = [];
  #used = 0;
  #capacity = 0;

  constructor(list: DataList<Texture>) {
    this.list = list;
  }

  /** Uploads each mesh of the batch that is missing or has changed. One that does not fit gets no texels. */
  load(gpu: GpuLimits, maps: SunMaps): void {
    const limit = gpu.maxSize * DATA_WIDTH;
    let mayRestart = true;
    for (let occluder = 0; occluder < maps.occluderCount; occluder++) {
      const mesh = maps.meshes[occluder];
      let entry = this.#entries.get(mesh);
      if (entry) this.#loaded[occluder] = entry;
      if (entry?.version === mesh.version) continue;
      const texels = sizeOf(mesh);
      if (!entry || entry.texels < texels) {
        const fits = this.#used + texels <= this.#capacity;
        if (!fits && mayRestart && texels <= limit) {
          this.#restart(maps, limit);
          mayRestart = false;
          occluder = -1;
          continue;
        }
        entry = { first: this.#used, texels: fits ? texels : 0, version: 0 };
        this.#used += entry.texels;
        this.#entries.set(mesh, entry);
        this.#loaded[occluder] = entry;
      }
      entry.version = mesh.version;
      if (entry.texels) this.#upload(mesh, entry.first, texels);
      else {
        const room = `this GPU holds ${Math.floor(limit / 3)} at once, or half as many with uvs`;
        gpu.report(`a mesh of ${mesh.triangles.length / 3} triangles hides nothing: ${room}. Use a simpler mesh.`);
      }
    }
  }

  /** After `load`: uploads a `POOLED_PATCH` for each patch of a batch, list after list. */
  listPatches(patches: DataList, maps: SunMaps): void {
    let count = 0;
    for (let i = 0; i < maps.listCount; i++) {
      const list = maps.lists[i];
      const floats = patches.stage(count + list.count);
      for (let patch = 0; patch < list.count; patch++, count++) {
        const from = patch * PATCH.stride;
        const occluder = list.patches[from + PATCH.occluder];
        const vertex = list.patches[from + PATCH.firstTriangle] * 3;
        const mesh = maps.meshes[occluder];
        const { first, texels } = this.#loaded[occluder];
        const at = count * POOLED_PATCH.stride;
        floats[at + POOLED_PATCH.tile] = list.patches[from + PATCH.tile];
        floats[at + POOLED_PATCH.occluder] = occluder;
        floats[at + POOLED_PATCH.firstTexel] = texels ? first + vertex * strideOf(mesh) : 0;
        const vertices = texels ? Math.min(mesh.triangles.length - vertex, PATCH_VERTICES) : 0;
        floats[at + POOLED_PATCH.bits] =
          vertices | ((strideOf(mesh) - 1) << 6) | ((maps.culledFaces[occluder] + 1) << 7);
      }
    }
    patches.update(count);
  }

  #restart(maps: SunMaps, limit: number): void {
    let needed = 0;
    for (const mesh of new Set(maps.meshes.slice(0, maps.occluderCount))) needed += sizeOf(mesh);
    this.#capacity = Math.min(limit, Math.max(this.#capacity, powerOfTwo(needed * 2), 16384));
    this.list.reserve(this.#capacity);
    this.#entries = new WeakMap();
    this.#used = 0;
  }

  #upload(mesh: MeshData, first: number, texels: number): void {
    const { positions, uvs, triangles } = mesh;
    const step = strideOf(mesh) * 4;
    // Animated meshes reuse one array; that of a huge mesh is not worth keeping.
    const floats = texels > 262144 ? new Float32Array(texels * 4) : this.list.stage(texels);
    for (let i = 0; i < triangles.length; i++) {
      for (let k = 0; k < 3; k++) floats[i * step + k] = positions[triangles[i] * 3 + k];
      for (let k = 0; uvs && k < 2; k++) floats[i * step + 4 + k] = uvs[triangles[i] * 2 + k];
    }
    this.list.upload(texels, floats, first);
  }
}
