import { type Camera, SRGBColorSpace, type Vector4, type WebGLRenderer } from 'three';
import type { ViewState } from '../hosts/host-views.js';
import { uploadOf } from './internals.js';
import type { RendererFacts } from './renderer-facts.js';

/** Those of a `WebGLRenderer`. */
export const factsOf = (renderer: WebGLRenderer): RendererFacts => ({
  pixelRatio: () => renderer.getPixelRatio(),
  clips: (_object, material) =>
    !!(renderer.clippingPlanes.length || (renderer.localClippingEnabled && material.clippingPlanes?.length)),
  uploadOf: (texture) => uploadOf(renderer, texture),
});

/** Writes the viewport in use. three knows none until something has set its size or its target. */
export function readViewport(renderer: WebGLRenderer, out: Vector4): Vector4 {
  const { x, z, w } = renderer.getCurrentViewport(out);
  return !x && !z && w === 1 ? renderer.getViewport(out) : out;
}

/** What a render says of the target. Some of it is only known once three has begun to draw. */
export function readTarget(renderer: WebGLRenderer, camera: Camera): ViewState {
  const target = renderer.getRenderTarget();
  const isDisplay = !target || 'isXRRenderTarget' in target;
  const colorSpace = target ? target.texture.colorSpace : renderer.outputColorSpace;
  const reversed = camera.reversedDepth === true;
  return {
    output: isDisplay && colorSpace === SRGBColorSpace ? 'srgb' : 'linear',
    pixelRatio: renderer.getPixelRatio(),
    depthTexture: (target?.depthTexture && uploadOf(renderer, target.depthTexture).texture) ?? null,
    depthEncoding: reversed ? 'reversed' : renderer.capabilities.logarithmicDepthBuffer ? 'logarithmic' : 'standard',
    depthZeroToOne: reversed,
  };
}
