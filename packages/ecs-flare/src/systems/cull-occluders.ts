import type { OccluderRecord, OccluderStore } from '../components/occluder-store.js';
import { endTick } from '../data/change-tick.js';
import { grow } from '../data/grow.js';
import { layOut } from '../data/layout.js';
import { SUN_CAMERA } from '../geometry/frustum.js';
import type { MeshShape } from '../geometry/mesh.js';
import { classifyBox, ORIENTED_BOX, OUTSIDE, orientBox } from '../geometry/oriented-box.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import { fillLightGrid } from './fill-light-grid.js';

/** A walk of the trees visits about the cube root of n nodes, times this, in units of one query of the grid. */
const WALK_COST = 8;

/** The slots of a light and of an occluder that may hide it, and what `classifyBox` said of them. */
const PAIR = /* @__PURE__ */ layOut({ light: 1, occluder: 1, overlap: 1 });

type Occluders = Pick<OccluderStore, 'slots' | 'index' | 'changedAt'>;
type CulledView = Pick<
  FlareView,
  'layers' | 'frame' | 'selection' | 'sunCameras' | 'lightGrid' | 'renderList' | 'counts'
>;

/** The pairs in the order in which they are found, and how many each light's slot has. */
let pairs = /* @__PURE__ */ new Int32Array(0);
let pairCount = 0;
let pairsOfLight = /* @__PURE__ */ new Int32Array(0);
const box = /* @__PURE__ */ new Float64Array(ORIENTED_BOX.stride);

/** Adds a pair if an occluder, whose oriented box is in `box`, may hide the light in a slot. */
function testPair(
  cameras: Float64Array,
  bySlot: CulledView['selection']['bySlot'],
  slot: number,
  occluder: OccluderRecord,
): void {
  const overlap = classifyBox(cameras, slot * SUN_CAMERA.stride, box);
  if (overlap === OUTSIDE) return;
  const { entity, occluderLayers } = bySlot[slot] as ViewLight;
  if (!(occluder.layers & occluderLayers) || occluder.spared?.includes(entity)) return;
  const at = pairCount++ * PAIR.stride;
  if (at + PAIR.stride > pairs.length) pairs = grow(pairs, at + PAIR.stride);
  pairs[at + PAIR.light] = slot;
  pairs[at + PAIR.occluder] = occluder.slot;
  pairs[at + PAIR.overlap] = overlap;
  pairsOfLight[slot]++;
}

/** Finds the pairs of the lights in the grid, with one query for each occluder. */
function sweepOccluders({ slots, index }: Occluders, { lightGrid, sunCameras, selection, layers }: CulledView): void {
  const { grid } = lightGrid;
  for (let slot = 0; slot < slots.length; slot++) {
    const count = grid.query(index.boxes, slot * 6);
    const occluder = count > 0 && slots[slot];
    if (!occluder || !(occluder.layers & layers)) continue;
    orientBox(box, occluder.box, occluder.matrix);
    for (let i = 0; i < count; i++) testPair(sunCameras.records, selection.bySlot, grid.found[i], occluder);
  }
}

/** Finds the pairs of one light, with a walk of the occluders' trees. */
function walkTrees(
  { slots, index }: Occluders,
  { sunCameras, selection, layers }: CulledView,
  viewLight: ViewLight,
): void {
  for (let which = 0; viewLight.occluderLayers && which < index.trees.length; which++) {
    const tree = index.trees[which];
    const count = tree.query(sunCameras.records, viewLight.slot * SUN_CAMERA.stride);
    for (let i = 0; i < count; i++) {
      const occluder = slots[tree.order[tree.found[i]]];
      if (!occluder || !(occluder.layers & layers)) continue;
      orientBox(box, occluder.box, occluder.matrix);
      testPair(sunCameras.records, selection.bySlot, viewLight.slot, occluder);
    }
  }
}

function findPairs(occluders: Occluders, view: CulledView): void {
  const { lights, bySlot } = view.selection;
  const { lightCount } = view.frame;
  const slots = occluders.slots.length;
  pairCount = 0;
  pairsOfLight = grow(pairsOfLight, bySlot.length).fill(0, 0, bySlot.length);
  const sweeps = lightCount > 1 && lightCount * WALK_COST * Math.cbrt(slots) > slots;
  if (sweeps) fillLightGrid(view);
  const walkers = sweeps ? view.lightGrid.outside : lights;
  const walkerCount = sweeps ? walkers.length : lightCount;
  occluders.index.update(walkerCount > 0);
  if (sweeps) sweepOccluders(occluders, view);
  for (let i = 0; i < walkerCount; i++) walkTrees(occluders, view, walkers[i]);
}

/** An occluder's mesh at the detail that its distance from the eye at `eye` of `cameras` asks for. */
function meshFor(occluder: OccluderRecord, cameras: Float64Array, eye: number): MeshShape | null {
  const { mesh, lowDetailMesh, matrix: m } = occluder;
  const isFar =
    lowDetailMesh &&
    (m[12] - cameras[eye]) ** 2 + (m[13] - cameras[eye + 1]) ** 2 + (m[14] - cameras[eye + 2]) ** 2 >=
      occluder.lowDetailDistance ** 2;
  return (isFar ? lowDetailMesh : mesh)?.data ?? null;
}

/** Sorts the pairs into the render list, light after light. */
function fillList({ slots }: Occluders, { renderList: list, selection, frame, sunCameras }: CulledView): void {
  let end = 0;
  for (let i = 0; i < frame.lightCount; i++) {
    const viewLight = selection.lights[i];
    const count = pairsOfLight[viewLight.slot];
    viewLight.firstEntry = end;
    // From here on it holds the light's next entry.
    pairsOfLight[viewLight.slot] = end;
    end += count;
    viewLight.endEntry = end;
  }
  list.count = pairCount;
  list.hasRefresh = false;
  list.overlaps = grow(list.overlaps, pairCount);
  const { occluders, meshes, overlaps } = list;
  // Arrays with holes are slow to read.
  while (occluders.length < pairCount) occluders.push(slots[pairs[PAIR.occluder]] as OccluderRecord);
  while (meshes.length < pairCount) meshes.push(null);
  for (let at = 0; at < pairCount * PAIR.stride; at += PAIR.stride) {
    const light = pairs[at + PAIR.light];
    const occluder = slots[pairs[at + PAIR.occluder]] as OccluderRecord;
    const entry = pairsOfLight[light]++;
    occluders[entry] = occluder;
    meshes[entry] = meshFor(occluder, sunCameras.records, light * SUN_CAMERA.stride + SUN_CAMERA.eye);
    overlaps[entry] = pairs[at + PAIR.overlap];
    if (occluder.refresh) list.hasRefresh = true;
  }
}

/** Calls the `refresh` of each listed occluder, once in a frame. It may give the occluder another mesh. */
function refreshOccluders({ renderList: list, selection, frame, sunCameras }: CulledView): void {
  for (let i = 0; i < frame.lightCount; i++) {
    const { slot, firstEntry, endEntry } = selection.lights[i];
    for (let entry = firstEntry; entry < endEntry; entry++) {
      const occluder = list.occluders[entry] as OccluderRecord;
      if (!occluder.refresh) continue;
      const isDue = occluder.refreshedAt !== frame.number;
      occluder.refreshedAt = frame.number;
      if (isDue) occluder.refresh();
      list.meshes[entry] = meshFor(occluder, sunCameras.records, slot * SUN_CAMERA.stride + SUN_CAMERA.eye);
    }
  }
}

/** Whether a light's frustum, or an occluder that is listed for it, has changed since the list was last filled. */
function hasChanged({ renderList: { occluders, culledAt } }: CulledView, viewLight: ViewLight): boolean {
  if (viewLight.frustumChangedAt > culledAt || viewLight.restartedAt > culledAt) return true;
  for (let entry = viewLight.firstEntry; entry < viewLight.endEntry; entry++)
    if (occluders[entry].changedAt > culledAt) return true;
  return false;
}

/** Has each light that has changed, by the list as it is now, note `tick`. */
function noteChanges(view: CulledView, tick: number): void {
  for (let i = 0; i < view.frame.lightCount; i++) {
    const viewLight = view.selection.lights[i];
    if (viewLight.occlusionChangedAt !== tick && hasChanged(view, viewLight)) viewLight.occlusionChangedAt = tick;
  }
}

/** Lists, for each selected light, the occluders that may touch its sun frustum. While nothing changes, the list stays. */
export function cullOccluders(occluders: Occluders, view: CulledView): void {
  const { renderList: list, selection, sunCameras } = view;
  if (!list.hasRefresh && Math.max(occluders.changedAt, selection.restartedAt, sunCameras.changedAt) <= list.culledAt)
    return;
  const tick = endTick();
  // The old list has what leaves a frustum, and the new one what enters it.
  noteChanges(view, tick);
  findPairs(occluders, view);
  fillList(occluders, view);
  if (list.hasRefresh) refreshOccluders(view);
  noteChanges(view, tick);
  // After what `refresh` has changed.
  list.culledAt = endTick();
  view.counts.occluders = list.count;
}
