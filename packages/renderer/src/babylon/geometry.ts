import type { AbstractMesh, BaseTexture, Mesh, SubMesh } from '@babylonjs/core';
import type { Pose, Rig } from '../adapter/deformer.js';
import type { Geometry } from '../adapter/mesh-cache.js';
import type { Signature } from '../planning/signature.js';
import type { BufferVersions } from './buffer-versions.js';

/** The kind of the uvs that a texture is sampled at. */
export const uvKindOf = (texture: BaseTexture): string =>
  texture.coordinatesIndex ? `uv${texture.coordinatesIndex + 1}` : 'uv';

/** With `computeBonesUsingShaders` off, Babylon has already moved the vertices themselves. */
const isSkinned = (mesh: Mesh): boolean =>
  !!mesh.skeleton && mesh.computeBonesUsingShaders && mesh.isVerticesDataPresent('matricesWeights');

/** Whether a mesh has a skeleton or morph targets, and so needs vertices of its own. */
export const isDeformed = (mesh: Mesh): boolean => isSkinned(mesh) || !!mesh.morphTargetManager?.numTargets;

/** Whether a mesh has the uvs that a texture asks for. */
export const hasUvs = (mesh: AbstractMesh, texture: BaseTexture): boolean =>
  mesh.isVerticesDataPresent(uvKindOf(texture));

/** Differs after one kind of a mesh's vertex data is written to or replaced, be that with the same array. */
export const versionOf = (mesh: AbstractMesh, kind: string, versions: BufferVersions): number =>
  versions.of(mesh.geometry?.getVertexBuffer(kind)?.getBuffer());

/** Adds to a signature all that `readGeometry` depends on. */
export function signGeometry(
  signature: Signature,
  mesh: Mesh,
  part: SubMesh,
  texture: BaseTexture | null,
  versions: BufferVersions,
): Signature {
  const manager = mesh.morphTargetManager;
  signature.add(mesh.getVertexBuffer('position')).add(versionOf(mesh, 'position', versions));
  signature.add(mesh.isUnIndexed).add(versions.of(mesh.geometry?.getIndexBuffer()));
  signature.add(part.indexStart).add(part.indexCount).add(part.verticesStart).add(part.verticesCount);
  if (isSkinned(mesh))
    signature.add(versionOf(mesh, 'matricesIndices', versions)).add(versionOf(mesh, 'matricesWeights', versions));
  for (let i = 0; manager && i < manager.numTargets; i++) signature.add(manager.getTarget(i).getPositions());
  if (!texture) return signature;
  return signature.add(versionOf(mesh, uvKindOf(texture), versions)).addAll(texture.getTextureMatrix().m);
}

/** Four influences a vertex, or eight with the extra buffers. */
export function readInfluences(mesh: Mesh, kind: string): ArrayLike<number> {
  const first = (isSkinned(mesh) && mesh.getVerticesData(kind)) || [];
  const extra = mesh.numBoneInfluencers > 4 && mesh.getVerticesData(`${kind}Extra`);
  if (!extra) return first;
  return new Float32Array(first.length * 2).map((_, i) => (i & 4 ? extra : first)[(i >> 3) * 4 + (i & 3)]);
}

function readRig(mesh: Mesh, positions: Float32Array): Rig {
  const manager = mesh.morphTargetManager;
  const morphs = Array.from({ length: manager?.numTargets ?? 0 }, (_, target) => {
    const moved = manager?.getTarget(target).getPositions() ?? positions;
    return positions.map((rest, i) => moved[i] - rest);
  });
  return { morphs, joints: readInfluences(mesh, 'matricesIndices'), weights: readInfluences(mesh, 'matricesWeights') };
}

/** One kind of a mesh's vertex data as a flat list, which may be the mesh's own. Positions need `versions`. */
export function verticesOf(mesh: Mesh, kind: string, versions?: BufferVersions): ArrayLike<number> | undefined {
  const buffer = mesh.getVertexBuffer(kind);
  // Babylon's count has a fraction when it works it out from an interleaved buffer.
  const count = Math.ceil(mesh.getTotalVertices());
  return versions?.contentsOf(buffer?.getBuffer()) ?? buffer?.getFloatData(count) ?? undefined;
}

/** The indices of a submesh's whole triangles. */
export function indicesOf(mesh: Mesh, part: SubMesh): ArrayLike<number> {
  const all = mesh.isUnIndexed || !mesh.getTotalIndices() ? null : mesh.getIndices();
  const length = Math.floor((all ? part.indexCount : part.verticesCount) / 3) * 3;
  return (
    all?.slice(part.indexStart, part.indexStart + length) ??
    new Uint32Array(length).map((_, i) => part.verticesStart + i)
  );
}

/** A submesh's triangles, with the uvs that `texture` is sampled at. */
export function readGeometry(
  mesh: Mesh,
  part: SubMesh,
  texture: BaseTexture | null,
  versions: BufferVersions,
): Geometry {
  const positions = new Float32Array(verticesOf(mesh, 'position', versions) ?? []);
  const indices = indicesOf(mesh, part);
  const source = texture && verticesOf(mesh, uvKindOf(texture));
  const m = texture?.getTextureMatrix().m ?? [];
  const uvs = source
    ? Float32Array.from(source, (_, i) => m[i & 1] * source[i & ~1] + m[4 + (i & 1)] * source[i | 1] + m[8 + (i & 1)])
    : undefined;
  return { positions, indices, uvs, rig: isDeformed(mesh) ? readRig(mesh, positions) : undefined };
}

/** A mesh's morph weights and bone matrices now. */
export function readPose(mesh: Mesh): Pose {
  const { morphTargetManager: manager, skeleton } = mesh;
  // Babylon only prepares the skeletons of meshes that it draws.
  if (isSkinned(mesh)) skeleton?.prepare();
  return {
    morphWeights: manager ? Array.from({ length: manager.numTargets }, (_, i) => manager.getTarget(i).influence) : [],
    bones: (isSkinned(mesh) && skeleton?.getTransformMatrices(mesh)) || null,
  };
}
