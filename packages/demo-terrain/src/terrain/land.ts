import { noise, smoothstep } from './noise.js';

/** The land's grid is finest at the centre: a grid place t from -1 to 1 lies at WARP_SCALE·sinh(WARP·t) metres. */
export const WARP = 2.6;
export const WARP_SCALE = 640;

/** Metres from a grid place. */
export const toMetres = (t: number): number => WARP_SCALE * Math.sinh(WARP * t);

/** A grid place from metres. */
export const toGrid = (metres: number): number => Math.asinh(metres / WARP_SCALE) / WARP;

/** The height in metres. The lake is at 0, in a valley that winds away from the origin along -z. */
export function heightAt(x: number, z: number, seed: number): number {
  let u = x / 1150 + noise(x / 900, z / 900, seed + 1) * 0.45;
  let v = z / 1150 + noise(x / 900, z / 900, seed + 2) * 0.45;
  let ridges = 0;
  // Each octave is scaled by the one before, so that crests are rough and hollows smooth.
  for (let octave = 0, weight = 0.55, carried = 1; octave < 8; octave++, weight *= 0.49) {
    const crest = 1 - Math.abs(2 * noise(u, v, seed + 3 + octave) - 1);
    ridges += crest * crest * weight * carried;
    carried = Math.min(1, 0.25 + crest * crest * 1.2);
    const turned = u * 1.62 + v * 1.21;
    v = v * 1.62 - u * 1.21;
    u = turned;
  }
  const fromValley = Math.hypot(x + 170 * Math.sin(z / 420), Math.max(0, Math.abs(z + 330) - 420) * 0.62);
  const rise = smoothstep(60, 900, fromValley) * 0.55 + smoothstep(600, 3200, fromValley) * 0.6 + 0.045;
  const knoll = 52 * Math.exp(-((x - 10) ** 2 + (z - 210) ** 2) / 190 ** 2);
  return ridges * rise * 800 + noise(x / 110, z / 110, seed) * 12 - 34 + knoll;
}

/** One square of the land, as triangles. */
export interface Chunk {
  positions: Float32Array;
  indices: Uint16Array;
}

/** The land as `chunks` by `chunks` squares of `cells` by `cells` pairs of triangles. */
export function buildChunks(chunks: number, cells: number, seed: number): Chunk[] {
  const side = cells + 1;
  const indices = new Uint16Array(cells * cells * 6).map((_, i) => {
    const cell = Math.floor(i / 6);
    return cell + Math.floor(cell / cells) + [0, side, 1, 1, side, side + 1][i % 6];
  });
  return Array.from({ length: chunks * chunks }, (_, chunk) => {
    const positions = new Float32Array(side * side * 3);
    for (let i = 0; i < side * side; i++) {
      const x = toMetres((((chunk % chunks) + (i % side) / cells) / chunks) * 2 - 1);
      const z = toMetres(((Math.floor(chunk / chunks) + Math.floor(i / side) / cells) / chunks) * 2 - 1);
      positions.set([x, heightAt(x, z, seed), z], i * 3);
    }
    return { positions, indices };
  });
}

/** The angle above the horizontal, in radians, of the skyline from an eye toward a heading (0 is -z). */
export function skylineAngle(eye: ArrayLike<number>, heading: number, seed: number): number {
  let slope = 0;
  for (let away = 50; away < 4600; away += 8) {
    const height = heightAt(eye[0] + Math.sin(heading) * away, eye[2] - Math.cos(heading) * away, seed);
    slope = Math.max(slope, (height - eye[1]) / away);
  }
  return Math.atan(slope);
}
