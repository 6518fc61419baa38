// Covers what glows of a surface with points, evenly by area.
import { grow } from '../data/grow.js';
import { layOut } from '../data/layout.js';
import { LitMap, MIN_LIGHT } from './lit-map.js';
import { inRanges, type Steps } from './steps.js';
import type { GlowingSurface } from './surface.js';

/** One point that glows. `level` is the brightest channel of its colour, and `area` what it stands for. */
export const SAMPLE = /* @__PURE__ */ layOut({ position: 3, normal: 3, color: 3, level: 1, area: 1, triangle: 1 });

/** The samples of one surface. */
export interface Samples {
  surface: GlowingSurface;
  records: Float32Array;
  count: number;
  /** About how far apart they lie. */
  spacing: number;
}

/** How many samples should glow: a few for each triangle, within these bounds. A map may light many lamps on few triangles. */
const MIN_SAMPLES = 1500;
const MIN_MAPPED_SAMPLES = 8000;
const MAX_SAMPLES = 24_000;

/** The most points that are tried, where a map lights little of large triangles. */
const MAX_TRIES = 600_000;

/** The steps of the R2 sequence, which spreads any number of points evenly over a square. */
const R2 = [0.7548776662466927, 0.5698402909980532];

/** The number of one corner's vertex. */
export const vertexOf = ({ indices }: GlowingSurface, triangle: number, corner: number): number =>
  indices ? indices[triangle * 3 + corner] : triangle * 3 + corner;

/** One triangle of a surface at a time. */
export class Triangle {
  /** Its first corner, and the two edges from there. */
  readonly origin = new Float64Array(3);
  readonly first = new Float64Array(3);
  readonly second = new Float64Array(3);
  /** Of unit length, on the side that shines. */
  readonly normal = new Float64Array(3);
  /** u, v of each corner. */
  readonly uvs = new Float64Array(6);

  constructor(readonly surface: GlowingSurface) {}

  /** Takes a triangle, and returns its area: 0 if it has none, or a vertex that is not finite. */
  load(triangle: number): number {
    const { surface, origin, first, second, normal } = this;
    const { positions, normals } = surface;
    const a = vertexOf(surface, triangle, 0) * 3;
    const b = vertexOf(surface, triangle, 1) * 3;
    const c = vertexOf(surface, triangle, 2) * 3;
    for (let i = 0; i < 3; i++) {
      origin[i] = positions[a + i];
      first[i] = positions[b + i] - origin[i];
      second[i] = positions[c + i] - origin[i];
    }
    const x = first[1] * second[2] - first[2] * second[1];
    const y = first[2] * second[0] - first[0] * second[2];
    const z = first[0] * second[1] - first[1] * second[0];
    const length = Math.sqrt(x * x + y * y + z * z);
    const side = normals && x * normals[a] + y * normals[a + 1] + z * normals[a + 2] < 0 ? -1 : 1;
    normal[0] = (x * side) / length;
    normal[1] = (y * side) / length;
    normal[2] = (z * side) / length;
    return length < Infinity ? length / 2 : 0;
  }

  loadUvs(triangle: number): Float64Array {
    const { surface, uvs } = this;
    for (let i = 0; i < 6; i++) uvs[i] = (surface.uvs as number[])[vertexOf(surface, triangle, i >> 1) * 2 + (i & 1)];
    return uvs;
  }

  /** The length of the longer edge from its first corner. */
  get reach(): number {
    const { first: a, second: b } = this;
    return Math.sqrt(Math.max(a[0] * a[0] + a[1] * a[1] + a[2] * a[2], b[0] * b[0] + b[1] * b[1] + b[2] * b[2]));
  }
}

/** Lists the triangles that may glow, and sums their area and about how much of that does. */
function* listLit(
  surface: GlowingSurface,
  map: LitMap | null,
): Steps<{ triangles: number[]; area: number; litArea: number }> {
  const found = { triangles: [] as number[], area: 0, litArea: 0 };
  const triangle = new Triangle(surface);
  const count = Math.floor((surface.indices?.length ?? surface.positions.length / 3) / 3);
  yield* inRanges(count, (from, to) => {
    for (let index = from; index < to; index++) {
      let litPart = 1;
      if (map) {
        const uv = triangle.loadUvs(index);
        const lowU = Math.min(uv[0], uv[2], uv[4]);
        const lowV = Math.min(uv[1], uv[3], uv[5]);
        litPart = map.litPart(lowU, lowV, Math.max(uv[0], uv[2], uv[4]), Math.max(uv[1], uv[3], uv[5]));
      }
      const area = litPart > 0 ? triangle.load(index) : 0;
      if (!area) continue;
      found.triangles.push(index);
      found.area += area;
      found.litArea += area * litPart;
    }
  });
  return found;
}

/** Spreads samples over one triangle after another. */
class Sampler {
  records = new Float32Array(SAMPLE.stride * 1024);
  count = 0;
  readonly #triangle: Triangle;
  #index = 0;
  /** The points that the triangle is still due. Its fraction goes on to the next, so that tiny triangles get their share. */
  #due = 0.5;
  #area = 0;
  #tries = 0;

  constructor(
    surface: GlowingSurface,
    readonly map: LitMap | null,
    readonly triangles: readonly number[],
    readonly spacing: number,
  ) {
    this.#triangle = new Triangle(surface);
  }

  #startTriangle(): void {
    const triangle = this.#triangle;
    const index = this.triangles[this.#index++];
    const area = triangle.load(index);
    const lengthwise = triangle.reach / this.spacing;
    // A long sliver gets more than its area asks for, or a thin tube would fall into pieces.
    const points = Math.max(area / this.spacing ** 2, lengthwise > 8 ? Math.min(lengthwise / 4, 256) : 0);
    if (this.map) triangle.loadUvs(index);
    this.#area = area / points;
    this.#due += points;
  }

  #tryPoint(): void {
    const { origin, first, second, normal, uvs } = this.#triangle;
    const at = this.count * SAMPLE.stride;
    if (at + SAMPLE.stride > this.records.length) this.records = grow(this.records, at + SAMPLE.stride);
    const { records, map } = this;
    let s = (++this.#tries * R2[0]) % 1;
    let t = (this.#tries * R2[1]) % 1;
    if (s + t > 1) {
      s = 1 - s;
      t = 1 - t;
    }
    this.#due--;
    if (map) {
      const u = uvs[0] + s * (uvs[2] - uvs[0]) + t * (uvs[4] - uvs[0]);
      const v = uvs[1] + s * (uvs[3] - uvs[1]) + t * (uvs[5] - uvs[1]);
      records[at + SAMPLE.level] = map.read(records, at + SAMPLE.color, u, v);
      if (!(records[at + SAMPLE.level] >= MIN_LIGHT)) return;
    } else records.fill(1, at + SAMPLE.color, at + SAMPLE.level + 1);
    for (let i = 0; i < 3; i++) {
      records[at + SAMPLE.position + i] = origin[i] + s * first[i] + t * second[i];
      records[at + SAMPLE.normal + i] = normal[i];
    }
    records[at + SAMPLE.area] = this.#area;
    records[at + SAMPLE.triangle] = this.triangles[this.#index - 1];
    this.count++;
  }

  /** Takes one step, and returns false once all is sampled. */
  step(): boolean {
    for (let work = 0; work < 1024; work++) {
      if (this.#due >= 1) this.#tryPoint();
      else if (this.#index < this.triangles.length) this.#startTriangle();
      else return false;
    }
    return true;
  }
}

/** Samples what glows of a surface. */
export function* sampleSurface(surface: GlowingSurface): Steps<Samples> {
  const map = surface.map ? yield* new LitMap(surface.map).count() : null;
  const { triangles, area, litArea } = yield* listLit(surface, map);
  const wanted = Math.min(Math.max(triangles.length * 2, map ? MIN_MAPPED_SAMPLES : MIN_SAMPLES), MAX_SAMPLES);
  const spacing = Math.sqrt(Math.max(litArea / wanted, area / MAX_TRIES));
  const sampler = new Sampler(surface, map, triangles, spacing);
  while (sampler.step()) yield;
  return { surface, records: sampler.records, count: sampler.count, spacing };
}
