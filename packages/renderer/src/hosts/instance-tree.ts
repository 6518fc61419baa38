import type { Mat4 } from 'ecs-flare';
import { type Sieve, SPHERE } from 'ecs-flare/internal';
import { mortonOrder } from './morton-order.js';
import { createSphere, Hull, moveSphere } from './spheres.js';

/** The children of a node. */
const FAN = 8;

const sphere = /* @__PURE__ */ createSphere();

function readSphere(spheres: Float64Array, index: number): Float64Array {
  for (let i = 0; i < SPHERE.stride; i++) sphere[i] = spheres[index * SPHERE.stride + i];
  return sphere;
}

/** A sphere around each `FAN` of some spheres. Its radius is NaN if none of them has a size and a place. */
function group(count: number, sphereOf: (index: number) => Float64Array): Float64Array {
  const groups = new Float64Array(Math.ceil(count / FAN) * SPHERE.stride);
  const hull = new Hull();
  for (let first = 0; first < count; first += FAN) {
    hull.clear();
    for (let i = first; i < Math.min(first + FAN, count); i++) {
      const member = sphereOf(i);
      if (member[SPHERE.radius] && Number.isFinite(member[0] + member[1] + member[2])) hull.add(member);
    }
    if (hull.isEmpty) sphere.fill(Number.NaN);
    else hull.toSphere(sphere);
    groups.set(sphere, (first / FAN) * SPHERE.stride);
  }
  return groups;
}

/** Spheres within spheres around instances that stand still, in their mesh's own space. */
export class InstanceTree {
  readonly #order: Uint32Array;
  /** From the groups of instances up to the one sphere around all. */
  readonly #levels: Float64Array[];

  /** `one` is the sphere around a copy, before its matrix. */
  constructor(matrices: ArrayLike<number>, count: number, one: Float64Array) {
    const own = new Float64Array(count * SPHERE.stride);
    for (let i = 0; i < count; i++) own.set(moveSphere(sphere, one, matrices, i * 16), i * SPHERE.stride);
    this.#order = mortonOrder(own, SPHERE.stride);
    let level = group(count, (i) => readSphere(own, this.#order[i]));
    this.#levels = [level];
    while (level.length > SPHERE.stride) {
      const below = level;
      level = group(below.length / SPHERE.stride, (i) => readSphere(below, i));
      this.#levels.push(level);
    }
  }

  /** Visits the instances whose groups may lie before a light. */
  search(
    world: Mat4,
    sieve: Sieve,
    visit: (instance: number) => void,
    level = this.#levels.length - 1,
    node = 0,
  ): void {
    if (!sieve.admits(moveSphere(sphere, readSphere(this.#levels[level], node), world))) return;
    const end = Math.min((node + 1) * FAN, level ? this.#levels[level - 1].length / SPHERE.stride : this.#order.length);
    for (let child = node * FAN; child < end; child++) {
      if (level) this.search(world, sieve, visit, level - 1, child);
      else visit(this.#order[child]);
    }
  }
}
