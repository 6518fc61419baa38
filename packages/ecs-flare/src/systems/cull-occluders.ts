import { grow } from '../device/grow.js';
import { FRUSTUM_SIZE, toLocalFrustum, touchesBox } from '../geometry/frustum.js';
import { LightGrid } from '../geometry/light-grid.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';

/** A walk of the trees visits about the cube root of n nodes, times this, in units of one occluder's turn in a sweep. */
const WALK_COST = 8;

const grid = /* @__PURE__ */ new LightGrid();

/** Nothing can come between a lamp and an eye that is inside it. */
const needsOccluders = ({ methods, distance, radius }: ViewLight): boolean =>
  (methods.length > 1 || !methods[0].screenSpace) && distance > radius;

function keepIfInside(flares: Flares, view: FlareView, seen: ViewLight, slot: number): void {
  const occluder = flares.occluders.slots[slot];
  if (!occluder || !(occluder.layers & view.layers && occluder.layers & seen.light.occluderLayers)) return;
  const list = view.renderList;
  const { eye } = seen;
  const { matrix, lowDetailMesh } = occluder;
  const at = list.count * FRUSTUM_SIZE;
  if (at >= list.frustums.length) list.frustums = grow(list.frustums, at + FRUSTUM_SIZE);
  toLocalFrustum(list.frustums, at, seen.frustum, eye, matrix);
  if (!touchesBox(list.frustums, at, occluder.box, 0)) return;
  if (occluder.refresh && occluder.refreshedAt !== flares.frameNumber) {
    occluder.refreshedAt = flares.frameNumber;
    occluder.refresh();
  }
  const isFar =
    lowDetailMesh &&
    (matrix[12] - eye[0]) ** 2 + (matrix[13] - eye[1]) ** 2 + (matrix[14] - eye[2]) ** 2 >=
      occluder.lowDetailDistance ** 2;
  list.meshes[list.count] = isFar ? lowDetailMesh : occluder.mesh;
  list.occluders[list.count++] = occluder;
}

/** System 3. Lists, for each selected light, the occluders that may touch its sun frustum. */
export function cullOccluders(flares: Flares, view: FlareView): void {
  const list = view.renderList;
  const { index } = flares;
  const { lightCount } = view.frame;
  const slots = flares.occluders.slots.length;
  const sweeps = lightCount > 1 && lightCount * WALK_COST * Math.cbrt(slots) > slots;
  index.update(!(sweeps && grid.fill(view, needsOccluders)));
  if (sweeps) grid.sweep(view, index.boxes, slots);
  list.count = 0;
  for (let i = 0; i < lightCount; i++) {
    const seen = view.selected[i];
    seen.firstOccluder = list.count;
    if (sweeps && grid.heads[i] >= 0) {
      for (let pair = grid.heads[i]; pair; pair = grid.pairs[pair + 1])
        keepIfInside(flares, view, seen, grid.pairs[pair]);
    } else if (needsOccluders(seen)) {
      for (let which = 0; which < 2; which++) {
        const tree = index.trees[which];
        const count = tree.query(seen.frustum, 0);
        for (let hit = 0; hit < count; hit++) keepIfInside(flares, view, seen, tree.order[tree.found[hit]]);
      }
    }
    seen.occluderCount = list.count - seen.firstOccluder;
  }
  view.counts.occluders = list.count;
}
