import { type BroadPhase, SPHERE } from 'ecs-flare/internal';
import { mortonOrder } from './morton-order.js';
import { createSphere, Hull, type SphereMover } from './spheres.js';

/** The children of a node. */
const FAN = 8;

const sphere = /* @__PURE__ */ createSphere();

/** The box around each `FAN` of some things, which `addTo` puts into a box. */
function group(count: number, addTo: (hull: Hull, index: number) => void): Hull[] {
  return Array.from({ length: Math.ceil(count / FAN) }, (_, node) => {
    const hull = new Hull().clear();
    for (let i = node * FAN; i < Math.min((node + 1) * FAN, count); i++) addTo(hull, i);
    return hull;
  });
}

/** An empty box gives NaN, which no light admits. */
function toSpheres(hulls: Hull[]): Float64Array {
  const spheres = new Float64Array(hulls.length * SPHERE.stride).fill(NaN);
  hulls.forEach((hull, i) => {
    if (!hull.isEmpty) hull.toSphere(spheres.subarray(i * SPHERE.stride));
  });
  return spheres;
}

/** Spheres within spheres around things that stand still: instances in their mesh's own space, or meshes in the world. */
export class SphereTree {
  readonly #order: Uint32Array;
  /** From the groups of things up to the one sphere around all. */
  readonly #levels: Float64Array[];

  /** `own` has the sphere of each thing. */
  constructor(own: Float64Array) {
    const count = own.length / SPHERE.stride;
    this.#order = mortonOrder(own, SPHERE.stride);
    let hulls = group(count, (hull, i) => {
      for (let k = 0; k < SPHERE.stride; k++) sphere[k] = own[this.#order[i] * SPHERE.stride + k];
      if (sphere[SPHERE.radius] && Number.isFinite(sphere[0] + sphere[1] + sphere[2])) hull.add(sphere);
    });
    this.#levels = [toSpheres(hulls)];
    // Spheres around spheres would grow looser at each level.
    while (hulls.length > 1) {
      const below = hulls;
      hulls = group(below.length, (hull, i) => hull.join(below[i]));
      this.#levels.push(toSpheres(hulls));
    }
  }

  /** Visits the things whose groups may lie before a light. `world` takes their space to the world. */
  search(
    world: SphereMover,
    broadPhase: BroadPhase,
    visit: (index: number) => void,
    level = this.#levels.length - 1,
    node = 0,
  ): void {
    if (!broadPhase.admits(world.move(sphere, this.#levels[level], node * SPHERE.stride))) return;
    const end = Math.min((node + 1) * FAN, level ? this.#levels[level - 1].length / SPHERE.stride : this.#order.length);
    for (let child = node * FAN; child < end; child++) {
      if (level) this.search(world, broadPhase, visit, level - 1, child);
      else visit(this.#order[child]);
    }
  }
}
