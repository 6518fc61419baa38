/** A number from 0 up to 1 for a point of the integer grid. */
export function hash(x: number, y: number, seed = 0): number {
  let bits = Math.imul(x, 374761393) + Math.imul(y, 668265263) + Math.imul(seed, 1442695041);
  bits = Math.imul(bits ^ (bits >>> 13), 1274126177);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Smooth noise from 0 to 1 that repeats after `period`, a power of two. */
export function noise(x: number, y: number, seed: number, period = 65536): number {
  const left = Math.floor(x);
  const bottom = Math.floor(y);
  const u = (x - left) ** 2 * (3 - 2 * (x - left));
  const v = (y - bottom) ** 2 * (3 - 2 * (y - bottom));
  const wrap = period - 1;
  const a = hash(left & wrap, bottom & wrap, seed);
  const b = hash((left + 1) & wrap, bottom & wrap, seed);
  const c = hash(left & wrap, (bottom + 1) & wrap, seed);
  const d = hash((left + 1) & wrap, (bottom + 1) & wrap, seed);
  return a + (b - a) * u + (c - a) * v + (a - b - c + d) * u * v;
}

/** A square of fractal noise that tiles, one byte a texel. `shape` maps each value, from 0 to 1. */
export function tilingNoise(size: number, cells: number, seed: number, shape: (value: number) => number): Uint8Array {
  return new Uint8Array(size * size).map((_, i) => {
    let sum = 0;
    for (let period = cells, weight = 0.45; period <= size / 2; period *= 2, weight *= 0.55) {
      sum +=
        weight * noise(((i % size) / size) * period, (Math.floor(i / size) / size) * period, seed + period, period);
    }
    return 255 * Math.max(0, Math.min(1, shape(sum)));
  });
}

/** Rises smoothly from 0 at `from` to 1 at `to`. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = Math.max(0, Math.min(1, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}
