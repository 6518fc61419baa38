import { BackSide, type Group, type Mesh, type Object3D, type ShaderMaterial } from 'three';
import type { Candidate } from '../adapter/scene-reader.js';
import { isSkyShaped, type Shell, shellAroundEye } from '../adapter/sky-shape.js';
import { holdsEye } from '../adapter/spheres.js';
import { emissionOf, extentOf, isUnlit } from './glow.js';
import { skyUniformsOf } from './lights.js';
import type { AnyMaterial } from './material.js';
import { isStockShader, writesDepth } from './paths.js';

/** Whether a material covers all that lies behind it. One with holes may be a cloud. */
export const isOpaque = (material: AnyMaterial): boolean =>
  !(material.transparent || material.alphaTest > 0 || material.alphaHash);

/** A single mesh whose box holds the eye, or null. */
export function shellOf(mesh: Mesh, { sphere, reading: { view } }: Candidate<unknown>): Shell | null {
  const extent = holdsEye(sphere, view) && extentOf(mesh);
  return extent ? shellAroundEye(extent, mesh.matrixWorld.elements, view.camera.inverse) : null;
}

/** What three sorts an object by first: the order of the nearest group, or else its own. */
function orderOf(object: Object3D): number {
  let group = object.parent;
  while (group && !(group as Group).isGroup) group = group.parent;
  return group?.renderOrder || object.renderOrder;
}

/** Whether a mesh is the square from -1 to 1 that a shader takes for the picture's corners, and sets at a depth of its own. */
function isScreenQuad(mesh: Mesh, material: AnyMaterial): boolean {
  if (mesh.frustumCulled || orderOf(mesh) > 0 || mesh.position.lengthSq() || isStockShader(material)) return false;
  return !('isInstancedBufferGeometry' in mesh.geometry) && extentOf(mesh)?.half.join() === '1,1,0';
}

/** Whether an object is a sky or a backdrop where it has a material, so that it lies behind every light. */
export function isSky(mesh: Mesh, material: AnyMaterial, candidate: Candidate<unknown>): boolean {
  if (skyUniformsOf(mesh)) return true;
  if (!isOpaque(material)) return false;
  if (!writesDepth(material)) {
    const order = orderOf(mesh);
    // A shader may spread a quad over the picture, or carry a dome along with the eye.
    const isSpread = !isStockShader(material) && extentOf(mesh)?.half.includes(0);
    if (order < 0 || (order === 0 && isSpread)) return true;
    return !!shellOf(mesh, candidate) || (!mesh.frustumCulled && material.side === BackSide);
  }
  if (isScreenQuad(mesh, material)) return true;
  const { uniforms } = material as Partial<ShaderMaterial>;
  const shell = shellOf(mesh, candidate);
  if (uniforms?.tCube || uniforms?.tEquirect) return !!shell || !mesh.frustumCulled;
  if (!shell) return false;
  const hasImage = !!(material.map || material.envMap) || !isStockShader(material);
  return isSkyShaped(shell, isUnlit(material) || emissionOf(material) > 0, hasImage);
}
