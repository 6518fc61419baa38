import {
  AdditiveBlending,
  BackSide,
  type Color,
  DoubleSide,
  type Material,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
  type Texture,
} from 'three';
import type { AlphaSource } from '../adapter/mask-cache.js';
import type { Rule } from '../adapter/rule.js';
import { type Surface, saturate, setOpacity } from '../adapter/surface.js';
import { transmissionOf } from './internals.js';
import type { RendererFacts } from './renderer-facts.js';
import { texelVersionOf } from './texture-versions.js';

/** The fields that only some of three's materials have. */
export type AnyMaterial = Material & {
  map?: Texture | null;
  alphaMap?: Texture | null;
  envMap?: Texture | null;
  color?: Color;
  transmissionMap?: Texture | null;
  metalness?: number;
  metalnessMap?: Texture | null;
  displacementMap?: Texture | null;
  displacementScale?: number;
  displacementBias?: number;
  wireframe?: boolean;
  sizeAttenuation?: boolean;
  isLineMaterial?: boolean;
  isLine2NodeMaterial?: boolean;
  isPointsNodeMaterial?: boolean;
  isNodeMaterial?: boolean;
  linewidth?: number;
  worldUnits?: boolean;
};

/** Whether a material draws a mesh as a fat line. */
export const isFatLine = (material: AnyMaterial): boolean =>
  !!(material.isLineMaterial || material.isLine2NodeMaterial);

const ALPHA = [0, 0, 0, 1];
const GREEN = [0, 1, 0, 0];

/** The channels that give where a `transmissionMap` is opaque. */
export const NOT_RED: readonly number[] = [-1, 0, 0, 0];

const wrapOf = (wrapping: number): AlphaSource['wrapU'] =>
  wrapping === RepeatWrapping ? 'repeat' : wrapping === MirroredRepeatWrapping ? 'mirror' : 'clamp';

/** The texture whose alpha counts, if any does. */
export const alphaTextureOf = (material: AnyMaterial, { asOriginal }: Rule): Texture | null =>
  material.alphaTest > 0 || (!asOriginal && (material.transparent || material.alphaHash))
    ? (material.alphaMap ?? material.map ?? null)
    : null;

/** Fills in how a material's fields say that it stops light. Returns false for glows and wireframes. */
export function readSurface(
  material: AnyMaterial,
  surface: Surface,
  rule: Rule,
  frontIsCounterClockwise: boolean,
): boolean {
  const isForced = rule.asOriginal || rule.opacity !== undefined;
  if (!isForced && (material.wireframe || material.blending === AdditiveBlending)) return false;
  const blends = material.transparent || material.alphaHash;
  const glass = transmissionOf(material) * (1 - (material.metalnessMap ? 0 : (material.metalness ?? 0)));
  setOpacity(surface, rule.asOriginal ? 1 : (blends ? material.opacity : 1) * (1 - glass), material.color, rule);
  surface.alphaMode = material.alphaTest > 0 ? 'mask' : 'blend';
  surface.alphaCutoff = saturate(material.alphaTest);
  const isFront = (material.side === BackSide) !== frontIsCounterClockwise;
  surface.side = material.side === DoubleSide ? 'both' : isFront ? 'front' : 'back';
  return isForced || !blends || material.opacity > 0;
}

/** Where to read a material's alpha from, or null while it loads. With `exact`, also null if three must draw it to be right. */
export function alphaSourceOf(
  facts: RendererFacts,
  material: AnyMaterial,
  texture: Texture,
  exact: boolean,
): AlphaSource | null {
  let upload = facts.uploadOf(texture);
  const isBehind = upload.version !== texture.version;
  // What is rendered or streamed into changes with no new version.
  if (exact && (isBehind || texture.isRenderTargetTexture || 'isFramebufferTexture' in texture)) return null;
  const image = texture.image as Partial<HTMLVideoElement> | null;
  const width = image?.videoWidth || image?.width;
  const height = image?.videoHeight || image?.height;
  if (!width || !height) return null;
  if (isBehind && texture.version && !texture.isRenderTargetTexture) {
    // three would upload it only after this frame's measurement, and never if it culls the mesh.
    facts.upload(texture);
    upload = facts.uploadOf(texture);
  }
  if (!upload.texture) return null;
  return {
    texture: upload.texture,
    width,
    height,
    version: texelVersionOf(texture),
    channels: texture === material.alphaMap ? GREEN : ALPHA,
    wrapU: wrapOf(texture.wrapS),
    wrapV: wrapOf(texture.wrapT),
    smooth: texture.magFilter !== NearestFilter,
  };
}
