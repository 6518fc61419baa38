// Finds the mesh that puts a sun out by surrounding the eye, as a sky box that writes depth does.
import type { EntityId } from 'bitecs';
import type { FlareView } from 'ecs-flare';
import { CPU_RESULT, type MeshData, RayGrid, type ViewLight } from 'ecs-flare/internal';

/** A mesh of more triangles than this is no sky, and is not worth the test. */
export const MAX_SKY_TRIANGLES = 40_000;

/** Whether rays from the eye along each axis of the world meet a mesh. That downward need not: a dome has no floor. */
function surrounds({ positions, triangles }: MeshData, m: readonly number[], eye: Float64Array): boolean {
  const corners = new Float64Array(9);
  const hits = new Set<number>();
  for (let index = 0; index < triangles.length; index += 3) {
    for (let i = 0; i < 9; i++) {
      const axis = i % 3;
      const at = triangles[index + (i - axis) / 3] * 3;
      corners[i] =
        m[axis] * positions[at] +
        m[4 + axis] * positions[at + 1] +
        m[8 + axis] * positions[at + 2] +
        m[12 + axis] -
        eye[axis];
    }
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      // The barycentric weights of the point where the axis meets the triangle's plane, times twice its area across the axis.
      const a = corners[3 + u] * corners[6 + v] - corners[3 + v] * corners[6 + u];
      const b = corners[6 + u] * corners[v] - corners[6 + v] * corners[u];
      const c = corners[u] * corners[3 + v] - corners[v] * corners[3 + u];
      const sum = a + b + c;
      if (!(Math.min(a / sum, b / sum, c / sum) > -0.01)) continue;
      hits.add((axis + 1) * Math.sign((a * corners[axis] + b * corners[3 + axis] + c * corners[6 + axis]) / sum));
    }
  }
  return [1, -1, 2, 3, -3].every((way) => hits.has(way));
}

/** After culling: whether an occluder that `isSuspect` picks surrounds the eye, and alone hides all of a light. */
export function isEnclosed(
  view: FlareView,
  { slot, firstEntry, endEntry }: ViewLight,
  isSuspect: (occluder: EntityId) => boolean,
): boolean {
  const { meshes, occluders } = view.renderList;
  for (let entry = firstEntry; entry < endEntry; entry++) {
    const mesh = meshes[entry];
    const { entity, matrix } = occluders[entry];
    if (!mesh || mesh.triangles.length > MAX_SKY_TRIANGLES * 3 || !isSuspect(entity)) continue;
    const visible = new RayGrid(4).cast(view, slot, entry, entry + 1)[CPU_RESULT.visible];
    if (visible < 0.01 && surrounds(mesh, matrix, view.camera.inverse.subarray(12))) return true;
  }
  return false;
}
