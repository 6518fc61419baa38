import type { OccluderRecord } from '../components/occluder.js';
import { grow } from '../device/grow.js';
import {
  type AlphaMaskData,
  type OcclusionMethod,
  PAIR_FLOATS,
  PATCH_TRIANGLES,
  type Pass,
  type PatchList,
  type SunMaps,
} from '../device/passes.js';
import { FAR, FRUSTUM_SIZE, SLOPE, WIDTH } from '../geometry/frustum.js';
import { type Mesh, patchTree } from '../geometry/mesh.js';
import { addToBatch, type MethodQueue } from '../systems/queue-passes.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';
import { isCovered } from './early-out.js';

/** The options of `textureMask`, with each default filled in. */
export type SunMapSettings = Pick<SunMaps, 'mapSize' | 'sampling' | 'reduction'> & {
  earlyOut: boolean;
  keepMaps: boolean;
};

/** Writes the batch's next pair, in the layout that `SunMaps.pairs` describes. */
function writePair(batch: SunMaps, frustums: Float64Array, from: number, seen: ViewLight, passes: Float64Array): void {
  const { pairs } = batch;
  const at = batch.pairCount * PAIR_FLOATS;
  // A directional light has no distance to serve as the unit. One of slope and width is always 0.
  const unit = seen.radius > 0 ? frustums[from + FAR] : 1;
  const reach = frustums[from + SLOPE] * unit + frustums[from + WIDTH];
  for (let i = 0; i < 8; i++) pairs[at + i] = frustums[from + i] / reach;
  for (let i = 8; i < 12; i++) pairs[at + i] = frustums[from + i] / unit;
  pairs[at + 12] = batch.count;
  pairs[at + 13] = reach / unit;
  pairs[at + 14] = seen.radius / unit;
  pairs[at + 15] = Math.sign(frustums[from + WIDTH]);
  for (let i = 0; i < 4; i++) pairs[at + 16 + i] = passes[i];
}

/** Turns the render list into the tiles, pairs and patches of one texture-mask method. */
export class SunMapQueue implements MethodQueue {
  readonly batch: SunMaps & SunMapSettings;
  readonly passes: readonly Pass[];
  readonly #flares: Flares;
  readonly #view: FlareView;
  readonly #custom: OccluderRecord[] = [];

  constructor(flares: Flares, view: FlareView, method: OcclusionMethod, settings: SunMapSettings) {
    const batch: SunMaps & SunMapSettings = {
      ...settings,
      method,
      lights: [],
      lanes: [],
      count: 0,
      pairs: new Float32Array(),
      pairMeshes: [],
      pairCount: 0,
      lists: [],
      listCount: 0,
      customTiles: [],
      customCount: 0,
      drawCustom: (index) =>
        this.#custom[index].draw?.((batch.lights[batch.customTiles[index]] as ViewLight).light.entity, view),
    };
    this.batch = batch;
    this.passes = [
      { kind: 'occlusion', batch },
      { kind: 'reduction', batch },
    ];
    this.#flares = flares;
    this.#view = view;
  }

  clear(): void {
    const { batch } = this;
    batch.count = batch.pairCount = batch.listCount = batch.customCount = 0;
  }

  add(seen: ViewLight, lane: number): void {
    const { batch } = this;
    const view = this.#view;
    const { renderList: list, counts } = view;
    const { earlyOut, keepMaps } = batch;
    const end = seen.firstOccluder + seen.occluderCount;
    if (!keepMaps) {
      if (!seen.occluderCount) return;
      if (this.#stillHolds(seen)) {
        seen.mappedRun = view.run;
        seen.gpuLanes |= 1 << lane;
        counts.reused++;
        return;
      }
      for (let entry = seen.firstOccluder; earlyOut && entry < end; entry++) {
        if (!isCovered(list, entry, seen)) continue;
        seen.known[3] = 0;
        counts.earlyOuts++;
        return;
      }
    }
    const before = batch.pairCount + batch.customCount;
    for (let entry = seen.firstOccluder; entry < end; entry++) {
      const occluder = list.occluders[entry];
      if (occluder.draw) {
        this.#custom[batch.customCount] = occluder;
        batch.customTiles[batch.customCount++] = batch.count;
      } else this.#addPair(seen, entry);
    }
    if (!keepMaps && batch.pairCount + batch.customCount === before) return;
    seen.mappedRun = view.run;
    seen.mappedAt = this.#flares.changes;
    seen.mappedCount = seen.occluderCount;
    counts.sunMaps++;
    addToBatch(batch, seen, lane);
  }

  /** An occluder that came in has a newer stamp, and one that left changes the count. */
  #stillHolds(seen: ViewLight): boolean {
    const view = this.#view;
    const { mappedAt, firstOccluder, occluderCount } = seen;
    if (seen.mappedRun !== view.run - 1 || seen.mappedCount !== occluderCount) return false;
    if (seen.aimedAt > mappedAt || seen.light.changedAt > mappedAt) return false;
    for (let entry = firstOccluder; entry < firstOccluder + occluderCount; entry++) {
      const occluder = view.renderList.occluders[entry];
      if (occluder.draw || occluder.changedAt > mappedAt) return false;
    }
    return true;
  }

  #listFor(mask: AlphaMaskData | null): PatchList {
    const { batch } = this;
    for (let i = 0; i < batch.listCount; i++) if (batch.lists[i].mask === mask) return batch.lists[i];
    batch.lists[batch.listCount] ??= { mask, patches: new Int32Array(), count: 0 };
    const list = batch.lists[batch.listCount++];
    list.mask = mask;
    list.count = 0;
    return list;
  }

  #addPair(seen: ViewLight, entry: number): void {
    const { batch } = this;
    const { frustums, meshes, occluders } = this.#view.renderList;
    const mesh = meshes[entry] as Mesh;
    const from = entry * FRUSTUM_SIZE;
    const tree = patchTree(mesh);
    const found = tree.query(frustums, from);
    if (!found) return;

    const { alphaMask, passes } = occluders[entry];
    const list = this.#listFor(alphaMask ? alphaMask.data : null);
    const numbers = (list.count + found) * 2;
    if (numbers > list.patches.length) list.patches = grow(list.patches, numbers);
    for (let i = 0; i < found; i++) {
      list.patches[list.count * 2] = batch.pairCount;
      list.patches[list.count++ * 2 + 1] = tree.found[i] * PATCH_TRIANGLES;
    }

    const floats = (batch.pairCount + 1) * PAIR_FLOATS;
    if (floats > batch.pairs.length) batch.pairs = grow(batch.pairs, floats);
    writePair(batch, frustums, from, seen, passes);
    batch.pairMeshes[batch.pairCount++] = mesh.data;
  }
}
