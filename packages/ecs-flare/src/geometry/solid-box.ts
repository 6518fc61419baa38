import { determinantOf } from './determinant.js';

/** Whether a small mesh is exactly its bounding box, or a rectangle: each face of the box is tiled by two triangles. */
export function fillsItsBox(positions: Float32Array, indices: Uint32Array, box: Float64Array): boolean {
  if (indices.length > 36) return false;
  // A corner is a number from 0 to 7, one bit an axis. A vertex that is on none gives NaN.
  const corners = Array.from(indices, (vertex) =>
    [0, 1, 2].reduce((corner, axis) => {
      const value = positions[vertex * 3 + axis];
      return corner + (value === box[axis] ? 0 : value === box[axis + 3] ? 1 << axis : NaN);
    }, 0),
  );
  const halves = new Set<number>();
  const faces = new Set<number>();
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = corners.slice(i);
    const spanned = (a ^ b) | (a ^ c);
    // Three corners that span two axes are half of a face. The other half lacks the corner opposite to the missing one.
    if (!(a + b + c > 0 && a !== b && b !== c && a !== c && spanned < 7)) continue;
    const half = spanned * 8 + (a ^ b ^ c);
    if (halves.add(half).has(half ^ spanned)) faces.add(half | spanned);
  }
  return faces.size === (box[0] < box[3] && box[1] < box[4] && box[2] < box[5] ? 6 : 1);
}

/** 1 if each triangle's front faces away from the middle of the box, -1 if each one's back does, and else 0. */
export function facingOf(positions: Float32Array, indices: Uint32Array, box: Float64Array): number {
  const signs = new Set<number>();
  for (let i = 0; i < indices.length; i += 3) {
    const rows = [0, 1, 2].flatMap((corner) =>
      [0, 1, 2, 0].map((axis) => positions[indices[i + corner] * 3 + axis] - (box[axis] + box[axis + 3]) / 2),
    );
    signs.add(Math.sign(determinantOf(rows)));
  }
  return signs.size === 1 ? [...signs][0] | 0 : 0;
}
