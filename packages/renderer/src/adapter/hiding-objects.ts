import type { EntityId } from 'bitecs';
import type { FlareView } from 'ecs-flare';
import { KNOWN, RayGrid, type ViewLight } from 'ecs-flare/internal';

/** The entities that hid part of a light in a view's last measurement, those that hid most first. */
export function findHiding({ renderList }: FlareView, seen: ViewLight): EntityId[] {
  const rays = new RayGrid(32);
  const known = new Float64Array(KNOWN.stride);
  const found: { entity: EntityId; visible: number }[] = [];
  for (let first = seen.culled.first; first < seen.culled.end; first++) {
    rays.measure(renderList, seen, { first, end: first + 1 }, known);
    // What has no mesh is known only by its bounds, and goes last.
    if (renderList.meshes[first] && known[KNOWN.visible] > 0.9999) continue;
    found.push({ entity: renderList.occluders[first].entity, visible: known[KNOWN.visible] });
  }
  return found.sort((a, b) => a.visible - b.visible).map(({ entity }) => entity);
}
