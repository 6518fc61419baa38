import { type Camera, SRGBColorSpace, type Texture, type Vector4, WebGPUCoordinateSystem } from 'three';
import type { ClippingGroup, WebGPURenderer } from 'three/webgpu';
import type { ViewState } from '../hosts/host-views.js';
import type { RendererFacts } from '../three/renderer-facts.js';
import type { Attachment } from '../webgpu/gpu/target.js';
import { type Backend, inside, type RenderContext } from './internals.js';

/** The device's own texture for one of three's, if it has been made. */
export const textureOf = (backend: Backend, texture: Texture): GPUTexture | WebGLTexture | undefined =>
  backend.get(texture)[backend.isWebGPUBackend ? 'texture' : 'textureGPU'];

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
  uploadOf(texture): ReturnType<RendererFacts['uploadOf']> {
    const { version, isDefaultTexture } = inside(renderer)._textures.get(texture);
    return isDefaultTexture || version === undefined
      ? {}
      : { texture: textureOf(inside(renderer).backend, texture), version };
  },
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
export function readTarget(
  renderer: WebGPURenderer,
  { textures, renderTarget, depthTexture, depth, stencil }: RenderContext,
  outputColorSpace: string,
): ViewState {
  const { backend } = inside(renderer);
  const isDisplay = !textures || 'isXRRenderTarget' in (renderTarget as object);
  const isCanvasDepth = !textures && depth && backend.isWebGPUBackend;
  return {
    output: isDisplay && outputColorSpace === SRGBColorSpace ? 'srgb' : 'linear',
    depthTexture: isCanvasDepth
      ? backend.textureUtils.getDepthBuffer(depth, stencil)
      : ((depthTexture && textureOf(backend, depthTexture)) ?? null),
  };
}

/** The first colour attachment of a render that the WebGPU back end has begun. */
export function attachmentOf(renderer: WebGPURenderer, context: RenderContext): Attachment {
  const { backend } = inside(renderer);
  const { view, resolveTarget } = backend.get(context).descriptor.colorAttachments[0];
  const picture = context.textures
    ? (textureOf(backend, context.textures[0]) as GPUTexture)
    : backend.context.getCurrentTexture();
  const { width, height } = context;
  // WebGPU has no other count of samples.
  return {
    view,
    resolveTarget,
    picture,
    format: picture.format,
    sampleCount: resolveTarget ? 4 : 1,
    width,
    height,
    flipY: false,
    isDepthFlipped: false,
  };
}
