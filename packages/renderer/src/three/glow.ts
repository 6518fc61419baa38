// What three's materials and geometries say of how a mesh shines.
import { SPHERE } from 'ecs-flare/internal';
import type { BufferGeometry, Color, Material, Mesh, Object3D, Sphere } from 'three';
import { moveSphere, shapeOf } from '../adapter/spheres.js';
import { versionOf } from './geometry.js';

/** The fields of the materials that can emit. */
export type Emitting = Material & { color?: Color; emissive?: Color; emissiveIntensity?: number };

/** An unlit colour under this is a silhouette, and no glow. */
const MIN_GLOW = 0.1;

const brightestOf = (color?: Color): number => (color ? Math.max(color.r, color.g, color.b) : 0);

/** The light that a material emits, in its brightest channel. */
export const emissionOf = ({ emissive, emissiveIntensity = 1 }: Emitting): number =>
  brightestOf(emissive) * emissiveIntensity;

/** Whether a material shows the same in any light, as far as is known. A custom shader counts. */
export const isUnlit = ({ type }: Material): boolean =>
  /^(MeshBasic|Sprite|Shader|RawShader|)(Node)?Material$/.test(type);

/** What a geometry is. Its `boundingSphere` is the tight one around its box's centre. */
export function shapeOfGeometry(geometry: BufferGeometry): ReturnType<typeof shapeOf> {
  if (!geometry.boundingBox) geometry.computeBoundingBox();
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  const { min, max } = geometry.boundingBox as NonNullable<BufferGeometry['boundingBox']>;
  return shapeOf((max.x - min.x) / 2, (max.y - min.y) / 2, (max.z - min.z) / 2, geometry.boundingSphere?.radius ?? 0);
}

const fittedVersions = /* @__PURE__ */ new WeakMap<BufferGeometry, number>();

/** Writes the tight sphere around a mesh's vertices, in world space. That of `boundGeometry` may be the one around their box. */
export function boundTightly(sphere: Float64Array, { geometry, matrixWorld }: Mesh): void {
  const version = versionOf(geometry.attributes.position);
  if (!geometry.boundingSphere || version !== (fittedVersions.get(geometry) ?? 0)) geometry.computeBoundingSphere();
  if (version) fittedVersions.set(geometry, version);
  const { center, radius } = geometry.boundingSphere as Sphere;
  center.toArray(sphere);
  sphere[SPHERE.radius] = radius;
  moveSphere(sphere, sphere, matrixWorld.elements);
}

/** `SceneReader.readGlowingShape` for an object of three.js. */
export function readGlowingShape(object: Object3D, sphere: Float64Array): ReturnType<typeof shapeOf> {
  const { isMesh, geometry, material, count = 1 } = object as Mesh<BufferGeometry, Emitting>;
  if ('isSprite' in object) return 'flat';
  const shape =
    isMesh && count === 1 && !('isInstancedMesh' in object || 'isBatchedMesh' in object) && shapeOfGeometry(geometry);
  if (
    !shape ||
    !(emissionOf(material) > 0 || (isUnlit(material) && (!material.color || brightestOf(material.color) > MIN_GLOW)))
  )
    return null;
  boundTightly(sphere, object as Mesh);
  const m = object.matrixWorld.elements;
  const leastScale = Math.sqrt(
    Math.min(m[0] ** 2 + m[1] ** 2 + m[2] ** 2, m[4] ** 2 + m[5] ** 2 + m[6] ** 2, m[8] ** 2 + m[9] ** 2 + m[10] ** 2),
  );
  const isSquashed = sphere[SPHERE.radius] > (geometry.boundingSphere?.radius ?? 0) * leastScale * 1.2;
  return shape === 'ball' && isSquashed ? null : shape;
}
