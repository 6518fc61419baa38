import type { EntityId } from 'bitecs';
import type { FlareView } from 'ecs-flare';
import { CPU_RESULT, RayGrid, type ViewLight } from 'ecs-flare/internal';

/** The entities that hid part of a light in a view's last measurement, those that hid most first. */
export function findHiding(view: FlareView, { slot, firstEntry, endEntry }: ViewLight): EntityId[] {
  const { meshes, occluders } = view.renderList;
  const rays = new RayGrid(32);
  const result = new Float64Array(CPU_RESULT.stride);
  const found: { entity: EntityId; visible: number }[] = [];
  for (let entry = firstEntry; entry < endEntry; entry++) {
    rays.cast(view, slot, entry, entry + 1);
    rays.sum(result, 0);
    const visible = result[CPU_RESULT.visible];
    // What has no mesh is known only by its bounds, and goes last.
    if (!meshes[entry] || visible <= 0.9999) found.push({ entity: occluders[entry].entity, visible });
  }
  return found.sort((a, b) => a.visible - b.visible).map(({ entity }) => entity);
}
