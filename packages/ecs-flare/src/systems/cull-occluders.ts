import type { OccluderStore } from '../components/occluder-store.js';
import { grow } from '../data/grow.js';
import { stamps } from '../data/stamps.js';
import { FRUSTUM, toLocalFrustum, touchesBox } from '../geometry/frustum.js';
import { LightGrid } from '../geometry/light-grid.js';
import type { FlareView } from '../views/view.js';
import { needsOccluders, type ViewLight } from '../views/view-light.js';

/** A walk of the trees visits about the cube root of n nodes, times this, in units of one occluder's turn in a sweep. */
const WALK_COST = 8;

type Occluders = Pick<OccluderStore, 'slots' | 'index' | 'changedAt'>;
type CulledView = Pick<FlareView, 'camera' | 'layers' | 'frame' | 'selection' | 'renderList' | 'counts'>;

const grid = /* @__PURE__ */ new LightGrid();

function keepIfInside(occluders: Occluders, view: CulledView, viewLight: ViewLight, slot: number): void {
  const occluder = occluders.slots[slot];
  if (!occluder || !(occluder.layers & view.layers && occluder.layers & viewLight.sight.occluderLayers)) return;
  const list = view.renderList;
  const { eye, frustum } = viewLight.camera;
  const { matrix, lowDetailMesh } = occluder;
  const at = list.count * FRUSTUM.stride;
  if (at + FRUSTUM.stride > list.frustums.length) list.frustums = grow(list.frustums, at + FRUSTUM.stride);
  toLocalFrustum(list.frustums, at, frustum, eye, matrix);
  if (!touchesBox(list.frustums, at, occluder.box, 0)) return;
  if (occluder.refresh) list.stamp = -1;
  if (occluder.refresh && occluder.refreshedAt !== view.frame.number) {
    occluder.refreshedAt = view.frame.number;
    occluder.refresh();
  }
  const isFar =
    lowDetailMesh &&
    (matrix[12] - eye[0]) ** 2 + (matrix[13] - eye[1]) ** 2 + (matrix[14] - eye[2]) ** 2 >=
      occluder.lowDetailDistance ** 2;
  list.meshes[list.count] = (isFar ? lowDetailMesh : occluder.mesh)?.data ?? null;
  list.occluders[list.count++] = occluder;
}

/** Puts the lights that need occluders in the grid, and returns whether all of them fitted. */
function fillGrid({ camera, frame, selection }: CulledView): boolean {
  let allFit = true;
  grid.reset(camera, frame.lightCount);
  for (let i = 0; i < frame.lightCount; i++) {
    const { sight, disc } = selection.lights[i];
    if (needsOccluders(sight) && !grid.add(i, disc, sight.radius > 0)) allFit = false;
  }
  grid.link();
  return allFit;
}

function fillList(occluders: Occluders, view: CulledView): void {
  const list = view.renderList;
  const { index } = occluders;
  const { lights } = view.selection;
  const { lightCount } = view.frame;
  const slots = occluders.slots.length;
  const sweeps = lightCount > 1 && lightCount * WALK_COST * Math.cbrt(slots) > slots;
  index.update(!(sweeps && fillGrid(view)));
  if (sweeps) grid.sweep(view.camera, index.boxes, slots, lights[0].camera.frustum);
  list.count = 0;
  list.stamp = stamps.last;
  list.lightCount = lightCount;
  for (let i = 0; i < lightCount; i++) {
    const viewLight = lights[i];
    viewLight.culled.first = list.count;
    if (sweeps && grid.heads[i] >= 0) {
      for (let pair = grid.heads[i]; pair; pair = grid.pairs[pair + 1]) {
        keepIfInside(occluders, view, viewLight, grid.pairs[pair]);
      }
    } else if (needsOccluders(viewLight.sight)) {
      for (let which = 0; which < 2; which++) {
        const tree = index.trees[which];
        const count = tree.query(viewLight.camera.frustum, 0);
        for (let hit = 0; hit < count; hit++) keepIfInside(occluders, view, viewLight, tree.order[tree.found[hit]]);
      }
    }
    viewLight.culled.end = list.count;
  }
  view.counts.occluders = list.count;
}

const layersOf = ({ sight }: ViewLight): number => (needsOccluders(sight) ? sight.occluderLayers : 0);

/** Whether the last run's list still holds, because it has the same lights and neither they nor an occluder changed. */
function isListCurrent(occluders: Occluders, { renderList: list, selection, frame, layers }: CulledView): boolean {
  if (occluders.changedAt > list.stamp || list.lightCount !== frame.lightCount) return false;
  for (let i = 0; i < frame.lightCount; i++) {
    const viewLight = selection.lights[i];
    const { camera, culled } = viewLight;
    if (camera.changedAt > list.stamp || culled.run !== selection.run - 1) return false;
    if (culled.viewLayers !== layers || culled.lightLayers !== layersOf(viewLight)) return false;
  }
  return true;
}

/** Lists, for each selected light, the occluders that may touch its sun frustum. */
export function cullOccluders(occluders: Occluders, view: CulledView): void {
  const { lights, run } = view.selection;
  if (!isListCurrent(occluders, view)) fillList(occluders, view);
  for (let i = 0; i < view.frame.lightCount; i++) {
    const { culled } = lights[i];
    culled.run = run;
    culled.viewLayers = view.layers;
    culled.lightLayers = layersOf(lights[i]);
    culled.isPostponed = false;
  }
}
