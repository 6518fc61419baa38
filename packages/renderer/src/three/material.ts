import {
  AdditiveBlending,
  BackSide,
  type Color,
  type Material,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
  type Texture,
  type WebGLRenderer,
} from 'three';
import type { AlphaSource } from '../hosts/mask-cache.js';
import { type Surface, setTint } from '../hosts/occluder-sync.js';

/** The fields that only some of three's materials have. */
export type AnyMaterial = Material & {
  map?: Texture | null;
  alphaMap?: Texture | null;
  color?: Color;
  transmission?: number;
  wireframe?: boolean;
};

const ALPHA = [0, 0, 0, 1];
const GREEN = [0, 1, 0, 0];
const WHITE = { r: 1, g: 1, b: 1 };

const wrapOf = (wrapping: number): AlphaSource['wrapU'] =>
  wrapping === RepeatWrapping ? 'repeat' : wrapping === MirroredRepeatWrapping ? 'mirror' : 'clamp';

/** The WebGL texture that three has made for one of its own, if any yet. */
export const glTextureOf = (renderer: WebGLRenderer, texture: Texture): WebGLTexture | null =>
  (renderer.properties.get(texture) as { __webglTexture?: WebGLTexture }).__webglTexture ?? null;

/** The texture whose alpha counts, if any does. */
export const alphaTextureOf = (material: AnyMaterial): Texture | null =>
  material.alphaTest > 0 || material.transparent || material.alphaHash
    ? (material.alphaMap ?? material.map ?? null)
    : null;

/** Fills in how a material stops light. Returns false for one that does not: glows, wireframes and skies. */
export function readMaterial(material: AnyMaterial, surface: Surface): boolean {
  if (!material.visible || material.wireframe || material.blending === AdditiveBlending) return false;
  if (material.side === BackSide && !material.depthWrite) return false;
  const blends = material.transparent || material.alphaHash;
  const opacity = (blends ? material.opacity : 1) * (1 - (material.transmission ?? 0));
  surface.opacity = opacity > 0 ? Math.min(opacity, 1) : 0;
  surface.alphaMode = material.alphaTest > 0 ? 'mask' : 'blend';
  surface.alphaCutoff = Math.min(Math.max(material.alphaTest, 0), 1) || 0;
  setTint(surface, (opacity < 1 && material.color) || WHITE);
  return !blends || material.opacity > 0;
}

/** Where to read a material's alpha from, or null while three has not uploaded the texture. */
export function alphaSourceOf(renderer: WebGLRenderer, material: AnyMaterial, texture: Texture): AlphaSource | null {
  const image = texture.image as Partial<HTMLVideoElement> | null;
  const glTexture = glTextureOf(renderer, texture);
  const width = image?.videoWidth || image?.width;
  const height = image?.videoHeight || image?.height;
  if (!glTexture || !width || !height) return null;
  return {
    texture: glTexture,
    width,
    height,
    version: (renderer.properties.get(texture) as { __version?: number }).__version,
    channels: texture === material.alphaMap ? GREEN : ALPHA,
    wrapU: wrapOf(texture.wrapS),
    wrapV: wrapOf(texture.wrapT),
    smooth: texture.magFilter !== NearestFilter,
  };
}
