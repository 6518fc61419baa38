import type { OccluderRecord } from '../components/occluder.js';
import { grow } from '../device/grow.js';
import { FRUSTUM_SIZE, toLocalFrustum, touchesBox } from '../geometry/frustum.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';

function keepIfInside(flares: Flares, view: FlareView, seen: ViewLight, occluder: OccluderRecord): void {
  const list = view.renderList;
  const { eye } = seen;
  const { matrix, lowDetailMesh } = occluder;
  const at = list.count * FRUSTUM_SIZE;
  list.frustums = grow(list.frustums, at + FRUSTUM_SIZE);
  toLocalFrustum(list.frustums, at, seen.frustum, eye, matrix);
  if (!touchesBox(list.frustums, at, occluder.box)) return;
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
  const { index, occluders } = flares;
  index.update();
  list.count = 0;
  for (let i = 0; i < view.frame.lightCount; i++) {
    const seen = view.selected[i];
    seen.firstOccluder = list.count;
    // Nothing can come between a lamp and an eye that is inside it.
    const needsOccluders = (seen.methods.length > 1 || !seen.methods[0].screenSpace) && seen.distance > seen.radius;
    for (let which = 0; needsOccluders && which < 2; which++) {
      const tree = index.trees[which];
      const count = tree.query(seen.frustum, 0);
      for (let hit = 0; hit < count; hit++) {
        const occluder = occluders.slots[tree.order[tree.found[hit]]];
        if (occluder && occluder.layers & view.layers && occluder.layers & seen.light.occluderLayers) {
          keepIfInside(flares, view, seen, occluder);
        }
      }
    }
    seen.occluderCount = list.count - seen.firstOccluder;
  }
  view.counts.occluders = list.count;
}
