import type { AbstractMesh, BaseTexture, Color3, Material } from '@babylonjs/core';
import type { AlphaSource } from '../hosts/mask-cache.js';
import { type Surface, setTint } from '../hosts/occluder-sync.js';

/** The fields that only some of Babylon's materials have. */
export type AnyMaterial = Material & {
  diffuseTexture?: BaseTexture | null;
  albedoTexture?: BaseTexture | null;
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
const WRAPS = ['clamp', 'repeat', 'mirror'] as const;
const NEAREST_MAGNIFICATION = [1, 4, 5, 6, 7, 8];

const ALPHA = [0, 0, 0, 1];
const LUMINANCE = [0.3, 0.59, 0.11, 0];
const WHITE = { r: 1, g: 1, b: 1 };

/** The WebGL texture behind one of Babylon's, if it has one yet. */
export const glTextureOf = (texture: Pick<BaseTexture, 'getInternalTexture'> | null | undefined): WebGLTexture | null =>
  texture?.getInternalTexture()?._hardwareTexture?.underlyingResource ?? null;

/** The texture whose alpha counts, if any does. */
export function alphaTextureOf(material: AnyMaterial | null, mesh: AbstractMesh): BaseTexture | null {
  if (!material) return null;
  const base = material.albedoTexture ?? material.diffuseTexture;
  const blends = material.needAlphaBlendingForMesh(mesh);
  if (base?.hasAlpha && material.needAlphaTestingForMesh(mesh)) return base;
  if (blends && material.opacityTexture) return material.opacityTexture;
  return blends && base?.hasAlpha && (material.useAlphaFromAlbedoTexture || material.useAlphaFromDiffuseTexture)
    ? base
    : null;
}

/** Fills in how a material stops light. Returns false for one that does not: glows, wireframes, lines and points. */
export function readMaterial(material: AnyMaterial | null, mesh: AbstractMesh, surface: Surface): boolean {
  const blends = material ? material.needAlphaBlendingForMesh(mesh) : mesh.visibility < 1;
  if (material?.fillMode || (blends && (material?.alphaMode === ALPHA_ADD || material?.alphaMode === ALPHA_ONEONE))) {
    return false;
  }
  const alpha = blends ? (material?.alpha ?? 1) * mesh.visibility : 1;
  const refraction = material?.subSurface?.isRefractionEnabled ? material.subSurface.refractionIntensity : 0;
  const opacity = alpha * (1 - refraction);
  surface.opacity = opacity > 0 ? Math.min(opacity, 1) : 0;
  surface.alphaMode = material?.needAlphaTestingForMesh(mesh) ? 'mask' : 'blend';
  surface.alphaCutoff = Math.min(Math.max(material?.alphaCutOff ?? 0.4, 0), 1) || 0;
  setTint(surface, (opacity < 1 && (material?.albedoColor ?? material?.diffuseColor)) || WHITE);
  return alpha > 0;
}

/** Where to read a texture's alpha from, or null while it loads. */
export function alphaSourceOf(texture: BaseTexture, frame: number): AlphaSource | null {
  const glTexture = texture.isReady() && glTextureOf(texture);
  if (!glTexture) return null;
  // Babylon does not count a texture's updates, so one that can change is read again now and then.
  const canChange = 'update' in texture || texture.isRenderTarget;
  return {
    texture: glTexture,
    ...texture.getSize(),
    version: canChange ? Math.floor(frame / 30) : glTexture,
    channels: texture.getAlphaFromRGB ? LUMINANCE : ALPHA,
    wrapU: WRAPS[texture.wrapU],
    wrapV: WRAPS[texture.wrapV],
    smooth: !NEAREST_MAGNIFICATION.includes(texture.samplingMode),
  };
}
