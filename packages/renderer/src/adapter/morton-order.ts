/** Bits for each axis, and so for each pass of the sort. */
const BITS = 10;
const CELLS = 1 << BITS;

/** Each number of `BITS` bits, with two zeros between its bits. */
const SPREAD = /* @__PURE__ */ new Uint32Array(CELLS).map((_, cell) => {
  let spread = 0;
  for (let bit = 0; bit < BITS; bit++) spread |= ((cell >> bit) & 1) << (bit * 3);
  return spread;
});

function codesOf(points: Float32Array | Float64Array, stride: number): Uint32Array {
  const least = [Infinity, Infinity, Infinity];
  let extent = 0;
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < points.length; at += stride) {
      if (points[at] < low) low = points[at];
      if (points[at] > high) high = points[at];
    }
    least[axis] = low;
    extent = Math.max(extent, high - low);
  }
  const scale = (CELLS - 1) / extent;
  const [x, y, z] = least;
  const codes = new Uint32Array(points.length / stride);
  for (let i = 0, at = 0; i < codes.length; i++, at += stride) {
    codes[i] =
      SPREAD[((points[at] - x) * scale) | 0] |
      (SPREAD[((points[at + 1] - y) * scale) | 0] << 1) |
      (SPREAD[((points[at + 2] - z) * scale) | 0] << 2);
  }
  return codes;
}

/**
 * The numbers of some points, whose x, y, z start each `stride` numbers, along a Z-shaped curve through space. Its runs
 * are a little less compact than those of a sort by halves, but it takes linear time.
 */
export function mortonOrder(points: Float32Array | Float64Array, stride: number): Uint32Array {
  const codes = codesOf(points, stride);
  let [order, next] = [new Uint32Array(codes.length), new Uint32Array(codes.length)];
  for (let i = 0; i < order.length; i++) order[i] = i;
  for (let shift = 0; shift < BITS * 3; shift += BITS) {
    const starts = new Uint32Array(CELLS + 1);
    for (let i = 0; i < codes.length; i++) starts[((codes[i] >> shift) & (CELLS - 1)) + 1]++;
    for (let cell = 1; cell < CELLS; cell++) starts[cell] += starts[cell - 1];
    for (let i = 0; i < order.length; i++) next[starts[(codes[order[i]] >> shift) & (CELLS - 1)]++] = order[i];
    [order, next] = [next, order];
  }
  return order;
}

/** A mesh's indices, with the triangles that lie close together next to one another. */
export function sortTriangles(positions: ArrayLike<number>, indices: ArrayLike<number>): Uint32Array {
  const centres = new Float32Array(indices.length);
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i] * 3;
    const b = indices[i + 1] * 3;
    const c = indices[i + 2] * 3;
    for (let axis = 0; axis < 3; axis++)
      centres[i + axis] = positions[a + axis] + positions[b + axis] + positions[c + axis];
  }
  const order = mortonOrder(centres, 3);
  const sorted = new Uint32Array(indices.length);
  for (let i = 0; i < order.length; i++) {
    for (let corner = 0; corner < 3; corner++) sorted[i * 3 + corner] = indices[order[i] * 3 + corner];
  }
  return sorted;
}
