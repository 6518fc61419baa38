import { grow } from '../../data/grow.js';
import { stamps } from '../../data/stamps.js';
import { KNOWN } from '../../device/known.js';
import { type OcclusionMethod, PAIR, PATCH, type Pass, type PatchList, type SunMaps } from '../../device/passes.js';
import type { AlphaMaskData } from '../../geometry/alpha-mask.js';
import { determinantOf } from '../../geometry/determinant.js';
import { FRUSTUM } from '../../geometry/frustum.js';
import { type MeshShape, PATCH_TRIANGLES, patchTree } from '../../geometry/mesh.js';
import { addToBatch, type MethodQueue } from '../../views/method-queue.js';
import { type Blocker, DRAWN_BY_ENGINE, type Filter, ONLY_FOR_RAYS } from '../../views/render-list.js';
import type { FlareView } from '../../views/view.js';
import type { Sight, ViewLight } from '../../views/view-light.js';
import { isCovered } from './early-out.js';

/** The options of `textureMask`, with each default filled in. */
export type SunMapSettings = Pick<SunMaps, 'mapSize' | 'sampling' | 'reduction'> & {
  earlyOut: boolean;
  keepMaps: boolean;
};

/** What a light's last sun map showed. */
interface Drawn {
  /** The view's run in which it last held, and the lane that has its result. */
  run: number;
  lane: number;
  /** The newest stamp when it was drawn. */
  stamp: number;
  occluders: number;
  viewLayers: number;
  lightLayers: number;
}

/** Writes the batch's next pair. */
function writePair(batch: SunMaps, frustums: Float64Array, from: number, sight: Sight, filter: Filter): void {
  const { pairs } = batch;
  const at = batch.pairCount * PAIR.stride;
  // A directional light has no distance to serve as the unit. One of slope and width is always 0.
  const unit = sight.radius > 0 ? sight.distance : 1;
  const reach = frustums[from + FRUSTUM.slope] * unit + frustums[from + FRUSTUM.width];
  const perReach = 1 / reach;
  const perUnit = 1 / unit;
  for (let i = 0; i < 4; i++) {
    pairs[at + PAIR.toX + i] = frustums[from + FRUSTUM.toX + i] * perReach;
    pairs[at + PAIR.toY + i] = frustums[from + FRUSTUM.toY + i] * perReach;
    pairs[at + PAIR.toZ + i] = frustums[from + FRUSTUM.toZ + i] * perUnit;
  }
  pairs[at + PAIR.tile] = batch.count;
  pairs[at + PAIR.spread] = reach * perUnit;
  pairs[at + PAIR.radius] = sight.radius * perUnit;
  pairs[at + PAIR.parallel] = Math.sign(frustums[from + FRUSTUM.width]);
  for (let i = 0; i < 3; i++) pairs[at + PAIR.passes + i] = filter.passes[i];
  pairs[at + PAIR.alphaCutoff] = filter.alphaCutoff;
  pairs[at + PAIR.near] = frustums[from + FRUSTUM.near] * perUnit;
  pairs[at + PAIR.far] = Math.min(frustums[from + FRUSTUM.far] * perUnit, 1e38);
  // A front face runs clockwise in the tile, unless a mirror on the way has turned that round.
  pairs[at + PAIR.unseen] = filter.side && filter.side * Math.sign(determinantOf(frustums, from + FRUSTUM.toX));
  if (filter.side) batch.hasSides = true;
}

/** Turns the render list into the tiles, pairs and patches of one texture-mask method. */
export class SunMapQueue implements MethodQueue {
  readonly batch: SunMaps & SunMapSettings;
  readonly passes: readonly Pass[];
  readonly #view: FlareView;
  readonly #custom: Blocker[] = [];
  /** By slot. */
  readonly #drawn: Drawn[] = [];

  constructor(view: FlareView, method: OcclusionMethod, settings: SunMapSettings) {
    const batch: SunMaps & SunMapSettings = {
      ...settings,
      method,
      lights: [],
      lanes: [],
      count: 0,
      pairs: new Float32Array(),
      pairMeshes: [],
      pairCount: 0,
      hasSides: false,
      lists: [],
      listCount: 0,
      customTiles: [],
      customCount: 0,
      drawCustom: (index) =>
        this.#custom[index].draw?.((batch.lights[batch.customTiles[index]] as ViewLight).entity, view as never),
    };
    this.batch = batch;
    this.passes = [
      { kind: 'occlusion', batch },
      { kind: 'reduction', batch },
    ];
    this.#view = view;
  }

  clear(): void {
    const { batch } = this;
    batch.count = batch.pairCount = batch.listCount = batch.customCount = 0;
    batch.hasSides = false;
  }

  add(seen: ViewLight, lane: number): void {
    const { batch } = this;
    const view = this.#view;
    const { renderList: list, counts } = view;
    const { earlyOut, keepMaps } = batch;
    const { first, end, isPostponed } = seen.culled;
    if (!keepMaps || isPostponed) {
      if (first === end) return;
      if (this.#hasResult(seen, lane) && (isPostponed || this.#stillHolds(seen))) {
        this.#drawn[seen.slot].run = view.selection.run;
        seen.result.gpuLanes |= 1 << lane;
        counts.reused++;
        return;
      }
      for (let entry = first; earlyOut && entry < end; entry++) {
        if (!isCovered(list, entry, seen.sight)) continue;
        seen.result.known[KNOWN.visible] = 0;
        counts.earlyOuts++;
        return;
      }
    }
    if (isPostponed) {
      // A light that waits for its first turn stays dark.
      seen.result.merge(0, -1);
      return;
    }
    const before = batch.pairCount + batch.customCount;
    let hasCover = false;
    for (let entry = first; entry < end; entry++) {
      const occluder = list.occluders[entry];
      if (occluder.draw === ONLY_FOR_RAYS) continue;
      if (occluder.draw === DRAWN_BY_ENGINE) hasCover = true;
      else if (occluder.draw) {
        this.#custom[batch.customCount] = occluder;
        batch.customTiles[batch.customCount++] = batch.count;
      } else this.#addPair(seen, entry);
    }
    if (!keepMaps && !hasCover && batch.pairCount + batch.customCount === before) return;
    this.#remember(seen, lane);
    counts.sunMaps++;
    addToBatch(batch, seen, lane);
  }

  #remember({ slot, sight, culled }: ViewLight, lane: number): void {
    this.#drawn[slot] ??= { run: 0, lane: 0, stamp: 0, occluders: 0, viewLayers: 0, lightLayers: 0 };
    const drawn = this.#drawn[slot];
    drawn.run = this.#view.selection.run;
    drawn.lane = lane;
    drawn.stamp = stamps.last;
    drawn.occluders = culled.end - culled.first;
    drawn.viewLayers = this.#view.layers;
    drawn.lightLayers = sight.occluderLayers;
  }

  /** Whether the device still has what the light's last sun map came to. */
  #hasResult({ slot, sight }: ViewLight, lane: number): boolean {
    const drawn = this.#drawn[slot];
    return !sight.fresh && drawn?.run === this.#view.selection.run - 1 && drawn.lane === lane;
  }

  /** An occluder that came in has a newer stamp, and one that left changes the count. */
  #stillHolds({ slot, sight, camera, culled }: ViewLight): boolean {
    const view = this.#view;
    const drawn = this.#drawn[slot];
    if (camera.changedAt > drawn.stamp || drawn.occluders !== culled.end - culled.first) return false;
    if (drawn.viewLayers !== view.layers || drawn.lightLayers !== sight.occluderLayers) return false;
    for (let entry = culled.first; entry < culled.end; entry++) {
      const occluder = view.renderList.occluders[entry];
      if (occluder.draw || occluder.changedAt > drawn.stamp) return false;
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
    const mesh = meshes[entry] as MeshShape;
    const from = entry * FRUSTUM.stride;
    const tree = patchTree(mesh);
    const found = tree.query(frustums, from);
    if (!found) return;

    const { alphaMask, filter } = occluders[entry];
    const list = this.#listFor(alphaMask ? alphaMask.data : null);
    const numbers = (list.count + found) * PATCH.stride;
    if (numbers > list.patches.length) list.patches = grow(list.patches, numbers);
    for (let i = 0; i < found; i++) {
      const at = list.count++ * PATCH.stride;
      list.patches[at + PATCH.pair] = batch.pairCount;
      list.patches[at + PATCH.firstTriangle] = tree.found[i] * PATCH_TRIANGLES;
    }

    const floats = (batch.pairCount + 1) * PAIR.stride;
    if (floats > batch.pairs.length) batch.pairs = grow(batch.pairs, floats);
    writePair(batch, frustums, from, seen.sight, filter);
    batch.pairMeshes[batch.pairCount++] = mesh;
  }
}
