import { type Bounds, createMesh, type Flares, freeMesh, type Mesh, updateMesh } from 'ecs-flare';
import { Deformer, type Pose, type Rig } from './deformer.js';
import { Signature } from './signature.js';

/** An engine's geometry as plain lists. */
export interface Geometry {
  positions: ArrayLike<number>;
  indices: ArrayLike<number>;
  uvs?: ArrayLike<number>;
  rig?: Rig;
}

/** Our copy of some triangles of an engine's geometry. */
export class CachedMesh {
  /** The adapter adds here whatever tells it that the geometry has changed. */
  readonly signature = new Signature();
  /** Null if the geometry cannot be used. */
  mesh: Mesh | null = null;
  /** For a skinned or morphed mesh: what its occluder needs. */
  bounds: Bounds | null = null;
  refresh: (() => void) | null = null;
  usedAt = -1;
  readonly #flares: Flares;
  readonly #retired: Mesh[];
  readonly #poseSignature = new Signature();
  #deformer: Deformer | null = null;

  constructor(flares: Flares, retired: Mesh[]) {
    this.#flares = flares;
    this.#retired = retired;
  }

  /** Takes new geometry. It throws if that is malformed, and the mesh is then left out. */
  load({ rig, ...geometry }: Geometry): void {
    const old = this.mesh;
    const keepsLayout = old && !!old.data.uvs === !!geometry.uvs;
    this.mesh = this.bounds = this.refresh = null;
    try {
      // Equal indices keep the mesh's tree, so cloth and water only refit it.
      const { indices, ...vertices } = geometry;
      const same =
        old?.data.indices.length === indices.length && old.data.indices.every((index, i) => index === indices[i]);
      if (keepsLayout)
        updateMesh(
          this.#flares,
          old,
          same && old.data.positions.length === vertices.positions.length ? vertices : geometry,
        );
      this.mesh = keepsLayout ? old : createMesh(this.#flares, geometry);
    } finally {
      if (old && old !== this.mesh) this.#retired.push(old);
    }
    this.#deformer = rig ? new Deformer(geometry.positions, rig) : null;
    this.#poseSignature.changed();
  }

  /** Follows a new pose. `pose` must keep its values until the frame is measured. */
  setPose(pose: Pose): void {
    const { mesh } = this;
    const deformer = this.#deformer;
    if (!mesh || !deformer || !this.#poseSignature.addAll(pose.morphWeights).addAll(pose.bones).changed()) return;
    let stale = true;
    this.bounds = deformer.bounds(pose);
    this.refresh = (): void => {
      if (stale) updateMesh(this.#flares, mesh, { positions: deformer.pose(pose) });
      stale = false;
    };
  }
}

/** Meshes by the engine's object that they came from, and by a number that tells its parts apart. */
export class MeshCache {
  readonly #entries = new Map<object, Map<number, CachedMesh>>();
  /** Replaced meshes, which their occluders may still hold until the frame's sweep. */
  readonly #retired: Mesh[] = [];
  readonly #flares: Flares;

  constructor(flares: Flares) {
    this.#flares = flares;
  }

  /** The entry of a part, which is empty at first. */
  get(owner: object, part: number): CachedMesh {
    let parts = this.#entries.get(owner);
    if (!parts) {
      parts = new Map();
      this.#entries.set(owner, parts);
    }
    let entry = parts.get(part);
    if (!entry) {
      entry = new CachedMesh(this.#flares, this.#retired);
      parts.set(part, entry);
    }
    return entry;
  }

  /** Frees the meshes that were replaced, or last used before a frame. */
  evict(before: number): void {
    for (const [owner, parts] of this.#entries) {
      for (const [part, { usedAt, mesh }] of parts) {
        if (usedAt >= before) continue;
        if (mesh) this.#retired.push(mesh);
        parts.delete(part);
      }
      if (!parts.size) this.#entries.delete(owner);
    }
    for (const mesh of this.#retired.splice(0)) freeMesh(this.#flares, mesh);
  }
}
