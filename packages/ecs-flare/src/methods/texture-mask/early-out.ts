import * as mat4 from '#mat4';
import { FRUSTUM } from '../../geometry/frustum.js';
import type { RenderList } from '../../views/render-list.js';
import type { Sight } from '../../views/view-light.js';

/** The frustum's corners are pushed out by this much, so that rounding never hides a light that shows. */
const MARGIN = 1.001;

const rows = /* @__PURE__ */ new Float64Array(16).fill(1, 15);
const inverse = /* @__PURE__ */ new Float64Array(16);

/**
 * Whether an entry of the render list is sure to hide the whole light. A box is convex, so when the frustum's four
 * corner rays enter the occluder's solid box in front of the light, every ray between them does too.
 */
export function isCovered(list: RenderList, entry: number, sight: Sight): boolean {
  const solid = list.meshes[entry]?.solid;
  if (!solid) return false;
  const f = list.frustums;
  const at = entry * FRUSTUM.stride;
  // Most boxes do not even span the frustum, which is much cheaper to see.
  const toZ = at + FRUSTUM.toZ;
  for (let row = at + FRUSTUM.toX; row < toZ; row += 4) {
    let low = f[row + 3];
    let high = low;
    let depth = f[toZ + 3];
    for (let axis = 0; axis < 3; axis++) {
      const a = f[row + axis] * solid[axis];
      const b = f[row + axis] * solid[axis + 3];
      low += Math.min(a, b);
      high += Math.max(a, b);
      depth += Math.min(f[toZ + axis] * solid[axis], f[toZ + axis] * solid[axis + 3]);
    }
    if (Math.min(-low, high) < f[at + FRUSTUM.width] + f[at + FRUSTUM.slope] * Math.max(depth, 0)) return false;
  }
  const { filter, alphaMask, draw } = list.occluders[entry];
  if (!filter.isOpaque || alphaMask || draw) return false;
  if (filter.side && filter.side !== list.meshes[entry]?.solidSide) return false;
  for (let i = 0; i < 12; i++) rows[i] = f[at + FRUSTUM.toX + i];
  // Inverting commutes with transposing, so these are rows too: they take a point from sun space to the mesh's.
  if (!mat4.invert(inverse, rows)) return false;
  for (let corner = 0; corner < 4; corner++) {
    const x = (corner & 1 ? 1 : -1) * MARGIN;
    const y = (corner & 2 ? 1 : -1) * MARGIN;
    let enter = -Infinity;
    let leave = Math.min(sight.distance - sight.radius, f[at + FRUSTUM.far]);
    for (let axis = 0; axis < 3; axis++) {
      const across = inverse[axis * 4] * x + inverse[axis * 4 + 1] * y;
      const origin = across * f[at + FRUSTUM.width] + inverse[axis * 4 + 3];
      const step = 1 / (across * f[at + FRUSTUM.slope] + inverse[axis * 4 + 2]);
      const first = (solid[axis] - origin) * step;
      const second = (solid[axis + 3] - origin) * step;
      enter = Math.max(enter, Math.min(first, second));
      leave = Math.min(leave, Math.max(first, second));
    }
    if (!(enter > f[at + FRUSTUM.near] && enter <= leave)) return false;
  }
  return true;
}
