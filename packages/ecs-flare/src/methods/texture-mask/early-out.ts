import { FRUSTUM, SUN_CAMERA, toLocalFrustum } from '../../geometry/frustum.js';
import { COVER_MARGIN, COVERS } from '../../geometry/oriented-box.js';
import type { RenderList } from '../../views/render-list.js';

const frustum = /* @__PURE__ */ new Float64Array(FRUSTUM.stride);
const inverse = /* @__PURE__ */ new Float64Array(12);

/**
 * Inverts the three rows of four at `at` of `rows`, and returns false if they are singular. gl-matrix's `invert` would box its
 * numbers in a game that also calls it on other kinds of list.
 */
function invertRows(out: Float64Array, rows: Float64Array, at: number): boolean {
  for (let row = 0; row < 3; row++) {
    const u = at + ((row + 1) % 3) * 4;
    const v = at + ((row + 2) % 3) * 4;
    out[row] = rows[u + 1] * rows[v + 2] - rows[u + 2] * rows[v + 1];
    out[4 + row] = rows[u + 2] * rows[v] - rows[u] * rows[v + 2];
    out[8 + row] = rows[u] * rows[v + 1] - rows[u + 1] * rows[v];
  }
  const determinant = rows[at] * out[0] + rows[at + 1] * out[4] + rows[at + 2] * out[8];
  if (!determinant) return false;
  const scale = 1 / determinant;
  for (let to = 0; to < 12; to += 4) {
    for (let i = 0; i < 3; i++) out[to + i] *= scale;
    out[to + 3] = -(out[to] * rows[at + 3] + out[to + 1] * rows[at + 7] + out[to + 2] * rows[at + 11]);
  }
  return true;
}

/**
 * Whether an entry of the render list is sure to hide the whole light, whose `SUN_CAMERA` is at `camera`.
 * A box is convex, so when the frustum's four corner rays enter the occluder's solid box in front of the light, every ray
 * between them does too.
 */
export function isFullyOccluded(list: RenderList, entry: number, cameras: Float64Array, camera: number): boolean {
  const mesh = list.meshes[entry];
  const solid = mesh?.solid;
  const { filter, alphaMask, draw, matrix, box } = list.occluders[entry];
  if (!solid || !filter.isOpaque || alphaMask || draw) return false;
  if (filter.side && filter.side !== mesh.solidSide) return false;
  // Culling has tested the occluder's bounds, which are often the solid box itself.
  if (list.overlaps[entry] === COVERS && solid === box) return true;
  toLocalFrustum(frustum, cameras, camera, matrix);
  // The inverse takes a point from sun space to the mesh's.
  if (!invertRows(inverse, frustum, FRUSTUM.toX)) return false;
  for (let corner = 0; corner < 4; corner++) {
    const x = corner & 1 ? COVER_MARGIN : -COVER_MARGIN;
    const y = corner & 2 ? COVER_MARGIN : -COVER_MARGIN;
    let enter = -Infinity;
    let leave = Math.min(
      cameras[camera + SUN_CAMERA.distance] - cameras[camera + SUN_CAMERA.bodyDepth],
      frustum[FRUSTUM.far],
    );
    for (let axis = 0; axis < 3; axis++) {
      const across = inverse[axis * 4] * x + inverse[axis * 4 + 1] * y;
      const origin = across * frustum[FRUSTUM.width] + inverse[axis * 4 + 3];
      const step = 1 / (across * frustum[FRUSTUM.slope] + inverse[axis * 4 + 2]);
      const first = (solid[axis] - origin) * step;
      const second = (solid[axis + 3] - origin) * step;
      enter = Math.max(enter, Math.min(first, second));
      leave = Math.min(leave, Math.max(first, second));
    }
    if (!(enter > frustum[FRUSTUM.near] && enter <= leave)) return false;
  }
  return true;
}
