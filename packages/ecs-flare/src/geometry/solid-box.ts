import type { Mesh } from './mesh.js';

/** Whether a small mesh is exactly its bounding box, or a rectangle: each face of the box is tiled by two triangles. */
export function fillsItsBox({ indices, box, data }: Mesh): boolean {
  if (!indices.length || indices.length > 36) return false;
  // A corner is a number from 0 to 7, one bit an axis. A triangle on three corners is a set of them.
  const triangles = new Set<number>();
  for (let first = 0; first < indices.length; first += 3) {
    let corners = 0;
    for (let i = first; i < first + 3; i++) {
      let corner = 0;
      for (let axis = 0; axis < 3; axis++) {
        const value = data.positions[indices[i] * 3 + axis];
        if (value === box[axis]) continue;
        if (value !== box[axis + 3]) return false;
        corner |= 1 << axis;
      }
      corners |= 1 << corner;
    }
    triangles.add(corners);
  }
  const isTiled = (axis: number, side: number): boolean => {
    const base = side << axis;
    const u = 1 << ((axis + 1) % 3);
    const v = 1 << ((axis + 2) % 3);
    const [a, b, c, d] = [0, u, u + v, v].map((step) => 1 << (base + step));
    return (
      (triangles.has(a | b | c) && triangles.has(a | c | d)) || (triangles.has(a | b | d) && triangles.has(b | c | d))
    );
  };
  const flat = [0, 1, 2].findIndex((axis) => box[axis] === box[axis + 3]);
  return flat < 0 ? [0, 1, 2].every((axis) => isTiled(axis, 0) && isTiled(axis, 1)) : isTiled(flat, 0);
}
