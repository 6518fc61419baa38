import { type BatchedMesh, type InstancedMesh, Matrix4, type Mesh, type Object3D, type WebGLRenderer } from 'three';
import type { CachedMesh } from '../hosts/mesh-cache.js';
import { createSurface, type OccluderSync } from '../hosts/occluder-sync.js';
import type { SceneSync } from '../hosts/scene-sync.js';
import { hasUvs, isDeformed, type Range, readGeometry, readPose, signGeometry } from './geometry.js';
import { type AnyMaterial, alphaSourceOf, alphaTextureOf, readMaterial } from './material.js';

const WHOLE: Range = { start: 0, count: Infinity };

/** Returns the function that turns one of three's meshes into occluders. */
export function createOccluderReader(
  renderer: WebGLRenderer,
  scene: SceneSync<Object3D>,
): (node: Object3D, sync: OccluderSync) => void {
  const surface = createSurface();
  const matrix = new Matrix4();

  /** Fills `surface`, and returns the mesh of one part, or null if that part stops no light. */
  function readPart(mesh: Mesh, material: AnyMaterial | undefined, range: Range, part: number): CachedMesh | null {
    if (!material || !readMaterial(material, surface)) return null;
    const wanted = alphaTextureOf(material);
    const texture = wanted && hasUvs(mesh.geometry, wanted) ? wanted : null;
    const source = texture && alphaSourceOf(renderer, material, texture);
    surface.alphaMask = texture && source && scene.masks.get(texture, source);
    surface.layers = mesh.layers.mask;
    // A solid card would flash the flare off while its leaves load.
    if (texture && !surface.alphaMask) return null;
    const deformed = isDeformed(mesh);
    const cached = scene.meshes.get(deformed ? mesh : mesh.geometry, part + (texture ? (texture.id + 1) * 65536 : 0));
    if (!scene.isFirstUse(cached)) return cached;
    if (signGeometry(cached.signature, mesh, range, texture).changed()) {
      scene.load(cached, mesh, readGeometry(mesh, range, texture));
    }
    if (deformed) cached.setPose(readPose(mesh));
    return cached;
  }

  function addPart(mesh: Mesh, sync: OccluderSync, cached: CachedMesh | null): void {
    if (!cached) return;
    const instanced = mesh as InstancedMesh;
    if (!instanced.isInstancedMesh) sync.add(cached, surface, mesh.matrixWorld.elements);
    for (let i = 0; instanced.isInstancedMesh && i < instanced.count; i++) {
      instanced.getMatrixAt(i, matrix);
      sync.add(cached, surface, matrix.premultiply(mesh.matrixWorld).elements);
    }
  }

  function addBatch(batch: BatchedMesh, sync: OccluderSync): void {
    // The public getters throw for a deleted instance, and nothing public says which those are.
    const instances = (batch as unknown as { _instanceInfo: { active: boolean; visible: boolean }[] })._instanceInfo;
    for (let i = 0; i < instances.length; i++) {
      if (!instances[i].active || !instances[i].visible) continue;
      const id = batch.getGeometryIdAt(i);
      const cached = readPart(batch, batch.material as AnyMaterial, batch.getGeometryRangeAt(id) ?? WHOLE, id + 1);
      if (cached) sync.add(cached, surface, batch.getMatrixAt(i, matrix).premultiply(batch.matrixWorld).elements);
    }
  }

  return (node, sync) => {
    const mesh = node as Mesh;
    const { material, geometry } = mesh;
    if (!geometry.attributes.position) return;
    if ((mesh as BatchedMesh).isBatchedMesh) addBatch(mesh as BatchedMesh, sync);
    else if (!Array.isArray(material)) addPart(mesh, sync, readPart(mesh, material, WHOLE, 0));
    else {
      geometry.groups.forEach((group, i) => {
        addPart(mesh, sync, readPart(mesh, material[group.materialIndex ?? 0], group, i + 1));
      });
    }
  };
}
