import type { FlareView } from 'ecs-flare';
import { SPHERE } from 'ecs-flare/internal';
import {
  type Box3,
  type BufferGeometry,
  type Material,
  Matrix4,
  type Mesh,
  type Object3D,
  type Points,
  type PointsMaterial,
  type SkinnedMesh,
  type Sphere,
  type Sprite,
} from 'three';
import type { BoundsAtRest } from '../adapter/scene-reader.js';
import { createSphere, fitSphere, Hull, moveSphere } from '../adapter/spheres.js';
import { versionOf } from './geometry.js';
import { type AnyMaterial, isFatLine } from './material.js';

/** three never fits a sphere again after vertices change. Up to this many, we do. */
const MAX_REFITTED = 4096;

/** A point of a custom shader is taken to be at most this wide, in pixels. */
const CUSTOM_POINT_PIXELS = 128;

const refitted = /* @__PURE__ */ new WeakMap<object, { version: number; sphere: Float64Array }>();
const boneSphere = /* @__PURE__ */ createSphere();
const boneHull = /* @__PURE__ */ new Hull();
const skinToWorld = /* @__PURE__ */ new Matrix4();

/** Writes one of three's spheres as a `SPHERE`. */
export function copySphere(out: Float64Array, { center, radius }: Sphere): Float64Array {
  out[0] = center.x;
  out[1] = center.y;
  out[2] = center.z;
  out[SPHERE.radius] = radius;
  return out;
}

/** Writes the sphere around a geometry's own vertices. */
export function boundGeometry(out: Float64Array, geometry: BufferGeometry): Float64Array {
  const { position } = geometry.attributes;
  const version = versionOf(position);
  if (version && position.count <= MAX_REFITTED && position.array && !geometry.morphAttributes.position) {
    const known = refitted.get(position) ?? { version: 0, sphere: createSphere() };
    if (known.version !== version) {
      fitSphere(known.sphere, position.count, (vertex, axis) =>
        axis ? (axis > 1 ? position.getZ(vertex) : position.getY(vertex)) : position.getX(vertex),
      );
      refitted.set(position, Object.assign(known, { version }));
    }
    out.set(known.sphere);
    return out;
  }
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  return copySphere(out, geometry.boundingSphere as Sphere);
}

/** The positions that a geometry was last seen with, and what holds their bounds. */
const fits = /* @__PURE__ */ new WeakMap<
  BufferGeometry,
  { position: unknown; version: number; holder: BufferGeometry }
>();

/**
 * A geometry's box and tight sphere: three's own until its positions are edited or replaced, and then ours, since the game
 * may have set those. An edit of more than `maxVertices` is left for the game to fit.
 */
export function fitBounds(
  geometry: BufferGeometry,
  maxVertices = MAX_REFITTED,
): { boundingBox: Box3; boundingSphere: Sphere } {
  const { position } = geometry.attributes;
  const version = versionOf(position) ?? 0;
  let holder = geometry;
  if (position?.array && !(version && position.count > maxVertices)) {
    let fit = fits.get(geometry);
    if (fit?.position !== position || fit.version !== version) {
      if (fit || version) holder = Object.assign(Object.create(geometry), { boundingBox: null, boundingSphere: null });
      fit = { position, version, holder };
      fits.set(geometry, fit);
    }
    holder = fit.holder;
  }
  if (!holder.boundingBox) holder.computeBoundingBox();
  if (!holder.boundingSphere) holder.computeBoundingSphere();
  return holder as ReturnType<typeof fitBounds>;
}

/** A blend of bones lies within the hull of their own results. three's own sphere is that of the first pose. */
function boundSkin(sphere: Float64Array, mesh: SkinnedMesh): void {
  const { bones, boneInverses } = mesh.skeleton;
  moveSphere(sphere, sphere, mesh.bindMatrix.elements);
  boneHull.clear();
  for (let i = 0; i < bones.length; i++) {
    moveSphere(boneSphere, sphere, boneInverses[i].elements);
    boneHull.add(bones[i] ? moveSphere(boneSphere, boneSphere, bones[i].matrixWorld.elements) : boneSphere);
  }
  boneHull.toSphere(sphere);
  moveSphere(sphere, sphere, skinToWorld.multiplyMatrices(mesh.matrixWorld, mesh.bindMatrixInverse).elements);
}

/** How wide a material draws a point or a line, in pixels; 0 if it is sized in the world, or is a hairline. */
export function widthInPixels(object: Object3D, material: AnyMaterial): number {
  if ((object as Points).isPoints || material.isPointsNodeMaterial)
    return (material as Partial<PointsMaterial>).size ?? CUSTOM_POINT_PIXELS;
  return isFatLine(material) && !material.worldUnits ? (material.linewidth ?? 0) : 0;
}

/** Grows a sphere in the world by what is sized in pixels or by distance. */
function growOnScreen(
  sphere: Float64Array,
  object: Object3D,
  material: AnyMaterial,
  { camera, frame }: FlareView,
): void {
  const { inverse, projection: p } = camera;
  const distance = Math.hypot(sphere[0] - inverse[12], sphere[1] - inverse[13], sphere[2] - inverse[14]);
  const away = p[11] ? distance + sphere[SPHERE.radius] : 1;
  if ((object as Sprite).isSprite && !material.isPointsNodeMaterial) {
    if (p[11] && material.sizeAttenuation === false) sphere[SPHERE.radius] *= distance;
    return;
  }
  const pixels = widthInPixels(object, material) * frame.pixelRatio;
  const isAttenuated = p[11] && material.sizeAttenuation && 'size' in material;
  const width = isAttenuated ? pixels : (pixels * 2 * away) / frame.viewport[3];
  sphere[SPHERE.radius] += width / Math.abs(p[5]) + (material.worldUnits ? (material.linewidth ?? 0) : 0);
}

/** Grows a sphere in a mesh's own space by what its material and its morph targets can add. */
export function growLocally(sphere: Float64Array, { material, morphTargetInfluences: weights }: Mesh): Float64Array {
  // three's sphere holds each target at a weight of 1.
  let sum = 0;
  for (let i = 0; weights && i < weights.length; i++) sum += Math.abs(weights[i]) * (weights[i] < 0 ? 2 : 1);
  if (sum > 1) sphere[SPHERE.radius] *= sum * 2 - 1;
  if (Array.isArray(material)) for (const part of material) displace(sphere, part);
  else displace(sphere, material);
  return sphere;
}

function displace(sphere: Float64Array, material?: Material): void {
  const { displacementMap, displacementScale = 0, displacementBias = 0 } = (material ?? {}) as AnyMaterial;
  if (displacementMap) sphere[SPHERE.radius] += Math.abs(displacementScale) + Math.abs(displacementBias);
}

/** Writes a sphere in the world around what an object draws, or returns false if it draws nothing. */
export function boundObject(object: Object3D, sphere: Float64Array, view: FlareView): boolean {
  const mesh = object as Mesh &
    Partial<Record<'isInstancedMesh' | 'isBatchedMesh' | 'isSkinnedMesh' | 'isSprite', true>>;
  const { geometry } = mesh;
  if (!geometry || !(mesh.layers.mask & view.layers) || !mesh.material) return false;
  if (!mesh.frustumCulled || mesh.isInstancedMesh || mesh.isBatchedMesh) {
    sphere.fill(0)[SPHERE.radius] = Infinity;
    return true;
  }
  if (mesh.isSprite) {
    const { center } = object as Sprite;
    sphere.fill(0)[SPHERE.radius] = Math.SQRT1_2 + Math.hypot(center.x - 0.5, center.y - 0.5);
  } else growLocally(boundGeometry(sphere, geometry), mesh);
  if (mesh.isSkinnedMesh && (object as SkinnedMesh).skeleton) boundSkin(sphere, object as SkinnedMesh);
  else moveSphere(sphere, sphere, mesh.matrixWorld.elements);
  const material = mesh.material as AnyMaterial;
  if (!mesh.isMesh || isFatLine(material)) growOnScreen(sphere, object, material, view);
  return sphere[SPHERE.radius] !== 0;
}

/** `SceneReader.boundAtRest` for an object of three.js. */
export function boundAtRest(object: Object3D, sphere: Float64Array): BoundsAtRest {
  const mesh = object as Mesh;
  if ('isLOD' in object) return 'switch';
  if (!mesh.geometry) return 'none';
  const isPlain = mesh.isMesh && mesh.frustumCulled && mesh.geometry.attributes.position && mesh.material;
  const hasCopies = 'isInstancedMesh' in object || 'isBatchedMesh' in object;
  const isPosed = 'isSkinnedMesh' in object || mesh.morphTargetInfluences;
  if (!isPlain || hasCopies || isPosed || isFatLine(mesh.material as AnyMaterial)) return 'varying';
  moveSphere(sphere, growLocally(boundGeometry(sphere, mesh.geometry), mesh), mesh.matrixWorld.elements);
  return 'fixed';
}
