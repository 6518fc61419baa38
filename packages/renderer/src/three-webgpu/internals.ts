// The fields of three's WebGPURenderer that its documentation does not promise.
import {
  type Camera,
  type Material,
  type Object3D,
  REVISION,
  type RenderTarget,
  type Scene,
  type Texture,
  type Vector4,
} from 'three';
import type { ClippingGroup, NodeBuilder, WebGPURenderer } from 'three/webgpu';
import { requireFields } from '../adapter/internals.js';
import { wrapMethod } from '../planning/wrap-method.js';
import type { RenderList } from '../three/render-list.js';
import type { RendererFacts } from '../three/renderer-facts.js';
import { type Attachment, viewOf } from '../webgpu/gpu/target.js';

/** One render, as a back end is told of it. three reuses the object. */
export interface RenderContext {
  camera: Camera;
  renderTarget: RenderTarget | null;
  textures: Texture[] | null;
  depthTexture: Texture | null;
  depth: boolean;
  stencil: boolean;
  width: number;
  height: number;
  sampleCount: number;
  activeCubeFace: number;
  viewportValue: Vector4;
  scissor: boolean;
  scissorValue: Vector4;
}

/** What either back end keeps for a texture, and the WebGPU one for a render. */
interface Kept {
  texture?: GPUTexture;
  textureGPU?: WebGLTexture;
  framebuffers?: Record<string, WebGLFramebuffer>;
  descriptor: { colorAttachments: { view: GPUTextureView; resolveTarget?: GPUTextureView }[] };
  currentPass?: GPURenderPassEncoder;
}

/** One draw, as a back end is told of it. */
interface RenderObject {
  getBindings(): { bindings: { texture?: Texture | null }[] }[];
}

/** Either back end. */
interface Backend {
  isWebGPUBackend?: true;
  device: GPUDevice;
  context: GPUCanvasContext;
  gl: WebGL2RenderingContext;
  state: Record<string, unknown>;
  utils: { getPreferredCanvasFormat(): GPUTextureFormat };
  textureUtils: { getDepthBuffer(depth: boolean, stencil: boolean): GPUTexture };
  get(object: object): Kept;
  beginRender(context: RenderContext): void;
  finishRender(context: RenderContext): void;
  draw(renderObject: RenderObject): void;
  generateMipmaps(texture: Texture): void;
}

/** The planes that cut a draw. */
interface Clipping {
  getGroupContext(group: ClippingGroup): Clipping;
}

/** The arguments of `renderObject`, and of what `setRenderObjectFunction` takes. */
export type Draw = [
  object: Object3D,
  scene: Scene,
  camera: Camera,
  geometry: object,
  material: Material,
  group: object | null,
  lights: object,
  clipping: Clipping,
  passId?: string | null,
];

interface Hidden {
  backend: Backend;
  lighting: object;
  drawingPipeline?: object;
  _renderScene(rendered: Object3D, camera: Camera, usesOutputBuffer?: boolean): void;
  _currentRenderContext: RenderContext;
  _currentRenderBundle: object | null;
  _currentRenderObjectFunction(...draw: Draw): void;
  _renderLists: { get(scene: Scene, camera: Camera, lighting: object): RenderList & { bundles: object[] } };
  _textures: { get(texture: Texture): { version?: number; isDefaultTexture?: boolean } };
}

const inside = (renderer: WebGPURenderer): Hidden => renderer as unknown as Hidden;

const SUPPORTED = 'r186 and later on both back ends, and r183 and later on the WebGPU one';

const RENDERER_MEMBERS = [
  '_renderScene',
  '_currentRenderContext',
  '_currentRenderBundle',
  '_currentRenderObjectFunction',
  '_renderLists',
  '_textures',
  'lighting',
  'backend.get',
  'backend.beginRender',
  'backend.finishRender',
  'backend.draw',
];
const WEBGPU_MEMBERS = [
  'backend.device',
  'backend.utils.getPreferredCanvasFormat',
  'backend.textureUtils.getDepthBuffer',
];
const FALLBACK_MEMBERS = ['backend.gl', 'backend.state'];

/** Throws unless a renderer has the members that the adapter uses. Those of its back end come only with `init`. */
export function checkRenderer(renderer: WebGPURenderer): void {
  const engine = `three.js r${REVISION}`;
  requireFields(renderer, RENDERER_MEMBERS, engine, SUPPORTED);
  if (!renderer.hasInitialized()) return;
  requireFields(renderer, isOnWebGPU(renderer) ? WEBGPU_MEMBERS : FALLBACK_MEMBERS, engine, SUPPORTED);
  // Before r186 the fallback's `setBlending` has no blend constant, so an occluder with a stated opacity would be solid
  // (https://github.com/mrdoob/three.js/pull/34154).
  if (!isOnWebGPU(renderer) && Number.parseInt(REVISION, 10) < 186)
    throw new Error(
      `ecs-flare: the WebGL2 fallback of ${engine} is too old for this adapter. It supports ${SUPPORTED}.`,
    );
}

/** Whether the back end is WebGPU, and not the WebGL2 fallback. */
export const isOnWebGPU = (renderer: WebGPURenderer): boolean => !!inside(renderer).backend.isWebGPUBackend;

/** The device of the WebGPU back end. */
export const deviceOf = (renderer: WebGPURenderer): GPUDevice => inside(renderer).backend.device;

/** The format of the WebGPU back end's canvas, which is a float one for HDR. */
export const canvasFormatOf = (renderer: WebGPURenderer): GPUTextureFormat =>
  inside(renderer).backend.utils.getPreferredCanvasFormat();

/** The context of the WebGL2 fallback. */
export const contextOf = (renderer: WebGPURenderer): WebGL2RenderingContext => inside(renderer).backend.gl;

/** What a renderer and its back end tell of each render, in this order. */
export interface RenderWatcher {
  enter(rendered: Object3D, camera: Camera, isOutputStep: boolean): void;
  begin(context: RenderContext): void;
  /** The draws are sent, and nothing has read the picture yet. */
  finish(context: RenderContext): void;
  leave(isOutputStep: boolean): void;
}

/** Returns the functions that end the watch. Call it once the renderer has its back end. */
export function watchRenders(renderer: WebGPURenderer, { enter, begin, finish, leave }: RenderWatcher): (() => void)[] {
  const hidden = inside(renderer);
  const { backend } = hidden;
  return [
    // Unlike `render`, this is also called for three's own output step, which alone does without the output buffer.
    wrapMethod(hidden, '_renderScene', (rendered, camera, usesBuffer) => enter(rendered, camera, usesBuffer === false)),
    wrapMethod(backend, 'beginRender', begin),
    // On WebGPU our commands must follow three's submit. On WebGL2 they must come before it resolves the samples.
    wrapMethod(backend, 'finishRender', finish, backend.isWebGPUBackend ? 'after' : 'before'),
    wrapMethod(hidden, '_renderScene', (_rendered, _camera, usesBuffer) => leave(usesBuffer === false), 'after'),
  ];
}

const texturesOf = (renderObject: RenderObject): Texture[] =>
  renderObject.getBindings().flatMap(({ bindings }) => bindings.flatMap(({ texture }) => texture ?? []));

/** Tells of the textures that each draw reads, while it is on. Off, it costs a scene's many draws nothing. */
export interface DrawWatch {
  turn(isOn: boolean): void;
  dispose(): void;
}

/** Makes a `DrawWatch` on a renderer's back end. It is off at first. */
export function watchDraws(renderer: WebGPURenderer, listen: (textures: Texture[]) => void): DrawWatch {
  const { backend } = inside(renderer);
  let stop: (() => void) | null = null;
  function turn(isOn: boolean): void {
    if (isOn === !!stop) return;
    stop?.();
    stop = isOn ? wrapMethod(backend, 'draw', (renderObject) => listen(texturesOf(renderObject))) : null;
  }
  // As an own property, it comes and goes with no change of the back end's hidden class.
  Object.assign(backend, { draw: backend.draw });
  return {
    turn,
    dispose(): void {
      turn(false);
      if (backend.draw === Object.getPrototypeOf(backend).draw) Reflect.deleteProperty(backend, 'draw');
    },
  };
}

/** Makes a texture's smaller levels anew from its first. */
export const makeMipmaps = (renderer: WebGPURenderer, texture: Texture): void =>
  inside(renderer).backend.generateMipmaps(texture);

/**
 * Whether the node that is being built has an output step after it. A `RenderPipeline` that leaves that step to the game
 * hands its colour space down for it.
 */
export function isBeforeOutputStep(builder: NodeBuilder): boolean {
  const { context, chaining } = builder as unknown as { context: { outputColorSpace?: string }; chaining: object[] };
  return !context.outputColorSpace || chaining.some((node) => 'isRenderOutputNode' in node);
}

/** What a render that has begun will draw, or null if bundles or the game's own drawing pipeline hide some of that. */
export function renderListOf(renderer: WebGPURenderer, scene: Scene, camera: Camera): RenderList | null {
  const { _renderLists, lighting, drawingPipeline } = inside(renderer);
  // Each but three's standard one is a subclass.
  if (drawingPipeline && Object.getPrototypeOf(drawingPipeline.constructor.prototype) !== Object.prototype) return null;
  const list = _renderLists.get(scene, camera, lighting);
  return list.bundles.length ? null : list;
}

/** Has this render put some of its draws into `later`. One that is being recorded into a bundle cannot wait. */
export function keepBack(renderer: WebGPURenderer, waits: (object: Object3D) => boolean, later: Draw[]): void {
  const hidden = inside(renderer);
  const theirs = hidden._currentRenderObjectFunction;
  hidden._currentRenderObjectFunction = (...draw): void => {
    if (!hidden._currentRenderBundle && waits(draw[0])) later.push(draw);
    else theirs.apply(hidden, draw);
  };
}

/**
 * Sets the blend constant of the pass under way, which the WebGPU back end does not do before r186
 * (https://github.com/mrdoob/three.js/pull/34154). This can go once r186 is the oldest that we support.
 */
export function setBlendConstant(renderer: WebGPURenderer, color: number[]): void {
  const { backend, _currentRenderContext } = inside(renderer);
  backend.get(_currentRenderContext).currentPass?.setBlendConstant(color);
}

/** The device's own texture for one of three's, if it has been made. */
export const textureOf = (renderer: WebGPURenderer, texture: Texture): GPUTexture | WebGLTexture | undefined =>
  inside(renderer).backend.get(texture)[isOnWebGPU(renderer) ? 'texture' : 'textureGPU'];

/** What a renderer has uploaded of a texture. */
export function uploadOf(renderer: WebGPURenderer, texture: Texture): ReturnType<RendererFacts['uploadOf']> {
  const { version, isDefaultTexture } = inside(renderer)._textures.get(texture);
  return isDefaultTexture || version === undefined ? {} : { texture: textureOf(renderer, texture), version };
}

/** The depth buffer of a render, if it is a texture. */
export function depthTextureOf(renderer: WebGPURenderer, context: RenderContext): GPUTexture | WebGLTexture | null {
  const { textures, depthTexture, depth, stencil } = context;
  if (!textures && depth && isOnWebGPU(renderer))
    return inside(renderer).backend.textureUtils.getDepthBuffer(depth, stencil);
  return (depthTexture && textureOf(renderer, depthTexture)) ?? null;
}

/** Whether a render gives each eye of its camera a layer of its target. */
export const isLayered = ({ camera, depthTexture }: RenderContext): boolean =>
  'isArrayCamera' in camera && !!depthTexture?.isArrayTexture;

/** Whether a render on WebGPU that has begun resolves its samples. */
export function resolvesSamples(renderer: WebGPURenderer, context: RenderContext): boolean {
  const { backend } = inside(renderer);
  return !!backend.isWebGPUBackend && !!backend.get(context).descriptor.colorAttachments[0].resolveTarget;
}

/** The colour attachment of a render that has begun, or of one of its layers. Null on WebGL2, where that is what is bound. */
export function attachmentOf(renderer: WebGPURenderer, context: RenderContext, layer: number): Attachment | null {
  const { backend } = inside(renderer);
  if (!backend.isWebGPUBackend) return null;
  const { view, resolveTarget } = backend.get(context).descriptor.colorAttachments[layer];
  const picture = context.textures
    ? (textureOf(renderer, context.textures[0]) as GPUTexture)
    : backend.context.getCurrentTexture();
  const { width, height } = context;
  // WebGPU has no other count of samples.
  return {
    view,
    resolveTarget,
    picture,
    layer,
    format: picture.format,
    sampleCount: resolveTarget ? 4 : 1,
    width,
    height,
    flipY: false,
    isDepthFlipped: false,
  };
}

/** Outside a render: a view's `target` for the resolved picture in a layer of a target, or with null of the canvas. */
export function pictureOf(renderer: WebGPURenderer, target: RenderTarget | null, layer: number): object | null {
  const { backend } = inside(renderer);
  if (!backend.isWebGPUBackend) {
    const framebuffer = target && Object.values(backend.get(target).framebuffers ?? {})[layer];
    // A headset's own framebuffer is not among those, and is still bound.
    return framebuffer === undefined ? null : { framebuffer };
  }
  const picture = target ? (textureOf(renderer, target.texture) as GPUTexture) : backend.context.getCurrentTexture();
  const { format, width, height } = picture;
  const view = viewOf(picture, { dimension: '2d', baseArrayLayer: layer, arrayLayerCount: 1, mipLevelCount: 1 });
  const isDisplayRange = target ? true : undefined;
  return {
    view,
    picture,
    layer,
    format,
    sampleCount: 1,
    width,
    height,
    flipY: false,
    isDepthFlipped: false,
    isDisplayRange,
  } satisfies Attachment;
}

/** Whether a `DirectRenderPipeline` is rendering. It has each material encode its own output. */
export const isInDirectPipeline = ({ contextNode }: WebGPURenderer): boolean =>
  'getOutput' in Object(contextNode?.value);

/** What of the fallback's cache our passes make untrue, and `borrow` does not put back. */
const STALE = [
  'FlipSided',
  'ColorMask',
  'DepthFunc',
  'DepthMask',
  'Blending',
  'BlendEquation',
  'BlendEquationAlpha',
  'BlendSrc',
  'BlendDst',
  'BlendSrcAlpha',
  'BlendDstAlpha',
];

/** Makes the WebGL2 fallback send that state again. */
export function resendState(renderer: WebGPURenderer): void {
  const { state } = inside(renderer).backend;
  for (const name of STALE) state[`current${name}`] = null;
  (state.currentScissor as Vector4).setScalar(-1);
  if (state.parameters) state.parameters = {};
}
