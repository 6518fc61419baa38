import { grow } from '../../data/grow.js';
import { CPU_RESULT, mergeResult } from '../../device/cpu-result.js';
import { type OcclusionMethod, PATCH, type Pass, type PatchList, type SunMaps } from '../../device/passes.js';
import type { AlphaMaskData } from '../../geometry/alpha-mask.js';
import { FRUSTUM, SUN_CAMERA, toLocalFrustum } from '../../geometry/frustum.js';
import { type MeshShape, PATCH_TRIANGLES, patchTree } from '../../geometry/mesh.js';
import { SPANS } from '../../geometry/oriented-box.js';
import { addToBatch, type MethodQueue } from '../../views/method-queue.js';
import { DRAWN_BY_ENGINE, type ListedOccluder, ONLY_FOR_RAYS } from '../../views/render-list.js';
import type { FlareView } from '../../views/view.js';
import type { ViewLight } from '../../views/view-light.js';
import { isFullyOccluded } from './early-out.js';
import { addOwnOccluder, addSharedOccluder, sharesOccluders, writeTile } from './sun-map-records.js';

/** The options of `textureMask`, with each default filled in. */
export type SunMapSettings = Pick<SunMaps, 'mapSize' | 'sampling' | 'reduction'> & {
  earlyOut: boolean;
  keepMaps: boolean;
};

/** What came of a light's occluders when they were last looked at. */
interface Outcome {
  /** No triangle lay in its frustum, or one occluder hid it wholly, or the device has the sum of a sun map. */
  kind: 'clear' | 'occluded' | 'drawn';
  /** True if the game or the engine draws one of them, and so may change it unseen. */
  isVolatile: boolean;
  methodIndex: number;
  /** The `culledAt` of the render list that it came from, and the tick of the last selection in which it was used. */
  culledAt: number;
  usedAt: number;
}

const localFrustum = /* @__PURE__ */ new Float64Array(FRUSTUM.stride);

/** Turns the render list into the tiles, occluders and patches of one texture-mask method. */
export class SunMapQueue implements MethodQueue {
  readonly batch: SunMaps & SunMapSettings;
  readonly passes: readonly Pass[];
  readonly #view: FlareView;
  readonly #custom: ListedOccluder[] = [];
  /** By a light's slot. */
  readonly #outcomes: Outcome[] = [];
  /** A sparse set: by an occluder's slot its shared record, which counts if `#ownerOfRecord` has that slot there. */
  #recordOfOccluder = new Int32Array();
  #ownerOfRecord = new Int32Array();

  constructor(view: FlareView, method: OcclusionMethod, settings: SunMapSettings) {
    const batch: SunMaps & SunMapSettings = {
      method,
      lights: [],
      methodIndices: [],
      count: 0,
      tiles: new Float32Array(),
      occluders: new Float32Array(),
      meshes: [],
      culledFaces: [],
      occluderCount: 0,
      pairCount: 0,
      hasSides: false,
      lists: [],
      listCount: 0,
      customTiles: [],
      customCount: 0,
      drawCustom: (index) =>
        this.#custom[index].draw?.((batch.lights[batch.customTiles[index]] as ViewLight).entity, view as never),
      ...settings,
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
    const { selection, renderList } = this.#view;
    batch.count = batch.occluderCount = batch.pairCount = batch.listCount = batch.customCount = 0;
    batch.hasSides = false;
    this.#ownerOfRecord = grow(this.#ownerOfRecord, renderList.count);
    while (this.#outcomes.length < selection.bySlot.length)
      this.#outcomes.push({ kind: 'clear', isVolatile: false, methodIndex: 0, culledAt: 0, usedAt: -1 });
  }

  add(viewLight: ViewLight, methodIndex: number, isPostponed: boolean): void {
    const { batch } = this;
    const { renderList, counts, selection, frame } = this.#view;
    const mustDraw = batch.keepMaps && !isPostponed;
    if (!mustDraw && viewLight.firstEntry === viewLight.endEntry) return;
    const outcome = this.#outcomes[viewLight.slot];
    const isKept =
      !viewLight.isFresh && outcome.usedAt === selection.previousTick && outcome.methodIndex === methodIndex;
    const isCurrent = !outcome.isVolatile && viewLight.occlusionChangedAt <= outcome.culledAt;
    if (!mustDraw && isKept && (isCurrent || (isPostponed && outcome.kind === 'drawn'))) {
      if (outcome.kind === 'drawn') counts.reused++;
    } else {
      if (!mustDraw && batch.earlyOut && this.#isOccluded(viewLight)) {
        outcome.kind = 'occluded';
        outcome.isVolatile = false;
      } else if (isPostponed) {
        // A light that waits for its first sun map stays dark.
        mergeResult(frame.cpuResults, viewLight, 0, -1);
        return;
      } else this.#addSunMap(viewLight, methodIndex, outcome);
      outcome.methodIndex = methodIndex;
      outcome.culledAt = renderList.culledAt;
    }
    outcome.usedAt = selection.tick;
    if (outcome.kind === 'drawn') viewLight.gpuMethods |= 1 << methodIndex;
    if (outcome.kind !== 'occluded') return;
    frame.cpuResults[viewLight.slot * CPU_RESULT.stride + CPU_RESULT.visible] = 0;
    counts.earlyOuts++;
  }

  #isOccluded({ slot, firstEntry, endEntry }: ViewLight): boolean {
    const { renderList: list, sunCameras } = this.#view;
    for (let entry = firstEntry; entry < endEntry; entry++) {
      if (list.overlaps[entry] >= SPANS && isFullyOccluded(list, entry, sunCameras.records, slot * SUN_CAMERA.stride))
        return true;
    }
    return false;
  }

  /** Gives a light the batch's next tile, unless nothing would be drawn into that. */
  #addSunMap(viewLight: ViewLight, methodIndex: number, outcome: Outcome): void {
    const { batch } = this;
    const { renderList: list, sunCameras, counts } = this.#view;
    const camera = viewLight.slot * SUN_CAMERA.stride;
    const before = batch.pairCount + batch.customCount;
    let hasEngineTile = false;
    outcome.isVolatile = false;
    for (let entry = viewLight.firstEntry; entry < viewLight.endEntry; entry++) {
      const occluder = list.occluders[entry];
      if (!occluder.draw) {
        this.#addPair(sunCameras.records, camera, occluder, list.meshes[entry] as MeshShape);
        continue;
      }
      outcome.isVolatile = true;
      if (occluder.draw === DRAWN_BY_ENGINE) hasEngineTile = true;
      else if (occluder.draw !== ONLY_FOR_RAYS) {
        this.#custom[batch.customCount] = occluder;
        batch.customTiles[batch.customCount++] = batch.count;
      }
    }
    outcome.kind = batch.keepMaps || hasEngineTile || batch.pairCount + batch.customCount > before ? 'drawn' : 'clear';
    if (outcome.kind === 'clear') return;
    counts.sunMaps++;
    writeTile(batch, sunCameras, viewLight.slot);
    addToBatch(batch, viewLight, methodIndex);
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

  /** The number of an occluder's shared record, which is written on first use. */
  #sharedRecordOf(cameras: Float64Array, camera: number, occluder: ListedOccluder, mesh: MeshShape): number {
    const { batch } = this;
    const { slot } = occluder;
    if (slot >= this.#recordOfOccluder.length) this.#recordOfOccluder = grow(this.#recordOfOccluder, slot + 1);
    const last = this.#recordOfOccluder[slot];
    if (last < batch.occluderCount && this.#ownerOfRecord[last] === slot) return last;
    const record = batch.occluderCount;
    this.#recordOfOccluder[slot] = record;
    this.#ownerOfRecord[record] = slot;
    addSharedOccluder(batch, occluder, mesh, cameras, camera);
    return record;
  }

  /** Adds the patches of an occluder's mesh that may touch the frustum of the `SUN_CAMERA` at `camera`. */
  #addPair(cameras: Float64Array, camera: number, occluder: ListedOccluder, mesh: MeshShape): void {
    const { batch } = this;
    const isShared = sharesOccluders(cameras, camera);
    // Culling has tested the box of a mesh that is one patch.
    const tree = mesh.triangles.length > PATCH_TRIANGLES * 3 ? patchTree(mesh) : null;
    if (tree || !isShared) toLocalFrustum(localFrustum, cameras, camera, occluder.matrix);
    const found = tree ? tree.query(localFrustum, 0) : Math.sign(mesh.triangles.length);
    if (!found) return;

    batch.pairCount++;
    const record = isShared ? this.#sharedRecordOf(cameras, camera, occluder, mesh) : batch.occluderCount;
    if (!isShared) {
      this.#ownerOfRecord[record] = -1;
      addOwnOccluder(batch, occluder, mesh, localFrustum);
    }
    const list = this.#listFor(occluder.alphaMask ? occluder.alphaMask.data : null);
    const numbers = (list.count + found) * PATCH.stride;
    if (numbers > list.patches.length) list.patches = grow(list.patches, numbers);
    for (let i = 0; i < found; i++) {
      const at = list.count++ * PATCH.stride;
      list.patches[at + PATCH.tile] = batch.count;
      list.patches[at + PATCH.occluder] = record;
      list.patches[at + PATCH.firstTriangle] = tree ? tree.found[i] * PATCH_TRIANGLES : 0;
    }
  }
}
