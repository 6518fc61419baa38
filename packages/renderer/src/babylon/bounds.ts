import type { AbstractMesh, Camera, InstancedMesh, Mesh, MorphTarget } from '@babylonjs/core';
import type { FlareView } from 'ecs-flare';
import { SPHERE } from 'ecs-flare/internal';
import type { BoundsAtRest } from '../adapter/scene-reader.js';
import { createSphere, type Extent, fitSphere, Hull, moveSphere } from '../adapter/spheres.js';
import type { BufferVersions } from './buffer-versions.js';
import { readPose, verticesOf } from './geometry.js';
import { extentOf } from './glow.js';
import { thinInstancesOf } from './internals.js';

/** Babylon fits a mesh's bounds again only when it is asked to. After a change of up to this many vertices, we do. */
const MAX_REFITTED = 4096;

/** Babylon's fill modes that draw points. */
const POINT_MODES = [2, 3];

/** Whether a mesh is drawn as points, lines or splats, whose shaders size them in pixels. */
export function isSizedInPixels(mesh: AbstractMesh): boolean {
  const fillMode = mesh.material?.fillMode;
  if (fillMode && POINT_MODES.includes(fillMode)) return true;
  // This runs for each mesh in each frame, so the usual classes are spared the pattern.
  const name = mesh.getClassName();
  return name !== 'Mesh' && name !== 'InstancedMesh' && /^(GreasedLine|GaussianSplatting)/.test(name);
}

/** The mesh whose vertices Babylon draws for a mesh or an instance, at its level of detail; null for none. */
export function levelOf(shown: AbstractMesh, camera: Camera): Mesh | null {
  const source = shown.isAnInstance ? (shown as InstancedMesh).sourceMesh : (shown as Mesh);
  const { customLODSelector } = shown.getScene();
  if (!customLODSelector && !source.hasLODLevels) return source;
  const level = customLODSelector ? customLODSelector(shown, camera) : shown.getLOD(camera);
  return level?.isAnInstance ? (level as InstancedMesh).sourceMesh : (level as Mesh | null);
}

/** Finds spheres around Babylon's meshes. */
export class MeshBounds {
  readonly #refitted = new WeakMap<object, { version: number; sphere: Float64Array }>();
  readonly #reaches = new WeakMap<object, number>();
  readonly #hull = new Hull();
  readonly #bone = createSphere();

  constructor(readonly versions: BufferVersions) {}

  /** The sphere of the vertices themselves, where Babylon's own is not that. */
  #refit(mesh: Mesh, isThin: boolean): Float64Array | null {
    if (!isThin && !this.versions.hasVertexWrites) return null;
    const buffer = mesh.geometry?.getVertexBuffer('position');
    if (!buffer || !(isThin || this.versions.isWritten(buffer.getBuffer()))) return null;
    const count = Math.ceil(mesh.getTotalVertices());
    if (!isThin && count > MAX_REFITTED) return null;
    const version = this.versions.of(buffer.getBuffer());
    const known = this.#refitted.get(buffer) ?? { version: -1, sphere: createSphere() };
    const positions = known.version !== version && verticesOf(mesh, 'position', this.versions);
    if (positions) fitSphere(known.sphere, count, (vertex, axis) => positions[vertex * 3 + axis]);
    if (positions === undefined) return null;
    this.#refitted.set(buffer, Object.assign(known, { version }));
    return known.sphere;
  }

  /** The extent of a single mesh. It follows the writes to its vertices unless they are too many. */
  extentOf(shown: AbstractMesh): Extent | null {
    return extentOf(shown, shown.getTotalVertices?.() > MAX_REFITTED ? undefined : this.versions);
  }

  /** The farthest that a morph target moves a vertex. */
  #reachOf(mesh: Mesh, target: MorphTarget): number {
    const moved = target.getPositions();
    if (!moved) return 0;
    let reach = this.#reaches.get(moved);
    if (reach === undefined) {
      const rest = mesh.getVerticesData('position') ?? moved;
      reach = 0;
      for (let i = 0; i < moved.length; i += 3) {
        reach = Math.max(reach, Math.hypot(moved[i] - rest[i], moved[i + 1] - rest[i + 1], moved[i + 2] - rest[i + 2]));
      }
      this.#reaches.set(moved, reach);
    }
    return reach;
  }

  /** Writes a sphere in a mesh's own space around one copy of it, as it is posed. */
  local(sphere: Float64Array, mesh: Mesh, isThin: boolean): Float64Array {
    const refitted = this.#refit(mesh, isThin);
    if (refitted) sphere.set(refitted);
    else {
      const { center, radius } = mesh.getBoundingInfo().boundingSphere;
      sphere[0] = center.x;
      sphere[1] = center.y;
      sphere[2] = center.z;
      sphere[SPHERE.radius] = radius;
    }
    const manager = mesh.morphTargetManager;
    for (let i = 0; manager && i < manager.numTargets; i++) {
      const target = manager.getTarget(i);
      if (target.influence) sphere[SPHERE.radius] += Math.abs(target.influence) * this.#reachOf(mesh, target);
    }
    const bones = mesh.skeleton && readPose(mesh).bones;
    if (!bones) return sphere;
    // A blend of bones lies within the hull of their own results. Babylon's sphere may be of the rest pose or of another.
    const rest = this.#refit(mesh, true);
    const posed = this.#hull.clear().add(sphere);
    if (rest) sphere.set(rest.subarray(0, SPHERE.radius));
    if (rest) sphere[SPHERE.radius] = Math.max(sphere[SPHERE.radius], rest[SPHERE.radius]);
    for (let at = 0; at < bones.length; at += 16) posed.add(moveSphere(this.#bone, sphere, bones, at));
    posed.toSphere(sphere);
    return sphere;
  }

  /** `SceneReader.boundAtRest` for a node of Babylon.js. */
  atRest(sphere: Float64Array, shown: AbstractMesh): BoundsAtRest {
    if (!shown.getBoundingInfo) return 'none';
    const mesh = shown.isAnInstance ? (shown as InstancedMesh).sourceMesh : (shown as Mesh);
    const isPlain =
      shown.subMeshes && !(shown.alwaysSelectAsActiveMesh || thinInstancesOf(mesh) || isSizedInPixels(mesh));
    if (!isPlain || mesh.skeleton || mesh.morphTargetManager || shown.billboardMode || shown.infiniteDistance)
      return 'varying';
    moveSphere(sphere, this.local(sphere, mesh, false), shown.computeWorldMatrix(true).m);
    return 'fixed';
  }

  /** Writes a sphere in the world around what a ray may hit of a mesh, shown or not, or returns false if it has no faces. */
  forRays(sphere: Float64Array, shown: AbstractMesh): boolean {
    if (!shown.subMeshes) return false;
    const mesh = shown.isAnInstance ? (shown as InstancedMesh).sourceMesh : (shown as Mesh);
    if (thinInstancesOf(mesh)) sphere.fill(0)[SPHERE.radius] = Infinity;
    else moveSphere(sphere, this.local(sphere, mesh, false), shown.getWorldMatrix().m);
    return true;
  }

  /** Writes a sphere in the world around what a mesh or an instance draws, or returns false if it draws nothing. */
  world(sphere: Float64Array, shown: AbstractMesh, view: FlareView): boolean {
    if (!shown.subMeshes || !shown.isVisible || !(shown.layerMask & view.layers) || shown.isBlocked) return false;
    if (!(shown.visibility > 0) || shown.scaling.hasAZeroComponent) return false;
    const mesh = shown.isAnInstance ? (shown as InstancedMesh).sourceMesh : (shown as Mesh);
    if (shown.alwaysSelectAsActiveMesh || thinInstancesOf(mesh)) {
      sphere.fill(0)[SPHERE.radius] = Infinity;
      return true;
    }
    moveSphere(sphere, this.local(sphere, mesh, false), shown.getWorldMatrix().m);
    if (!isSizedInPixels(mesh)) return true;
    const { inverse, projection: p } = view.camera;
    const distance = Math.hypot(sphere[0] - inverse[12], sphere[1] - inverse[13], sphere[2] - inverse[14]);
    const pixels = Math.max(mesh.material?.pointSize ?? 0, 128);
    sphere[SPHERE.radius] +=
      (pixels * 2 * (p[11] ? distance + sphere[SPHERE.radius] : 1)) / (view.frame.viewport[3] * Math.abs(p[5]));
    return true;
  }
}
