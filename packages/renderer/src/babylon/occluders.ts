import type { AbstractMesh, Geometry, InstancedMesh, Mesh, Node, SubMesh } from '@babylonjs/core';
import { mat4 } from 'gl-matrix';
import { hook } from '../hosts/hook.js';
import type { Host } from '../hosts/host.js';
import type { CachedMesh } from '../hosts/mesh-cache.js';
import { createSurface, type OccluderSync } from '../hosts/occluder-sync.js';
import { hasUvs, isDeformed, readGeometry, readPose, signGeometry } from './geometry.js';
import { alphaSourceOf, alphaTextureOf, readMaterial } from './material.js';

/** Whether a node is a mesh or an instance that Babylon draws. A sky box at infinite distance hides nothing. */
export function isDrawnMesh(node: Node): boolean {
  const mesh = node as AbstractMesh;
  return !!mesh.subMeshes && mesh.isVisible && !mesh.isBlocked && !mesh.infiniteDistance;
}

/** Returns the function that turns one of Babylon's meshes into occluders. */
export function createOccluderReader<Camera extends object>(
  host: Host<Node, Camera>,
): (node: Node, sync: OccluderSync) => void {
  const scene = host.sync;
  const surface = createSurface();
  const matrix = new Float64Array(16);
  const updates = new WeakMap<Geometry, { count: number }>();

  /** Babylon has a callback for a changed buffer, but no count of changes. */
  function updatesOf(geometry: Geometry): number {
    const known = updates.get(geometry);
    if (known) return known.count;
    const counter = { count: 0 };
    updates.set(geometry, counter);
    hook(geometry, 'onGeometryUpdated', () => counter.count++);
    return 0;
  }

  /** Fills `surface`, and returns the mesh of one submesh, or null if that stops no light. */
  function readPart(
    shown: AbstractMesh,
    mesh: Mesh,
    geometry: Geometry,
    part: SubMesh,
    index: number,
  ): CachedMesh | null {
    const material = mesh.material && part.getMaterial();
    if (!readMaterial(material, mesh, surface)) return null;
    const wanted = alphaTextureOf(material, mesh);
    const texture = wanted && hasUvs(mesh, wanted) ? wanted : null;
    const source = texture && alphaSourceOf(texture, host.core.clock.frameNumber);
    surface.alphaMask = texture && source && scene.masks.get(texture, source);
    surface.layers = shown.layerMask;
    // A solid card would flash the flare off while its leaves load.
    if (texture && !surface.alphaMask) return null;
    const deformed = isDeformed(mesh);
    const owner = deformed || mesh.subMeshes.length > 1 ? mesh : geometry;
    const cached = scene.meshes.get(owner, index + (texture ? (texture.uniqueId + 1) * 65536 : 0));
    if (!scene.isFirstUse(cached)) return cached;
    if (signGeometry(cached.signature.add(updatesOf(geometry)), mesh, part, texture).changed()) {
      scene.load(cached, mesh, readGeometry(mesh, part, texture));
    }
    if (deformed) cached.setPose(readPose(mesh));
    return cached;
  }

  return (node, sync) => {
    const shown = node as AbstractMesh;
    const mesh = shown.isAnInstance ? (shown as InstancedMesh).sourceMesh : (shown as Mesh);
    const world = shown.getWorldMatrix().m;
    // The public getter for these keeps a copy that goes stale when the buffer is written.
    const thin = shown.hasThinInstances ? mesh._thinInstanceDataStorage : null;
    for (let index = 0; mesh.geometry && index < (mesh.subMeshes?.length ?? 0); index++) {
      const cached = readPart(shown, mesh, mesh.geometry, mesh.subMeshes[index], index);
      if (cached && !thin) sync.add(cached, surface, world);
      for (let i = 0; cached && thin?.matrixData && i < thin.instancesCount; i++) {
        for (let k = 0; k < 16; k++) matrix[k] = thin.matrixData[i * 16 + k];
        sync.add(cached, surface, mat4.multiply(matrix, world, matrix));
      }
    }
  };
}
