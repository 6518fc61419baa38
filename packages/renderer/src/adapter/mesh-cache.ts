import { type Bounds, createMesh, type Flares, freeMesh, type Mesh, updateMesh } from 'ecs-flare';
import { Signature } from '../planning/signature.js';
import { Deformer, type Pose, type Rig } from './deformer.js';
import { sortTriangles } from './morton-order.js';

/** An engine's geometry as plain lists. */
export interface Geometry {
  positions: ArrayLike<number>;
  indices: ArrayLike<number>;
  uvs?: ArrayLike<number>;
  rig?: Rig;
}

/** A mesh of more triangles than this is sorted here. */
const SORTED_FROM = 256;

/** The engine draws a mesh of more triangles than this, which not every GPU could hold in our batch. */
export const MAX_BATCHED_TRIANGLES = 600_000;

/** Vertices that have changed count as changing for this many frames. */
const SETTLE_FRAMES = 120;

/** Tells still vertices, which are worth copying, from those that keep changing. */
class History {
  /** The adapter adds here whatever tells it that the vertices have changed. */
  readonly signature = new Signature();
  seenAt = -1;
  #changedAt = -Infinity;
  /** The device's epoch when they were last seen. An engine makes all its buffers anew after a loss, and that is no edit. */
  #epoch: number | undefined;

  constructor(readonly flares: Flares) {}

  isStill(hasChanged: boolean): boolean {
    const { frameNumber } = this.flares.clock;
    const epoch = this.flares.device?.epoch;
    if (hasChanged && this.seenAt >= 0 && epoch === this.#epoch) this.#changedAt = frameNumber;
    this.#epoch = epoch;
    this.seenAt = frameNumber;
    return frameNumber - this.#changedAt > SETTLE_FRAMES;
  }
}

/** Our copy of some triangles of an engine's geometry. */
export class CachedMesh {
  /** The adapter adds here whatever tells it that the geometry has changed. */
  readonly signature = new Signature();
  readonly history: History;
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
    this.history = new History(flares);
  }

  /** Whether it has yet to be checked in this frame. It counts as used either way. */
  isFirstUse(): boolean {
    const isFirst = this.usedAt !== this.#flares.clock.frameNumber;
    this.usedAt = this.#flares.clock.frameNumber;
    return isFirst;
  }

  /** Takes new geometry. It throws if that is malformed, and there is then no mesh until it changes again. */
  load(read: () => Geometry): void {
    const old = this.mesh;
    this.mesh = this.bounds = this.refresh = null;
    try {
      const { rig, ...geometry } = read();
      // The core's own sort would cost a frame's time on a large mesh.
      const isLarge = geometry.indices.length > SORTED_FROM * 3;
      if (isLarge) geometry.indices = sortTriangles(geometry.positions, geometry.indices);
      const keepsLayout = old && !!old.data.uvs === !!geometry.uvs;
      if (keepsLayout) updateMesh(this.#flares, old, geometry);
      this.mesh = keepsLayout ? old : createMesh(this.#flares, geometry);
      this.mesh.data.isSorted = isLarge;
      this.#deformer = rig ? new Deformer(geometry.positions, rig) : null;
    } finally {
      if (old && old !== this.mesh) this.#retired.push(old);
    }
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
  /** Replaced meshes, which occluders that are turned off may still hold. */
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
      for (const [part, { usedAt, history, mesh }] of parts) {
        if (Math.max(usedAt, history.seenAt) >= before) continue;
        if (mesh) this.#retired.push(mesh);
        parts.delete(part);
      }
      if (!parts.size) this.#entries.delete(owner);
    }
    for (const mesh of this.#retired.splice(0)) {
      if (mesh.users.size) this.#retired.push(mesh);
      else freeMesh(this.#flares, mesh);
    }
  }
}
