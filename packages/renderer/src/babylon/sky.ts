import type { AbstractMesh, BaseTexture, Material, Mesh } from '@babylonjs/core';
import type { Candidate } from '../adapter/scene-reader.js';
import { isSkyShaped, type Shell, shellAroundEye } from '../adapter/sky-shape.js';
import { holdsEye } from '../adapter/spheres.js';
import { type Emitting, emits, extentOf, isUnlit } from './glow.js';
import { testsAlpha, thinInstancesOf } from './internals.js';
import { isSkyMaterial } from './lights.js';
import { type AnyMaterial, baseTextureOf } from './material.js';
import { isStock } from './paths.js';

// Babylon's constants by value, so that this module imports none of its code.
const SKYBOX_MODE = 5;
const FIXED_EQUIRECTANGULAR_MODE = 8;
/** The `coordinatesMode` of a dome that projects its image. */
export const FIXED_EQUIRECTANGULAR_MIRRORED_MODE = 9;

/** The panorama that a material shows by direction, as a sky box or as a dome, if it does. */
export function panoramaOf(
  material: (Material & { reflectionTexture?: BaseTexture | null }) | null,
): BaseTexture | null {
  const texture = material?.reflectionTexture ?? null;
  const mode = texture?.coordinatesMode;
  if (mode === SKYBOX_MODE) return texture;
  if (material?.getClassName() !== 'BackgroundMaterial') return null;
  return mode === FIXED_EQUIRECTANGULAR_MODE || mode === FIXED_EQUIRECTANGULAR_MIRRORED_MODE ? texture : null;
}

/** A node that lies before a light, and the mesh that has its vertices. */
export interface ShownMesh extends Candidate<unknown> {
  shown: AbstractMesh;
  mesh: Mesh;
}

/** Whether a material covers all that lies behind a mesh. One with holes may be a cloud. */
export function isOpaque(material: AnyMaterial, mesh: Mesh): boolean {
  if (material.needAlphaBlendingForMesh(mesh)) return false;
  // Some of Babylon's materials say that they test alpha even when they have none.
  return !testsAlpha(material, mesh) || !material.getActiveTextures().some(({ hasAlpha }) => hasAlpha);
}

/** A single mesh whose box holds the eye, or null. */
export function shellOf({ shown, mesh, sphere, reading: { view } }: ShownMesh): Shell | null {
  const extent = holdsEye(sphere, view) && !thinInstancesOf(mesh) && extentOf(mesh);
  return extent ? shellAroundEye(extent, shown.getWorldMatrix().m, view.camera.inverse) : null;
}

/** A card that writes no depth is behind everything if a camera carries it, or if a shader may spread it over the picture. */
function isBackdrop(material: AnyMaterial, { shown, mesh }: ShownMesh): boolean {
  if (!material.disableDepthWrite || shown.renderingGroupId > 0 || !isOpaque(material, mesh)) return false;
  const isCarried = !!shown.parent && 'getProjectionMatrix' in shown.parent;
  const isSpread = isUnlit(material) && !isStock(material, mesh) && !shown.infiniteDistance;
  return (isCarried || isSpread) && !!extentOf(mesh)?.half.includes(0);
}

/** Whether a mesh is a sky or a backdrop where it has a material, so that it lies behind every light. */
export function isSky(material: AnyMaterial & Emitting, facts: ShownMesh): boolean {
  if (isBackdrop(material, facts)) return true;
  const shell = shellOf(facts);
  if (!shell) return false;
  // A see-through sky is one that fades into another, unless a texture cuts it into clouds.
  if (isSkyMaterial(material) || (panoramaOf(material) && !material.opacityTexture)) return true;
  const { shown, mesh } = facts;
  if (material.getClassName() === 'BackgroundMaterial') return !material.needAlphaBlendingForMesh(mesh);
  if (!isOpaque(material, mesh)) return false;
  if (shown.infiniteDistance || material.disableDepthWrite) return true;
  const hasImage = !!(baseTextureOf(material) || material.emissiveTexture) || !isStock(material, mesh);
  return isSkyShaped(shell, isUnlit(material) || emits(material), hasImage);
}
