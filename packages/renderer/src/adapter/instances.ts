import type { Mat4 } from 'ecs-flare';
import { determinantOf, SPHERE } from 'ecs-flare/internal';
import * as mat4 from '#mat4';
import { Signature } from '../planning/signature.js';
import type { CachedMesh } from './mesh-cache.js';
import type { OccluderEntities } from './occluder-entities.js';
import type { Candidate } from './scene-reader.js';
import { SphereTree } from './sphere-tree.js';
import { createSphere, Hull, isFlat, moveSphere, SphereMover } from './spheres.js';
import { flipSide, type Surface } from './surface.js';

/** Copies of one mesh, as an engine keeps them. */
export interface Instances {
  /** Sixteen numbers each, in the mesh's own space. */
  matrices: ArrayLike<number>;
  count: number;
  /** The mesh's own space in the world. */
  world: Mat4;
  /** Around one copy, before its matrix. */
  sphere: Float64Array;
  /** What holds the matrices, and a count of its changes. Without them, each instance is looked at in each frame. */
  owner?: object | null;
  version?: number;
}

/** What is remembered of some instances. */
interface Known {
  signature: Signature;
  searches: number;
  tree: SphereTree | null;
  /** The lights and the mesh's place at the last search, and the instances that it found. */
  setting: Signature;
  found: number[];
}

/** What a search needs of the mesh's facts. */
type Searched = Pick<Candidate<unknown>, 'reading' | 'admitsCopy'>;

/** The sphere of each instance, in its mesh's own space. */
function spheresOf({ matrices, count, sphere }: Instances): Float64Array {
  const spheres = new Float64Array(count * SPHERE.stride);
  const moved = createSphere();
  for (let i = 0; i < count; i++) spheres.set(moveSphere(moved, sphere, matrices, i * 16), i * SPHERE.stride);
  return spheres;
}

/** With more instances than this before the lights, one draw by the engine costs less than an entity for each. */
const MAX_BATCHED = 16384;

/** Instances get a tree when they are this many, and have stood still for this many searches. */
const TREE_FROM = 128;
const STILL_SEARCHES = 4;

/** The instances of one mesh that lie before a light. One of these is reused for all meshes. */
export class FoundInstances {
  /** Around them, in the world. */
  readonly hull = new Hull();
  count = 0;
  /** False if our batch cannot take them. */
  fitsBatch = true;
  readonly #indices: number[] = [];
  readonly #trees = new WeakMap<object, Map<number, Known>>();
  readonly #sphere = createSphere();
  readonly #world = new SphereMover();
  readonly #matrix = new Float64Array(16);

  #knownOf(instances: Instances): Known | null {
    const { owner, version, matrices, count, sphere } = instances;
    if (!owner || count < TREE_FROM) return null;
    // Meshes may share their matrices, but not their trees.
    const byShape = this.#trees.get(owner) ?? new Map<number, Known>();
    const shape = sphere[0] + sphere[1] * 3 + sphere[2] * 5 + sphere[3] * 7 + count;
    if (byShape.size > 16) byShape.clear();
    const known = byShape.get(shape) ?? {
      signature: new Signature(),
      searches: 0,
      tree: null,
      setting: new Signature(),
      found: [],
    };
    this.#trees.set(owner, byShape.set(shape, known));
    if (known.signature.add(version).add(matrices).add(count).addAll(sphere).changed()) {
      known.searches = 0;
      known.tree = null;
    }
    if (++known.searches === STILL_SEARCHES) known.tree = new SphereTree(spheresOf(instances));
    return known;
  }

  /** Finds those of a mesh. */
  search(instances: Instances, searched: Searched): this {
    const { broadPhase, view } = searched.reading;
    const known = this.#knownOf(instances);
    const consider = (index: number): void => this.#consider(instances, index, searched);
    const setting = known?.setting.add(view.sunCameras.computedAt).add(!searched.admitsCopy).addAll(instances.world);
    const isAsLast = !setting?.changed() && !!known && known.searches > 1;
    this.hull.clear();
    this.count = 0;
    this.fitsBatch = true;
    this.#world.set(instances.world);
    if (isAsLast) for (const index of known.found) consider(index);
    else if (known?.tree) known.tree.search(this.#world, broadPhase, consider);
    else for (let i = 0; i < instances.count; i++) consider(i);
    if (known && !isAsLast) known.found = this.#indices.slice(0, this.count);
    this.fitsBatch &&= this.count <= MAX_BATCHED;
    return this;
  }

  #consider(instances: Instances, index: number, { reading, admitsCopy }: Searched): void {
    const sphere = moveSphere(this.#sphere, instances.sphere, instances.matrices, index * 16);
    // Games hide an instance by scaling it to nothing.
    if (!sphere[3]) return;
    this.#world.move(sphere, sphere);
    if (!(admitsCopy ? admitsCopy(sphere, index) : reading.broadPhase.admits(sphere))) return;
    this.hull.add(sphere);
    this.#indices[this.count++] = index;
    if (isFlat(this.#matrixOf(instances, index))) this.fitsBatch = false;
  }

  #matrixOf({ matrices, world }: Instances, index: number): Float64Array {
    for (let k = 0; k < 16; k++) this.#matrix[k] = matrices[index * 16 + k];
    return mat4.multiply(this.#matrix, world as number[], this.#matrix) as Float64Array;
  }

  /** Adds an occluder for each to our batch. */
  addTo(sync: OccluderEntities<unknown>, instances: Instances, cached: CachedMesh, surface: Surface): void {
    const { side } = surface;
    for (let i = 0; i < Math.min(this.count, MAX_BATCHED); i++) {
      const index = this.#indices[i];
      const matrix = this.#matrixOf(instances, index);
      // An engine reverses the winding of a mesh with a negative determinant, but not of such an instance.
      surface.side = determinantOf(instances.matrices, index * 16) < 0 ? flipSide(side) : side;
      if (!isFlat(matrix)) sync.add(cached, surface, matrix);
    }
    surface.side = side;
  }
}
