import type { Mat4 } from 'ecs-flare';
import type { CachedMesh } from './mesh-cache.js';
import type { Rule } from './rule.js';
import type { Candidate } from './scene-reader.js';
import { holdsEye, isFlat } from './spheres.js';
import { copySurface, createSurface, type Surface } from './surface.js';

/** What a plain mesh gave our batch in some walk. */
interface Twin {
  walk: number;
  material: object;
  rule: Rule;
  cached: CachedMesh;
  readonly surface: Surface;
}

/**
 * Scenes repeat their props. Once a walk has found one mesh to be plain, the others of its vertices, material and rule need no
 * reading of their own. `owner` is whatever has those vertices.
 */
export class PlainTwins {
  readonly #byOwner = new WeakMap<object, Twin>();

  /** Notes a mesh that went to our batch whole. */
  note(
    owner: object,
    material: object,
    { rule, reading }: Candidate<unknown>,
    cached: CachedMesh,
    surface: Surface,
  ): void {
    const twin = this.#byOwner.get(owner) ?? { walk: -1, material, rule, cached, surface: createSurface() };
    if (twin.walk < 0) this.#byOwner.set(owner, twin);
    twin.walk = reading.walk;
    twin.material = material;
    twin.rule = rule;
    twin.cached = cached;
    copySurface(twin.surface, surface);
  }

  /** Adds a mesh to our batch as its twin was, and returns whether it has one. One around the eye has none: it may be a sky. */
  repeat(owner: object, material: object, candidate: Candidate<unknown>, matrix: Mat4, layers: number): boolean {
    const { rule, reading, sphere, entities } = candidate;
    const twin = this.#byOwner.get(owner);
    if (twin?.walk !== reading.walk || twin.material !== material || twin.rule !== rule) return false;
    if (holdsEye(sphere, reading.view) || isFlat(matrix)) return false;
    twin.surface.layers = layers;
    entities.add(twin.cached, twin.surface, matrix);
    return true;
  }
}
