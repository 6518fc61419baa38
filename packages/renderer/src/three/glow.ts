// What three's materials and geometries say of how a mesh shines.
import { AdditiveBlending, type Color, type Material, type Mesh, type Object3D } from 'three';
import { MIN_GLOW } from '../adapter/emission.js';
import { createSphere, type Extent, moveSphere } from '../adapter/spheres.js';
import { copySphere, fitBounds } from './bounds.js';
import { transmissionOf } from './internals.js';

/** The fields of the materials that can emit. */
export type Emitting = Material & { color?: Color; emissive?: Color; emissiveIntensity?: number };

const brightestOf = (color?: Color): number => (color ? Math.max(color.r, color.g, color.b) : 0);

/** The light that a material emits, in its brightest channel. */
export const emissionOf = ({ emissive, emissiveIntensity = 1 }: Emitting): number =>
  brightestOf(emissive) * emissiveIntensity;

const isEmissive = (material: Emitting): boolean => emissionOf(material) > 0;

const UNLIT_TYPES = /* @__PURE__ */ new Set([
  'Material',
  'NodeMaterial',
  'MeshBasicMaterial',
  'MeshBasicNodeMaterial',
  'SpriteMaterial',
  'SpriteNodeMaterial',
  'ShaderMaterial',
  'RawShaderMaterial',
]);

/** Whether a material shows the same in any light, as far as is known. A custom shader counts. */
export const isUnlit = ({ type }: Material): boolean => UNLIT_TYPES.has(type);

/** `SceneReader.glows` for an object of three.js. */
export function glows(object: Object3D): boolean {
  const material = (object as Mesh).material as Emitting;
  if ('isSprite' in object) return true;
  if (Array.isArray(material)) return emits(object);
  return isEmissive(material) || ((!material.color || brightestOf(material.color) > MIN_GLOW) && isUnlit(material));
}

/** `SceneReader.emits` for an object of three.js. */
export function emits(object: Object3D): boolean {
  const { material } = object as Partial<Mesh>;
  return Array.isArray(material) ? material.some(isEmissive) : !!material && isEmissive(material);
}

/** Whether a material blends with what lies behind it, or transmits it. */
export const isSeeThrough = (material: Material): boolean =>
  (material.transparent && (material.opacity < 1 || material.blending === AdditiveBlending)) ||
  transmissionOf(material) > 0;

/** The mesh that draws an `Instance` of drei; undefined for any other object. */
export const instancedMeshOf = (object: Object3D): Mesh | undefined =>
  object.type === 'Group' ? (object as { instance?: { current?: Mesh } }).instance?.current : undefined;

/** Writes the tight sphere around a mesh's vertices, in world space. That of `boundGeometry` may be the one around their box. */
export function boundTightly(sphere: Float64Array, { geometry, matrixWorld }: Mesh): void {
  copySphere(sphere, fitBounds(geometry, Infinity).boundingSphere);
  moveSphere(sphere, sphere, matrixWorld.elements);
}

const extent = { sphere: /* @__PURE__ */ createSphere(), half: [0, 0, 0] };

/** The extent of a single mesh or a sprite, until the next call. Null for any other object. */
export function extentOf(object: Object3D): Extent | null {
  const { isMesh, geometry, count = 1 } = object as Mesh;
  if (!(isMesh || 'isSprite' in object) || count !== 1 || 'isInstancedMesh' in object || 'isBatchedMesh' in object)
    return null;
  const { boundingBox, boundingSphere } = fitBounds(geometry);
  const { min, max } = boundingBox;
  const { sphere, half } = extent;
  copySphere(sphere, boundingSphere);
  half[0] = (max.x - min.x) / 2;
  half[1] = (max.y - min.y) / 2;
  half[2] = (max.z - min.z) / 2;
  return extent;
}
