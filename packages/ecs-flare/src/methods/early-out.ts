import { FRUSTUM_SIZE, SLOPE, WIDTH } from '../geometry/frustum.js';
import type { RenderList } from '../views/render-list.js';
import type { ViewLight } from '../views/view-light.js';

/** The frustum's corners are pushed out by this much, so that rounding never hides a light that shows. */
const MARGIN = 1.001;

const inverse = /* @__PURE__ */ new Float64Array(9);

/**
 * Whether an entry of the render list is sure to hide the whole light. A box is convex, so when the frustum's four
 * corner rays enter the occluder's solid box in front of the light, every ray between them does too.
 */
export function isCovered(list: RenderList, entry: number, seen: ViewLight): boolean {
  const solid = list.meshes[entry]?.solid;
  if (!solid) return false;
  const f = list.frustums;
  const at = entry * FRUSTUM_SIZE;
  // Most boxes do not even span the frustum, which is much cheaper to see.
  for (let row = at; row < at + 8; row += 4) {
    let low = f[row + 3];
    let high = low;
    let depth = f[at + 11];
    for (let axis = 0; axis < 3; axis++) {
      const a = f[row + axis] * solid[axis];
      const b = f[row + axis] * solid[axis + 3];
      low += Math.min(a, b);
      high += Math.max(a, b);
      depth += Math.min(f[at + 8 + axis] * solid[axis], f[at + 8 + axis] * solid[axis + 3]);
    }
    if (Math.min(-low, high) < f[at + WIDTH] + f[at + SLOPE] * Math.max(depth, 0)) return false;
  }
  const { opacity, alphaMask, draw } = list.occluders[entry];
  if (opacity < 1 || alphaMask || draw) return false;
  for (let row = 0; row < 3; row++) {
    const a = at + ((row + 1) % 3) * 4;
    const b = at + ((row + 2) % 3) * 4;
    inverse[row] = f[a + 1] * f[b + 2] - f[a + 2] * f[b + 1];
    inverse[3 + row] = f[a + 2] * f[b] - f[a] * f[b + 2];
    inverse[6 + row] = f[a] * f[b + 1] - f[a + 1] * f[b];
  }
  const unit = 1 / (f[at] * inverse[0] + f[at + 1] * inverse[3] + f[at + 2] * inverse[6]);
  for (let corner = 0; corner < 4; corner++) {
    const x = corner & 1 ? MARGIN : -MARGIN;
    const y = corner & 2 ? MARGIN : -MARGIN;
    let enter = -Infinity;
    let leave = seen.distance - seen.radius;
    for (let axis = 0; axis < 3; axis++) {
      const ix = inverse[axis * 3] * unit;
      const iy = inverse[axis * 3 + 1] * unit;
      const iz = inverse[axis * 3 + 2] * unit;
      const across = ix * x + iy * y;
      const origin = across * f[at + WIDTH] - ix * f[at + 3] - iy * f[at + 7] - iz * f[at + 11];
      const step = 1 / (across * f[at + SLOPE] + iz);
      const first = (solid[axis] - origin) * step;
      const second = (solid[axis + 3] - origin) * step;
      enter = Math.max(enter, Math.min(first, second));
      leave = Math.min(leave, Math.max(first, second));
    }
    if (!(enter > 0 && enter <= leave)) return false;
  }
  return true;
}
