// A sphere is x, y, z and a radius, as `SPHERE` lays them out.
import type { FlareView, Mat4 } from 'ecs-flare';
import { determinantOf, isSingular, SPHERE } from 'ecs-flare/internal';

/** A sphere to fill in. */
export const createSphere = (): Float64Array => new Float64Array(SPHERE.stride);

/** Writes a sphere that holds `sphere` once the matrix at `at` of `m` has moved it. `out` may be `sphere`. */
export function moveSphere(out: Float64Array, sphere: ArrayLike<number>, m: Mat4, at = 0): Float64Array {
  const x = sphere[0];
  const y = sphere[1];
  const z = sphere[2];
  let xx = 0;
  let yy = 0;
  let zz = 0;
  let xy = 0;
  let xz = 0;
  let yz = 0;
  for (let i = 0; i < 3; i++) {
    const a = m[at + i];
    const b = m[at + 4 + i];
    const c = m[at + 8 + i];
    out[i] = a * x + b * y + c * z + m[at + 12 + i];
    xx += a * a;
    yy += b * b;
    zz += c * c;
    xy += a * b;
    xz += a * c;
    yz += b * c;
  }
  // The longest axis alone would be too little under a shear, as of a turned child in a stretched parent.
  const shear = Math.abs(xy) + Math.abs(xz) + Math.abs(yz);
  out[SPHERE.radius] = sphere[SPHERE.radius] * Math.sqrt(Math.max(xx, yy, zz) + shear);
  return out;
}

/** `moveSphere` for many spheres under one matrix. */
export class SphereMover {
  readonly #matrix = new Float64Array(16);
  readonly #unit = Float64Array.of(0, 0, 0, 1);
  readonly #movedUnit = createSphere();
  #stretch = 1;

  set(matrix: Mat4): this {
    this.#matrix.set(matrix);
    this.#stretch = moveSphere(this.#movedUnit, this.#unit, this.#matrix)[SPHERE.radius];
    return this;
  }

  /** Moves the sphere that starts at `at` of `spheres`, which may be `out`. */
  move(out: Float64Array, spheres: Float64Array, at = 0): Float64Array {
    const m = this.#matrix;
    const x = spheres[at];
    const y = spheres[at + 1];
    const z = spheres[at + 2];
    for (let i = 0; i < 3; i++) out[i] = m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i];
    out[SPHERE.radius] = spheres[at + SPHERE.radius] * this.#stretch;
    return out;
  }
}

/** The box around some spheres. */
export class Hull {
  readonly min = [Infinity, Infinity, Infinity];
  readonly max = [-Infinity, -Infinity, -Infinity];

  clear(): this {
    // `fill` would take longer than all the rest of a small hull.
    for (let i = 0; i < 3; i++) {
      this.min[i] = Infinity;
      this.max[i] = -Infinity;
    }
    return this;
  }

  get isEmpty(): boolean {
    return !(this.min[0] <= this.max[0]);
  }

  add(sphere: Float64Array): this {
    for (let i = 0; i < 3; i++) {
      this.min[i] = Math.min(this.min[i], sphere[i] - sphere[SPHERE.radius]);
      this.max[i] = Math.max(this.max[i], sphere[i] + sphere[SPHERE.radius]);
    }
    return this;
  }

  join({ min, max }: Hull): void {
    for (let i = 0; i < 3; i++) {
      this.min[i] = Math.min(this.min[i], min[i]);
      this.max[i] = Math.max(this.max[i], max[i]);
    }
  }

  /** Writes the sphere around the box. */
  toSphere(out: Float64Array): void {
    const { min, max } = this;
    for (let i = 0; i < 3; i++) out[i] = (min[i] + max[i]) / 2;
    out[SPHERE.radius] = Math.sqrt((max[0] - min[0]) ** 2 + (max[1] - min[1]) ** 2 + (max[2] - min[2]) ** 2) / 2;
  }
}

/** Writes the sphere around `count` vertices, whose coordinates `read` gives. */
export function fitSphere(out: Float64Array, count: number, read: (vertex: number, axis: number) => number): void {
  const hull = new Hull().clear();
  out[SPHERE.radius] = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    for (let axis = 0; axis < 3; axis++) out[axis] = read(vertex, axis);
    hull.add(out);
  }
  hull.toSphere(out);
}

/** Whether a matrix squashes space so flat that our batch cannot use it. The core reports one that is not finite. */
export const isFlat = (m: Mat4): boolean => isSingular(m, 1e-20) && Number.isFinite(determinantOf(m));

/** Whether a view's eye lies in a sphere. */
export function holdsEye(sphere: Float64Array, view: FlareView): boolean {
  const { inverse } = view.camera;
  return (
    (sphere[0] - inverse[12]) ** 2 + (sphere[1] - inverse[13]) ** 2 + (sphere[2] - inverse[14]) ** 2 <
    sphere[SPHERE.radius] ** 2
  );
}

/** A mesh is a ball, `compact` as a cube or a bulb is, `thin` as a wall or a tube is, or `flat` as a card or a sprite is. */
export type Shape = 'ball' | 'compact' | 'thin' | 'flat';

/** What a mesh is, by the least half size of its box and by how far its vertices reach from the box's centre. */
export function shapeOf(least: number, reach: number): Shape {
  if (least < reach * 1e-3) return 'flat';
  // A cube reaches 1.73 times as far as its faces, and an icosahedron 1.18 times.
  if (reach < least * 1.2) return 'ball';
  return reach < least * 3 ? 'compact' : 'thin';
}

/** A mesh's vertices in its own space: the centre and the half sizes of their box, and how far they reach from that centre. */
export interface Extent {
  /** The centre and the reach. */
  sphere: ArrayLike<number>;
  half: readonly number[];
}

/** Writes the tight sphere of a mesh in the world, and returns its shape there. */
export function placeExtent(out: Float64Array, { sphere, half }: Extent, m: Mat4): Shape {
  let least = Infinity;
  for (let at = 0; at < 12; at += 4)
    least = Math.min(least, half[at / 4] * Math.sqrt(m[at] ** 2 + m[at + 1] ** 2 + m[at + 2] ** 2));
  return shapeOf(least, moveSphere(out, sphere, m)[SPHERE.radius]);
}

/** The distance between two points, or the centres of spheres. */
export const distanceBetween = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
