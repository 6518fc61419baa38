import {
  type BufferAttribute,
  type BufferGeometry,
  type InterleavedBufferAttribute,
  Matrix4,
  type Mesh,
  type SkinnedMesh,
  type Texture,
} from 'three';
import type { Pose, Rig } from '../adapter/deformer.js';
import type { Geometry } from '../adapter/mesh-cache.js';
import type { Signature } from '../planning/signature.js';

type Attribute = BufferAttribute | InterleavedBufferAttribute;

/** Some triangles of a geometry, as a first index and a count. */
export interface Range {
  start: number;
  count: number;
}

/** Counts the uploads of an attribute. */
export const versionOf = (attribute?: Attribute | null): number | undefined =>
  attribute ? ('data' in attribute ? attribute.data : attribute).version : undefined;

/** Adds an attribute to a signature, which then changes if that is uploaded again or replaced. */
export const signAttribute = (signature: Signature, attribute?: Attribute | null): Signature =>
  signature.add(attribute).add(versionOf(attribute));

/** The uvs that a texture is sampled at. */
export const uvsOf = (geometry: BufferGeometry, texture: Texture): Attribute | undefined =>
  geometry.attributes[texture.channel ? `uv${texture.channel}` : 'uv'];

/** The getters undo interleaving, normalized integers and half floats. Do not change what this returns. */
function flatten(attribute: Attribute, size: number): Float32Array {
  const { array } = attribute;
  if (array instanceof Float32Array && attribute.itemSize === size && !('data' in attribute)) return array;
  const out = new Float32Array(attribute.count * size);
  for (let i = 0; i < attribute.count; i++) {
    out[i * size] = attribute.getX(i);
    out[i * size + 1] = attribute.getY(i);
    if (size > 2 && attribute.itemSize > 2) out[i * size + 2] = attribute.getZ(i);
    if (size > 3) out[i * size + 3] = attribute.getW(i);
  }
  return out;
}

/** Whether bones move a mesh's vertices. */
export const isSkinned = (mesh: Mesh): mesh is SkinnedMesh =>
  !!(mesh as SkinnedMesh).skeleton && !!mesh.geometry.attributes.skinIndex && !!mesh.geometry.attributes.skinWeight;

/** Whether a mesh has a skeleton or morph targets, and so needs vertices of its own. */
export const isDeformed = (mesh: Mesh): boolean =>
  isSkinned(mesh) || (!!mesh.geometry.morphAttributes.position && !!mesh.morphTargetInfluences);

/** Whether a geometry has the uvs that a texture asks for. */
export const hasUvs = (geometry: BufferGeometry, texture: Texture): boolean => !!uvsOf(geometry, texture);

/** Adds to a signature all that `readGeometry` depends on. */
export function signGeometry(signature: Signature, mesh: Mesh, range: Range, texture: Texture | null): Signature {
  const { geometry } = mesh;
  const { attributes, index, drawRange, morphAttributes } = geometry;
  signAttribute(signature, attributes.position);
  signAttribute(signature, index);
  signature.add(range.start).add(range.count).add(drawRange.start).add(drawRange.count);
  if (isDeformed(mesh)) {
    const targets = morphAttributes.position;
    signAttribute(signature.add(isSkinned(mesh)).add(geometry.morphTargetsRelative), attributes.skinIndex);
    signAttribute(signature, attributes.skinWeight);
    for (let i = 0; targets && i < targets.length; i++) signAttribute(signature, targets[i]);
  }
  if (!texture) return signature;
  if (texture.matrixAutoUpdate) texture.updateMatrix();
  return signAttribute(signature, uvsOf(geometry, texture)).addAll(texture.matrix.elements);
}

function readRig(mesh: Mesh, positions: Float32Array): Rig {
  const { attributes, morphAttributes, morphTargetsRelative } = mesh.geometry;
  const targets = (mesh.morphTargetInfluences && morphAttributes.position) || [];
  return {
    morphs: targets.map((target) => flatten(target, 3).map((n, i) => (morphTargetsRelative ? n : n - positions[i]))),
    joints: isSkinned(mesh) ? flatten(attributes.skinIndex, 4) : [],
    weights: isSkinned(mesh) ? flatten(attributes.skinWeight, 4) : [],
  };
}

/** The indices of the whole triangles in a range that a geometry draws. */
export function indicesOf({ index, drawRange, attributes }: BufferGeometry, range: Range): ArrayLike<number> {
  const start = Math.max(range.start, drawRange.start);
  const end = Math.min(
    range.start + range.count,
    drawRange.start + drawRange.count,
    (index ?? attributes.position).count,
  );
  const length = Math.max(0, Math.floor((end - start) / 3) * 3);
  if (index) return index.array.subarray(start, start + length);
  const indices = new Uint32Array(length);
  for (let i = 0; i < length; i++) indices[i] = start + i;
  return indices;
}

/** A range of a mesh's triangles, with the uvs that `texture` is sampled at. */
export function readGeometry(mesh: Mesh, range: Range, texture: Texture | null): Geometry {
  const { geometry } = mesh;
  const positions = flatten(geometry.attributes.position, 3);
  const indices = indicesOf(geometry, range);
  const source = texture && uvsOf(geometry, texture);
  const m = texture?.matrix.elements ?? [];
  const uvs = source
    ? flatten(source, 2).map((_, i, all) => m[i & 1] * all[i & ~1] + m[3 + (i & 1)] * all[i | 1] + m[6 + (i & 1)])
    : undefined;
  return { positions, indices, uvs, rig: isDeformed(mesh) ? readRig(mesh, positions) : undefined };
}

/** A mesh's morph weights and bone matrices now. */
export function readPose(mesh: Mesh): Pose {
  const morphWeights = mesh.morphTargetInfluences ?? [];
  if (!isSkinned(mesh)) return { morphWeights, bones: null };
  const { skeleton, bindMatrix, bindMatrixInverse } = mesh;
  const bones = new Float64Array(skeleton.bones.length * 16);
  const matrix = new Matrix4();
  skeleton.bones.forEach((bone, i) => {
    matrix
      .multiplyMatrices(bindMatrixInverse, bone.matrixWorld)
      .multiply(skeleton.boneInverses[i])
      .multiply(bindMatrix);
    bones.set(matrix.elements, i * 16);
  });
  return { morphWeights, bones };
}
