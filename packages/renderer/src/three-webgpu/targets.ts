import { type Camera, type RenderTarget, Vector2, Vector4, WebGPUCoordinateSystem } from 'three';
import type { ClippingGroup, WebGPURenderer } from 'three/webgpu';
import type { ViewState } from '../adapter/eye-pass.js';
import type { RendererFacts } from '../three/renderer-facts.js';
import { isOnWebGPU, type RenderContext, uploadOf } from './internals.js';

/** The groups that clip an object, outermost first. */
export function clippingGroupsOf(object: Pick<Camera, 'parent'>): ClippingGroup[] {
  const groups: ClippingGroup[] = [];
  for (let at = object.parent as ClippingGroup | null; at; at = at.parent as ClippingGroup | null)
    if (at.isClippingGroup && at.enabled) groups.unshift(at);
  return groups;
}

/** The facts of a `WebGPURenderer`. */
export const factsOf = (renderer: WebGPURenderer): RendererFacts => ({
  pixelRatio: () => renderer.getPixelRatio(),
  clips: (object) => clippingGroupsOf(object).length > 0,
  upload: (texture) => renderer.initTexture(texture),
  uploadOf: (texture) => uploadOf(renderer, texture),
  backEnd: () => (isOnWebGPU(renderer) ? 'WebGPU' : 'WebGL2'),
});

/** A rectangle of three's, which counts from the top, as a view takes it. */
export const fromBottom = ({ x, y, z, w }: Vector4, height: number, scale = 1): number[] =>
  [x * scale, height - (y + w) * scale, z * scale, w * scale].map(Math.floor);

/** What the renderer and a camera say of how depth is stored. */
export const readDepth = (renderer: WebGPURenderer, camera: Camera): ViewState => ({
  depthEncoding: camera.reversedDepth ? 'reversed' : renderer.logarithmicDepthBuffer ? 'logarithmic' : 'standard',
  depthZeroToOne: camera.reversedDepth || camera.coordinateSystem === WebGPUCoordinateSystem,
});

/** Whether a render goes into the buffer that three's output step then takes to the screen. */
export const isOutputBuffer = ({ textures, renderTarget }: RenderContext): boolean =>
  !!textures && 'isPostProcessingRenderTarget' in (renderTarget as object);

/** The part of a picture that is drawn on, in pixels from its lower left. */
export interface Area {
  viewport: number[];
  scissor: number[] | null;
  /** The size of the whole picture. */
  width: number;
  height: number;
  /** Pixels for each unit of an eye's own `viewport`. */
  eyeScale: number;
}

/** That of a render. */
export function areaOf(renderer: WebGPURenderer, context: RenderContext): Area {
  const { width, height, viewportValue, scissor, scissorValue, textures } = context;
  return {
    viewport: fromBottom(viewportValue, height),
    scissor: scissor ? fromBottom(scissorValue, height) : null,
    width,
    height,
    eyeScale: !textures || isOutputBuffer(context) ? renderer.getPixelRatio() : 1,
  };
}

/** That of the next render into a target, or with null to the canvas. */
export function boundAreaOf(renderer: WebGPURenderer, target: RenderTarget | null): Area {
  const { width, height } = target ?? renderer.getDrawingBufferSize(new Vector2());
  const scale = target ? 1 : renderer.getPixelRatio();
  const isClipped = target?.scissorTest ?? renderer.getScissorTest();
  return {
    viewport: fromBottom(target?.viewport ?? renderer.getViewport(new Vector4()), height, scale),
    scissor: isClipped ? fromBottom(target?.scissor ?? renderer.getScissor(new Vector4()), height, scale) : null,
    width,
    height,
    eyeScale: scale,
  };
}
