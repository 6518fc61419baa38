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
import type { ClippingGroup, WebGPURenderer } from 'three/webgpu';
import { requireFields } from '../hosts/internals.js';
import type { RenderList } from '../three/render-list.js';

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
  clearColor: boolean;
  viewportValue: Vector4;
  scissor: boolean;
  scissorValue: Vector4;
}

/** What either back end keeps for a texture, and the WebGPU one for a render. */
interface Kept {
  texture?: GPUTexture;
  textureGPU?: WebGLTexture;
  descriptor: { colorAttachments: { view: GPUTextureView; resolveTarget?: GPUTextureView }[] };
  currentPass?: GPURenderPassEncoder;
}

/** Either back end. */
export interface Backend {
  isWebGPUBackend?: true;
  device: GPUDevice;
  context: GPUCanvasContext;
  gl: WebGL2RenderingContext;
  state: Record<string, unknown>;
  textureUtils: { getDepthBuffer(depth: boolean, stencil: boolean): GPUTexture };
  get(object: object): Kept;
  beginRender(context: RenderContext): void;
  finishRender(context: RenderContext): void;
  clear(color: boolean, depth: boolean, stencil: boolean, context?: RenderContext | null): void;
}

/** The planes that cut a draw. */
export interface Clipping {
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
  _initialized: boolean;
  _callDepth: number;
  _currentRenderContext: RenderContext;
  _currentRenderBundle: object | null;
  _currentRenderObjectFunction(...draw: Draw): void;
  _renderLists: { get(scene: Scene, camera: Camera, lighting: object): RenderList & { bundles: object[] } };
  _textures: { get(texture: Texture): { version?: number; isDefaultTexture?: boolean } };
}

/** A renderer with those fields. */
export const inside = (renderer: WebGPURenderer): Hidden => renderer as unknown as Hidden;

const SUPPORTED = 'r186 and r187';

/** Throws unless a renderer has them. Some come only with `init`. */
export function checkRenderer(renderer: WebGPURenderer): void {
  const paths = [
    '_initialized',
    '_callDepth',
    '_currentRenderContext',
    '_currentRenderBundle',
    '_currentRenderObjectFunction',
    'lighting',
    '_renderLists',
    '_textures',
  ];
  paths.push(...['get', 'beginRender', 'finishRender', 'clear'].map((name) => `backend.${name}`));
  const { _initialized, backend } = inside(renderer);
  if (_initialized)
    paths.push(
      ...(backend.isWebGPUBackend
        ? ['backend.device', 'backend.textureUtils.getDepthBuffer']
        : ['backend.gl', 'backend.state']),
    );
  requireFields(renderer, paths, `three.js r${REVISION}`, SUPPORTED);
  // From r183 on the fields are there, but the WebGL2 fallback draws some occluders wrongly until r186.
  if (Number.parseInt(REVISION, 10) < 186)
    throw new Error(`ecs-flare: three.js r${REVISION} is too old for this adapter. It supports ${SUPPORTED}.`);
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
export function resendState({ state }: Backend): void {
  for (const name of STALE) state[`current${name}`] = null;
  (state.currentScissor as Vector4).setScalar(-1);
  if (state.parameters) state.parameters = {};
}
