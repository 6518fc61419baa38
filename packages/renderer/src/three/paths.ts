import {
  AdditiveBlending,
  type BatchedMesh,
  type InstancedMesh,
  LessEqualDepth,
  Material,
  Mesh,
  NoBlending,
  NormalBlending,
  Object3D,
} from 'three';
import { isDeformed } from './geometry.js';
import type { AnyMaterial } from './material.js';

/** The materials whose shaders are known to move no vertex and to cut no hole, but by the fields that are read here. */
const STOCK = /* @__PURE__ */ new Set(
  ['Basic', 'Lambert', 'Phong', 'Standard', 'Physical', 'Toon', 'Matcap', 'Normal'].flatMap((name) => [
    `Mesh${name}Material`,
    `Mesh${name}NodeMaterial`,
  ]),
);

/** Whether a material writes depth. With the test off, WebGL writes none. */
export const writesDepth = (material: Material): boolean => material.depthWrite && material.depthTest;

/** Whether a material is known to take nothing from what lies behind it, so that it need not be drawn at all. */
export function hidesNothing(material: AnyMaterial): boolean {
  if (material.stencilWrite) return false;
  return material.colorWrite
    ? material.blending === AdditiveBlending && !writesDepth(material)
    : !writesDepth(material);
}

/** Whether a mesh has instances whose matrices the CPU knows. A compute pass may write those in a storage buffer. */
export const hasKnownInstances = (mesh: Mesh): boolean =>
  (mesh as InstancedMesh).isInstancedMesh &&
  !('isStorageInstancedBufferAttribute' in (mesh as InstancedMesh).instanceMatrix);

/**
 * Whether an object is a `BatchedMesh` with three's own `onBeforeRender`, which only culls and sorts. The class is found
 * as the object's ancestor that extends `Mesh`, because importing it would add 5 KB to a game that has no batch.
 */
function hasStockBatchCallback(object: Object3D): boolean {
  if (!(object as BatchedMesh).isBatchedMesh) return false;
  let ancestor: Object3D | null = object;
  while (ancestor && Object.getPrototypeOf(ancestor) !== Mesh.prototype) ancestor = Object.getPrototypeOf(ancestor);
  return object.onBeforeRender === ancestor?.onBeforeRender;
}

/** Whether an object is a mesh that three draws from its own vertices and matrices alone. */
export function isPlainMesh(object: Object3D): object is Mesh {
  const { isMesh, geometry, onBeforeRender } = object as Mesh;
  if (!isMesh || 'isInstancedBufferGeometry' in geometry || isDeformed(object as Mesh)) return false;
  if ((object as Mesh).count > 1 && !hasKnownInstances(object as Mesh)) return false;
  if (geometry.indirect || 'isStorageBufferAttribute' in (geometry.attributes.position ?? {})) return false;
  const isHooked = onBeforeRender !== Object3D.prototype.onBeforeRender && !hasStockBatchCallback(object);
  return !isHooked && !('morphTexture' in object && object.morphTexture);
}

/** The names of the node slots, by the material's type. */
const slots: Record<string, string[]> = {};

/** Whether a node material is a subclass or has any node set. Each of them may discard. */
function hasOwnNodes(material: Material): boolean {
  slots[material.type] ??= Object.keys(material).filter((key) => key.endsWith('Node'));
  return !Object.hasOwn(material.constructor, 'type') || slots[material.type].some((slot) => material[slot as never]);
}

/** Whether a material has three's own shader, unpatched, and leaves the vertices where they are. */
export function isStockShader(material: AnyMaterial): boolean {
  const { onBeforeCompile, onBeforeRender } = Material.prototype;
  if (material.onBeforeCompile !== onBeforeCompile || material.onBeforeRender !== onBeforeRender) return false;
  return STOCK.has(material.type) && !material.displacementMap && !(material.isNodeMaterial && hasOwnNodes(material));
}

/** Whether a material is on the allow-list: stock, and opaque but for holes from one texture. */
export function isPlainMaterial(material: AnyMaterial): boolean {
  if (!isStockShader(material)) return false;
  if (material.blending === NormalBlending ? material.transparent : material.blending !== NoBlending) return false;
  if (material.wireframe || material.alphaHash || material.alphaToCoverage) return false;
  if (material.stencilWrite || material.depthFunc !== LessEqualDepth) return false;
  if (!(material.alphaTest > 0)) return true;
  return !material.map !== !material.alphaMap && material.opacity === 1 && !material.vertexColors;
}
