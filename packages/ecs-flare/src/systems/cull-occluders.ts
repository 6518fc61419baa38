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

/** An occluder that the grid found for a light: its slot, where its `ORIENTED_BOX` starts, and where the light's next one does. */
const CANDIDATE = /* @__PURE__ */ layOut({ occluder: 1, box: 1, next: 1 });

type Occluders = Pick<OccluderStore, 'slots' | 'index' | 'changedAt'>;
type CulledView = Pick<
  FlareView,
  'layers' | 'frame' | 'selection' | 'sunCameras' | 'lightGrid' | 'renderList' | 'counts'
>;

// In place of a candidate: the end of a list, and the mark of a light that has none since it walks the trees.
const NO_MORE = -1;
const WALKS = -2;

/** A linked list for each light, and by the light's slot where it starts. */
let candidates = /* @__PURE__ */ new Int32Array();
let firstCandidates = /* @__PURE__ */ new Int32Array();
/** The oriented boxes of the candidates. The first is left for a walk of the trees. */
let boxes = /* @__PURE__ */ new Float64Array(ORIENTED_BOX.stride);

/**
 * Finds the candidates of the lights in the grid, with one query for each occluder. They are tested later, light after light,
 * since the sun cameras of many lights are too large for the CPU's cache.
 */
function sweepOccluders({ slots, index }: Occluders, view: CulledView): void {
  const { grid, outside } = view.lightGrid;
  fillLightGrid(view);
  index.update(outside.length > 0);
  for (let i = 0; i < outside.length; i++) firstCandidates[outside[i].slot] = WALKS;
  let box = 0;
  let at = 0;
  // A list gives its newest item first.
  for (let slot = slots.length - 1; slot >= 0; slot--) {
    const count = grid.query(index.boxes, slot * 6);
    const occluder = count > 0 && slots[slot];
    if (!occluder || !(occluder.layers & view.layers)) continue;
    box += ORIENTED_BOX.stride;
    if (box + ORIENTED_BOX.stride > boxes.length) boxes = grow(boxes, box + ORIENTED_BOX.stride);
    orientBox(boxes, box, occluder.box, occluder.matrix);
    const end = at + count * CANDIDATE.stride;
    if (end > candidates.length) candidates = grow(candidates, end);
    for (let i = 0; i < count; i++, at += CANDIDATE.stride) {
      candidates[at + CANDIDATE.occluder] = slot;
      candidates[at + CANDIDATE.box] = box;
      candidates[at + CANDIDATE.next] = firstCandidates[grid.found[i]];
      firstCandidates[grid.found[i]] = at;
    }
  }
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

/** Adds an occluder to the render list if it may hide a light. Its oriented box starts at `box` of `boxes`. */
function listIfTouching(view: CulledView, viewLight: ViewLight, occluder: OccluderRecord, box: number): void {
  const { renderList: list, sunCameras } = view;
  const camera = viewLight.slot * SUN_CAMERA.stride;
  const overlap = classifyBox(sunCameras.records, camera, boxes, box);
  if (overlap === OUTSIDE || !(occluder.layers & viewLight.occluderLayers)) return;
  if (occluder.spared?.includes(viewLight.entity)) return;
  const entry = list.count++;
  if (list.count > list.overlaps.length) list.overlaps = grow(list.overlaps, list.count);
  list.occluders[entry] = occluder;
  list.meshes[entry] = meshFor(occluder, sunCameras.records, camera + SUN_CAMERA.eye);
  list.overlaps[entry] = overlap;
  if (occluder.refresh) list.hasRefresh = true;
}

/** Lists the occluders of one light, with a walk of their trees. */
function walkTrees({ slots, index }: Occluders, view: CulledView, viewLight: ViewLight): void {
  for (let which = 0; viewLight.occluderLayers && which < index.trees.length; which++) {
    const tree = index.trees[which];
    const count = tree.query(view.sunCameras.records, viewLight.slot * SUN_CAMERA.stride);
    for (let i = 0; i < count; i++) {
      const occluder = slots[tree.order[tree.found[i]]];
      if (!occluder || !(occluder.layers & view.layers)) continue;
      orientBox(boxes, 0, occluder.box, occluder.matrix);
      listIfTouching(view, viewLight, occluder, 0);
    }
  }
}

/** Fills the render list, light after light. */
function fillList(occluders: Occluders, view: CulledView): void {
  const { renderList: list, selection } = view;
  const { lightCount } = view.frame;
  const { slots, index } = occluders;
  const lightSlots = selection.bySlot.length;
  const sweeps = lightCount > 1 && lightCount * WALK_COST * Math.cbrt(slots.length) > slots.length;
  firstCandidates = grow(firstCandidates, lightSlots).fill(sweeps ? NO_MORE : WALKS, 0, lightSlots);
  if (sweeps) sweepOccluders(occluders, view);
  else index.update(lightCount > 0);
  list.count = 0;
  list.hasRefresh = false;
  for (let i = 0; i < lightCount; i++) {
    const viewLight = selection.lights[i];
    viewLight.firstEntry = list.count;
    const first = firstCandidates[viewLight.slot];
    if (first === WALKS) walkTrees(occluders, view, viewLight);
    for (let at = first; at >= 0; at = candidates[at + CANDIDATE.next]) {
      const occluder = slots[candidates[at + CANDIDATE.occluder]] as OccluderRecord;
      listIfTouching(view, viewLight, occluder, candidates[at + CANDIDATE.box]);
    }
    viewLight.endEntry = list.count;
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
  fillList(occluders, view);
  if (list.hasRefresh) refreshOccluders(view);
  noteChanges(view, tick);
  // After what `refresh` has changed.
  list.culledAt = endTick();
  view.counts.occluders = list.count;
}
