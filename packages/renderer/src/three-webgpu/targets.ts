import { type Camera, SRGBColorSpace, type Vector4, WebGPUCoordinateSystem } from 'three';
import type { ClippingGroup, WebGPURenderer } from 'three/webgpu';
import type { ViewState } from '../hosts/host-views.js';
import type { RendererFacts } from '../three/renderer-facts.js';
import { depthTextureOf, type RenderContext, uploadOf } from './internals.js';

/** The groups that clip an object, outermost first. */
export function clippingGroupsOf(object: Pick<Camera, 'parent'>): ClippingGroup[] {
  const groups: ClippingGroup[] = [];
  for (let at = object.parent as ClippingGroup | null; at; at = at.parent as ClippingGroup | null)
    if (at.isClippingGroup && at.enabled) groups.unshift(at);
  return groups;
}

/** Those of a `WebGPURenderer`. */
export const factsOf = (renderer: WebGPURenderer): RendererFacts => ({
  pixelRatio: () => renderer.getPixelRatio(),
  clips: (object) => clippingGroupsOf(object).length > 0,
  uploadOf: (texture) => uploadOf(renderer, texture),
});

/** A rectangle of three's, which counts from the top, as a view takes it. */
export const fromBottom = ({ x, y, z, w }: Vector4, height: number, scale = 1): number[] =>
  [x * scale, height - (y + w) * scale, z * scale, w * scale].map(Math.floor);

/** What the renderer and a camera say of how depth is stored. */
export const readDepth = (renderer: WebGPURenderer, camera: Camera): ViewState => ({
  depthEncoding: camera.reversedDepth ? 'reversed' : renderer.logarithmicDepthBuffer ? 'logarithmic' : 'standard',
  depthZeroToOne: camera.reversedDepth || camera.coordinateSystem === WebGPUCoordinateSystem,
  pixelRatio: renderer.getPixelRatio(),
});

/** What a render says of its target. */
export function readTarget(renderer: WebGPURenderer, context: RenderContext, outputColorSpace: string): ViewState {
  const { textures, renderTarget } = context;
  const isDisplay = !textures || 'isXRRenderTarget' in (renderTarget as object);
  return {
    output: isDisplay && outputColorSpace === SRGBColorSpace ? 'srgb' : 'linear',
    depthTexture: depthTextureOf(renderer, context),
  };
}
