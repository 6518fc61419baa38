import type { Camera, RenderTarget, Vector4, WebGLRenderer } from 'three';
import type { ViewState } from '../adapter/eye-pass.js';
import { uploadOf } from './internals.js';
import type { RendererFacts } from './renderer-facts.js';

/** The facts of a `WebGLRenderer`. */
export const factsOf = (renderer: WebGLRenderer): RendererFacts => ({
  pixelRatio: () => renderer.getPixelRatio(),
  clips: (_object, material) =>
    !!(renderer.clippingPlanes.length || (renderer.localClippingEnabled && material.clippingPlanes?.length)),
  upload: (texture) => renderer.initTexture(texture),
  uploadOf: (texture) => uploadOf(renderer, texture),
  backEnd: () => 'WebGLRenderer',
});

/** Writes the viewport in use. three knows none until something has set its size or its target. */
export function readViewport(renderer: WebGLRenderer, out: Vector4): Vector4 {
  const { x, z, w } = renderer.getCurrentViewport(out);
  return !x && !z && w === 1 ? renderer.getViewport(out) : out;
}

/** What the renderer and a camera say of the depth in a target. Its texture is only there once three has bound it. */
export function readDepth(renderer: WebGLRenderer, camera: Camera, target: RenderTarget | null): ViewState {
  const reversed = camera.reversedDepth === true;
  return {
    depthTexture: (target?.depthTexture && uploadOf(renderer, target.depthTexture).texture) ?? null,
    depthEncoding: reversed ? 'reversed' : renderer.capabilities.logarithmicDepthBuffer ? 'logarithmic' : 'standard',
    depthZeroToOne: reversed,
  };
}

/** Whether a target, or with null the canvas, has more than one sample a pixel. */
export const isMultisampled = (renderer: WebGLRenderer, target: RenderTarget | null): boolean =>
  !!(target?.samples ?? renderer.getContext().getContextAttributes()?.antialias);
