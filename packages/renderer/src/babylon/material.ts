import type { AbstractMesh, BaseTexture, Color3, Material, Mesh } from '@babylonjs/core';
import type { AlphaSource } from '../adapter/mask-cache.js';
import type { Rule } from '../adapter/rule.js';
import { type Surface, saturate, setOpacity } from '../adapter/surface.js';
import type { BufferVersions } from './buffer-versions.js';
import { deviceTextureOf, isFrontCounterClockwise, testsAlpha } from './internals.js';

/** The fields that only some of Babylon's materials have. */
export type AnyMaterial = Material & {
  diffuseTexture?: BaseTexture | null;
  albedoTexture?: BaseTexture | null;
  baseTexture?: BaseTexture | null;
  opacityTexture?: BaseTexture | null;
  useAlphaFromDiffuseTexture?: boolean;
  useAlphaFromAlbedoTexture?: boolean;
  diffuseColor?: Color3;
  albedoColor?: Color3;
  alphaCutOff?: number;
  subSurface?: { isRefractionEnabled: boolean; refractionIntensity: number };
};

// Babylon's constants by value, so that this module imports none of its code.
const ALPHA_ADD = 1;
const ALPHA_ONEONE = 6;
/** By Babylon's address modes. */
export const WRAPS = ['clamp', 'repeat', 'mirror'] as const;
const NEAREST_MAGNIFICATION = [1, 4, 5, 6, 7, 8];

const ALPHA = [0, 0, 0, 1];
const LUMINANCE = [0.3, 0.59, 0.11, 0];

/** The texture of a material's colour. */
export const baseTextureOf = (material: AnyMaterial): BaseTexture | null =>
  material.albedoTexture ?? material.baseTexture ?? material.diffuseTexture ?? null;

/** The texture whose alpha counts, if any does. */
export function alphaTextureOf(material: AnyMaterial, mesh: AbstractMesh): BaseTexture | null {
  const base = baseTextureOf(material);
  const blends = material.needAlphaBlendingForMesh(mesh);
  if (base?.hasAlpha && testsAlpha(material, mesh)) return base;
  if (blends && material.opacityTexture) return material.opacityTexture;
  return blends && base?.hasAlpha && (material.useAlphaFromAlbedoTexture || material.useAlphaFromDiffuseTexture)
    ? base
    : null;
}

/** Fills in how a material's fields say that it stops light. Returns false for glows, wireframes, lines and points. */
export function readSurface(
  material: AnyMaterial,
  mesh: Mesh,
  surface: Surface,
  rule: Rule,
  frontIsCounterClockwise: boolean,
): boolean {
  const blends = material.needAlphaBlendingForMesh(mesh);
  const isForced = rule.asOriginal || rule.opacity !== undefined;
  const adds = blends && (material.alphaMode === ALPHA_ADD || material.alphaMode === ALPHA_ONEONE);
  if (material.fillMode || (adds && !isForced)) return false;
  const alpha = blends ? material.alpha * mesh.visibility : 1;
  const refraction = material.subSurface?.isRefractionEnabled ? material.subSurface.refractionIntensity : 0;
  setOpacity(
    surface,
    rule.asOriginal ? 1 : alpha * (1 - refraction),
    material.albedoColor ?? material.diffuseColor,
    rule,
  );
  surface.alphaMode = testsAlpha(material, mesh) ? 'mask' : 'blend';
  surface.alphaCutoff = saturate(material.alphaCutOff ?? 0.4);
  const showsCounterClockwise = isFrontCounterClockwise(mesh, material) === (material.cullBackFaces !== false);
  const side = showsCounterClockwise === frontIsCounterClockwise ? 'front' : 'back';
  surface.side = material.backFaceCulling && !rule.asOriginal ? side : 'both';
  return isForced || alpha > 0;
}

/** Where to read a texture's alpha from, or null while it loads. */
export function alphaSourceOf(texture: BaseTexture, versions: BufferVersions): AlphaSource | null {
  const uploaded = texture.isReady() && deviceTextureOf(texture);
  if (!uploaded) return null;
  return {
    texture: uploaded,
    ...texture.getSize(),
    version: Math.max(versions.of(texture.getInternalTexture()), versions.of(uploaded)),
    channels: texture.getAlphaFromRGB ? LUMINANCE : ALPHA,
    wrapU: WRAPS[texture.wrapU],
    wrapV: WRAPS[texture.wrapV],
    smooth: !NEAREST_MAGNIFICATION.includes(texture.samplingMode),
  };
}
