import type { EntityId } from 'bitecs';
import type { FlareView } from 'ecs-flare';
import { CPU_RESULT, RayGrid, type ViewLight } from 'ecs-flare/internal';

/** The entities that hid part of some lights in a view's last measurement, those that hid most first. */
export function findHiding(view: FlareView, lights: readonly ViewLight[]): EntityId[] {
  const { meshes, occluders } = view.renderList;
  const rays = new RayGrid(32);
  const hidden = new Map<EntityId, number>();
  for (const { slot, firstEntry, endEntry } of lights) {
    for (let entry = firstEntry; entry < endEntry; entry++) {
      const { entity } = occluders[entry];
      const part = 1 - rays.cast(view, slot, entry, entry + 1)[CPU_RESULT.visible];
      // What has no mesh is known only by its bounds, and goes last.
      if (!meshes[entry] || part >= 1e-4) hidden.set(entity, (hidden.get(entity) ?? 0) + part);
    }
  }
  return [...hidden].sort((a, b) => b[1] - a[1]).map(([entity]) => entity);
}
