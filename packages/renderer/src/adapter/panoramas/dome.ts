// A sun on a dome or a grounded sky box has a place, so its direction depends on where the eye is.
import type { Mat4, PanoramaSun } from 'ecs-flare';
import { SPHERE } from 'ecs-flare/internal';
import { isSkyShaped, shellAroundEye } from '../sky-shape.js';
import type { Extent } from '../spheres.js';

/** The triangles of a mesh. The functions give one coordinate of a vertex. */
export interface UvMesh {
  vertexCount: number;
  indices: ArrayLike<number> | null;
  uvOf(vertex: number, axis: number): number;
  positionOf(vertex: number, axis: number): number;
}

/** How a texture scales and then shifts a mesh's uvs. */
export interface UvTransform {
  uScale: number;
  vScale: number;
  uOffset: number;
  vOffset: number;
  repeatsInU: boolean;
}

/** What a dome shows of a texture. */
export interface TextureWindow {
  /** As in `PanoramaRead`. */
  region: number[];
  /** How far that region is then turned around the dome's axis, in whole turns. */
  turn: number;
}

/** A sphere's uvs overshoot at its poles, and have gaps there, by less than this. */
const UV_SLACK = 0.07;

/** Whether a mesh is a ball, a dome or a ball with a flat floor, with no corners. */
export const isRound = ({ sphere, half }: Extent): boolean =>
  sphere[SPHERE.radius] < Math.max(...half) * 1.2 && Math.min(...half) > Math.max(...half) * 0.3;

/** Whether an opaque, unlit mesh is a round sky around the eye. One that writes no depth is that wherever the eye is in it. */
export function isDome(extent: Extent | null, world: Mat4, eyeMatrix: Mat4, writesDepth: boolean): boolean {
  const shell = extent && isRound(extent) && shellAroundEye(extent, world, eyeMatrix);
  return !!shell && (!writesDepth || isSkyShaped(shell, true, true));
}

/** Turns a point in a mesh's own space into the direction to it from the eye. */
export function aimAtPoint(out: number[], [x, y, z]: readonly number[], world: Mat4, eyeMatrix: Mat4): void {
  for (let i = 0; i < 3; i++)
    out[i] = world[i] * x + world[4 + i] * y + world[8 + i] * z + world[12 + i] - eyeMatrix[12 + i];
  const length = Math.hypot(...out);
  for (let i = 0; i < 3; i++) out[i] /= length;
}

/** A mesh whose uvs lay an equirectangular image on it, either way round and either way up. */
export class Dome {
  /** The least u and v of its vertices, and how far they run. A stereo image has half for each eye. */
  readonly #bounds: number[];
  #sun: PanoramaSun | null = null;
  #turn = 0;
  #place = [0, 0, 0];

  constructor(readonly mesh: UvMesh) {
    const [u, v] = [0, 1].map((axis) => {
      let [least, most] = [Infinity, -Infinity];
      for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
        const value = mesh.uvOf(vertex, axis);
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      return [least, most].map((end) =>
        Math.abs(end - Math.round(end * 2) / 2) < UV_SLACK ? Math.round(end * 2) / 2 : end,
      );
    });
    this.#bounds = [u[0], v[0], u[1] - u[0], v[1] - v[0]];
  }

  /** What it shows of a texture. */
  windowOn({ uScale, vScale, uOffset, vOffset, repeatsInU }: UvTransform): TextureWindow {
    const [u, v, uSpan, vSpan] = this.#bounds;
    // A shift of an image that goes all the way round only turns it, which needs no new search.
    const turns = repeatsInU && Math.abs(uSpan * uScale) === 1;
    return {
      region: [u * uScale + (turns ? 0 : uOffset), v * vScale + vOffset, uSpan * uScale, vSpan * vScale],
      turn: turns ? uOffset * uSpan * uScale : 0,
    };
  }

  /** Where it shows a sun that was found in a window's region, in its own space. */
  placeOf(sun: PanoramaSun, { turn }: TextureWindow): number[] {
    if (sun === this.#sun && turn === this.#turn) return this.#place;
    const [x, y, z] = sun.toLight;
    const [u, v, uSpan, vSpan] = this.#bounds;
    const around = 0.5 + Math.atan2(z, x) / (2 * Math.PI) - turn;
    this.#sun = sun;
    this.#turn = turn;
    this.#place = this.#pointAt(u + uSpan * (around - Math.floor(around)), v + (vSpan * Math.acos(y)) / Math.PI);
    return this.#place;
  }

  /** The point with some uv, on the triangle that holds it or else comes nearest to that. */
  #pointAt(u: number, v: number): number[] {
    const { indices, vertexCount, uvOf, positionOf } = this.mesh;
    let best = { inside: -Infinity, corners: [0, 0, 0], weights: [1, 0, 0] };
    for (let at = 0; at + 2 < (indices?.length ?? vertexCount) && best.inside < 0; at += 3) {
      const a = indices?.[at] ?? at;
      const b = indices?.[at + 1] ?? at + 1;
      const c = indices?.[at + 2] ?? at + 2;
      const [au, av] = [uvOf(a, 0) - u, uvOf(a, 1) - v];
      const [bu, bv] = [uvOf(b, 0) - u, uvOf(b, 1) - v];
      const [cu, cv] = [uvOf(c, 0) - u, uvOf(c, 1) - v];
      const [ofA, ofB, ofC] = [bu * cv - bv * cu, cu * av - cv * au, au * bv - av * bu];
      const area = ofA + ofB + ofC;
      const inside = Math.min(ofA / area, ofB / area, ofC / area);
      if (area && inside > best.inside)
        best = { inside, corners: [a, b, c], weights: [ofA / area, ofB / area, ofC / area] };
    }
    return [0, 1, 2].map((axis) =>
      best.corners.reduce((sum, vertex, i) => sum + positionOf(vertex, axis) * best.weights[i], 0),
    );
  }
}
