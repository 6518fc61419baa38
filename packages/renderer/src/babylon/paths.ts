import type { AbstractMesh, Material, Mesh, Scene } from '@babylonjs/core';
import { isDeformed } from './geometry.js';
import { hasDrawHooks, pluginsOf, testsAlpha } from './internals.js';
import { type AnyMaterial, baseTextureOf } from './material.js';

/** The materials, and the plugins of theirs, that are known to move no vertex and to cut no hole but by their alpha. */
const STOCK = /^(Standard|PBR(MetallicRoughness|SpecularGlossiness)?)Material$/;
const STOCK_PLUGIN = /^(DetailMap|DecalMap|PBR(BRDF|ClearCoat|Iridescence|Anisotropic|Sheen|SubSurface))Configuration$/;

/** Babylon's alpha modes that only add: ADD, ONEONE, ONEONE_ONEONE and ONEONE_ONEZERO. */
const ADDING = [1, 6, 11, 15];

type Clipped = Pick<Scene, 'clipPlane' | 'clipPlane2' | 'clipPlane3' | 'clipPlane4' | 'clipPlane5' | 'clipPlane6'>;

const clips = (owner: Clipped): boolean =>
  !!(
    owner.clipPlane ||
    owner.clipPlane2 ||
    owner.clipPlane3 ||
    owner.clipPlane4 ||
    owner.clipPlane5 ||
    owner.clipPlane6
  );

/** Whether a material is known to take nothing from what lies behind it, so that it need not be drawn at all. */
export function hidesNothing(material: Material, mesh: AbstractMesh): boolean {
  if (material.stencil?.enabled) return false;
  if (material.disableColorWrite) return material.disableDepthWrite && !material.forceDepthWrite;
  return ADDING.includes(material.alphaMode) && material.needAlphaBlendingForMesh(mesh);
}

/** Whether Babylon draws a mesh with a stock shader, unpatched, from its own vertices and matrices alone. */
export function isStock(material: AnyMaterial, mesh: Mesh): boolean {
  if (!STOCK.test(material.getClassName()) || material.customShaderNameResolve !== undefined) return false;
  if (isDeformed(mesh) || mesh.bakedVertexAnimationManager || mesh.renderOutline || mesh.forcedInstanceCount)
    return false;
  if (hasDrawHooks(mesh, material)) return false;
  return pluginsOf(material).every((plugin) => STOCK_PLUGIN.test(plugin.getClassName()));
}

/** Whether a mesh and its material are on the allow-list: stock, and opaque but for holes from one texture. */
export function isPlain(material: AnyMaterial, mesh: Mesh): boolean {
  if (!isStock(material, mesh) || material.needAlphaBlendingForMesh(mesh) || material.stencil?.enabled) return false;
  const scene = mesh.getScene();
  if (material.fillMode || mesh.overrideRenderingFillMode || material.depthFunction) return false;
  if (clips(material) || clips(scene)) return false;
  if (!testsAlpha(material, mesh)) return true;
  const texture = baseTextureOf(material);
  if (!texture?.hasAlpha || texture.coordinatesMode || material.opacityTexture || material.alpha < 1) return false;
  // A standard material with a transparency mode tests an alpha that leaves the texture out.
  if (material.getClassName() === 'StandardMaterial' && material.transparencyMode !== null) return false;
  return (
    !mesh.hasVertexAlpha && !mesh.isVerticesDataPresent('color') && !('update' in texture || texture.isRenderTarget)
  );
}
