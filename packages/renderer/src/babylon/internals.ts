// The fields of Babylon.js that its documentation does not promise, and those that differ between its versions.
import type {
  AbstractEngine,
  AbstractMesh,
  BaseTexture,
  Camera,
  Engine,
  InstancedMesh,
  ISceneComponent,
  LensRenderingPipeline,
  Material,
  Mesh,
  Node,
  RenderTargetWrapper,
  Scene,
  SubMesh,
} from '@babylonjs/core';
import { requireFields } from '../adapter/internals.js';
import { BLEND, type Paint } from '../planning/darken.js';
import { wrapMethod } from '../planning/wrap-method.js';

interface Observed {
  hasObservers(): boolean;
}

const NO_CHILDREN: Node[] = [];

/** What the adapter uses of either back end's engine, and of a mesh. */
const ENGINE_MEMBERS = [
  '_currentRenderTarget',
  '_deltaTime',
  'alphaState._blendEquationParameters',
  'alphaState._blendFunctionParameters',
];
const MESH_MEMBERS = [
  '_children',
  '_getInstancesRenderList',
  '_instanceDataStorage',
  '_internalAbstractMeshDataInfo._actAsRegularMesh',
  '_internalMeshDataInfo',
  '_nodeDataStorage._sceneRootNodesIndex',
  '_thinInstanceDataStorage',
];

const WEBGL2_MEMBERS = [
  '_gl',
  'alphaState._blendConstants',
  'depthCullingState._isDepthFuncDirty',
  'depthCullingState._isDepthMaskDirty',
  'depthCullingState._isFrontFaceDirty',
  'stencilStateComposer._isStencilMaskDirty',
];

/**
 * Throws unless an engine has the members that both adapters use, and `more`. The adapter imports no class of
 * Babylon.js, so a mesh's members are checked only if the engine has a mesh already.
 */
export function checkMembers(engine: AbstractEngine, more: string[], supported: string): void {
  const name = `Babylon.js ${(engine.constructor as typeof AbstractEngine).Version}`;
  requireFields(engine, [...more, ...ENGINE_MEMBERS], name, supported);
  if (engine.scenes.length)
    requireFields(engine.scenes[0], ['_afterCameraPostProcessStage.registerStep'], `a scene of ${name}`, supported);
  const mesh = engine.scenes[0]?.meshes.find((each) => each.getClassName() === 'Mesh');
  if (mesh) requireFields(mesh, MESH_MEMBERS, `a mesh of ${name}`, supported);
}

/** Throws unless an engine on WebGL2 has the members that the adapter uses. */
export const checkEngine = (engine: AbstractEngine): void => checkMembers(engine, WEBGL2_MEMBERS, 'versions 7 to 9');

/** The context of an engine on WebGL2. */
export const contextOf = (engine: Engine): WebGL2RenderingContext => engine._gl as WebGL2RenderingContext;

/** The target that an engine is drawing into, or null for its canvas. */
export const boundTargetOf = (engine: AbstractEngine): RenderTargetWrapper | null => engine._currentRenderTarget;

/** Adds a step to one of a scene's stages, at a place in its order. Returns its undo. */
function addStep(stage: Scene['_afterCameraDrawStage'], order: number, listen: () => void): () => void {
  const component = {} as ISceneComponent;
  stage.registerStep(order, component, listen);
  return () => {
    const index = stage.findIndex((step) => step.component === component);
    if (index >= 0) stage.splice(index, 1);
  };
}

/** Has `listen` called when all is drawn that a camera's post-processes get. Returns its undo. */
export const beforePostProcesses = (scene: Scene, listen: () => void): (() => void) =>
  addStep(scene._afterCameraDrawStage, Infinity, listen);

/** Has `listen` called after each camera's post-processes, and before the layers that skip those. Returns its undo. */
export const afterPostProcesses = (scene: Scene, listen: () => void): (() => void) =>
  addStep(scene._afterCameraPostProcessStage, -1, listen);

/** Whether a target is what a camera's first post-process reads. */
export const feedsPostProcesses = (camera: Camera, target: RenderTargetWrapper): boolean =>
  camera._getFirstPostProcess()?.inputTexture === target;

/** The WebGL texture that a target is resolved into. */
export const colorsOf = ({ texture }: RenderTargetWrapper): WebGLTexture | null =>
  texture?._hardwareTexture?.underlyingResource ?? null;

/** The lens pipeline whose distorting post-process a camera has, if any. */
export function lensPipelineOf(camera: Camera): LensRenderingPipeline | undefined {
  const distorting = camera._postProcesses.find((postProcess) => postProcess?.name === 'LensDepthOfField');
  if (!distorting) return undefined;
  const pipelines: object[] = camera.getScene().postProcessRenderPipelineManager.supportedPipelines;
  return pipelines.find((pipeline) => Reflect.get(pipeline, '_depthOfFieldPostProcess') === distorting) as
    | LensRenderingPipeline
    | undefined;
}

/** A node's own children, without the copy that the public call makes. */
export const childrenOf = (node: Node): Node[] =>
  (node as unknown as { _children: Node[] | null })._children ?? NO_CHILDREN;

/** Whether a node is at the top of a scene. One that was removed or disposed is not. */
export const isRoot = (scene: Scene, node: Node): boolean =>
  scene.rootNodes[
    (node as unknown as { _nodeDataStorage: { _sceneRootNodesIndex: number } })._nodeDataStorage._sceneRootNodesIndex
  ] === node;

/** The `ClusteredLightContainer` that has taken a light out of the scene's own lists, if one has. It keeps a disposed light. */
export const clusterOf = (node: Node): Node | null =>
  (!node.isDisposed() && (node as { _clusteredContainer?: Node | null })._clusteredContainer) || null;

/** The device's own texture behind one of Babylon's, if it has one yet. */
export const deviceTextureOf = (texture: Pick<BaseTexture, 'getInternalTexture'> | null | undefined): object | null =>
  texture?.getInternalTexture()?._hardwareTexture?.underlyingResource ?? null;

/** Whether the GPU turns a texture's sRGB bytes into linear light as it samples them. */
export const isSrgbBuffer = (texture: BaseTexture): boolean => !!texture.getInternalTexture()?._useSRGBBuffer;

/** Whether a texture's light has been stored as RGBD bytes, as in an .env file. Babylon may have unpacked those since. */
export function wasRgbd(texture: BaseTexture): boolean {
  const { _extension, url = '' } = texture.getInternalTexture() ?? {};
  return texture.isRGBD || /\.env($|\?)/i.test(_extension || url);
}

/** The matrices of a mesh's thin instances, or null if it has never had any. The public getter's copy goes stale. */
export function thinInstancesOf(
  mesh: Mesh,
): { matrixData: Float32Array; instancesCount: number; buffer: object | null } | null {
  const { matrixData, instancesCount, matrixBuffer } = mesh._thinInstanceDataStorage ?? {};
  return matrixData ? { matrixData, instancesCount, buffer: matrixBuffer?.getBuffer() ?? null } : null;
}

/** The colours of a mesh's thin instances, if it has any. */
export const thinColorsOf = (mesh: Mesh): Float32Array | null =>
  mesh._userThinInstanceBuffersStorage?.data.instanceColor ?? null;

/** Whether the game has hung code on the drawing of a mesh or on the binding of its material. */
export function hasDrawHooks(mesh: Mesh, material: Material | null): boolean {
  const { _onBeforeRenderObservable, _onBeforeBindObservable, _onBeforeDrawObservable } = (
    mesh as unknown as { _internalMeshDataInfo: Record<string, Observed | undefined> }
  )._internalMeshDataInfo;
  const { _onBindObservable } = (material ?? {}) as { _onBindObservable?: Observed };
  return !!(
    _onBeforeRenderObservable?.hasObservers() ||
    _onBeforeBindObservable?.hasObservers() ||
    _onBeforeDrawObservable?.hasObservers() ||
    _onBindObservable?.hasObservers()
  );
}

/** A material's plugins. */
export const pluginsOf = (material: Material): { getClassName(): string }[] =>
  (material.pluginManager as unknown as { _plugins?: { getClassName(): string }[] } | undefined)?._plugins ?? [];

/** Whether a material cuts holes by alpha on a mesh. */
export const testsAlpha = (material: Material, mesh: AbstractMesh): boolean =>
  material.needAlphaTestingForMesh?.(mesh) ?? (!material.needAlphaBlendingForMesh(mesh) && material.needAlphaTesting());

/** Whether the faces that run counter-clockwise in the picture are a mesh's front. */
export function isFrontCounterClockwise(mesh: Mesh, material: Material): boolean {
  const { overrideMaterialSideOrientation } = mesh as { overrideMaterialSideOrientation?: number | null };
  const orientation =
    material._getEffectiveOrientation?.(mesh) ?? overrideMaterialSideOrientation ?? material.sideOrientation;
  return orientation === 1;
}

/** Whether a mesh's list of instances is frozen. Such a list is drawn whole, since its buffer is not written again. */
export const hasFrozenInstances = (mesh: Mesh): boolean => mesh._instanceDataStorage.isFrozen;

/** How the draw whose states Babylon has just applied paints. */
function readPaint(engine: AbstractEngine): Paint {
  const { alphaState } = engine;
  return {
    writesColor: engine.getColorWrite(),
    writesDepth: engine.getDepthWrite(),
    blends: alphaState.alphaBlend,
    equation: alphaState._blendEquationParameters[0] ?? BLEND.add,
    source: alphaState._blendFunctionParameters[0] ?? BLEND.one,
    destination: alphaState._blendFunctionParameters[1] ?? BLEND.zero,
  };
}

/** Has `listen` called after Babylon's last step before each draw, where it can override the blend. Returns its undo. */
export const beforeEachDraw = (engine: AbstractEngine, listen: (paint: Paint) => void): (() => void) =>
  wrapMethod(engine as Engine, 'applyStates', () => listen(readPaint(engine)), 'after');

/** Draws a submesh for just some of its mesh's instances, with the same program as the picture uses. */
export function renderPart(part: SubMesh, blends: boolean, self: boolean, instances: InstancedMesh[]): void {
  const mesh = part.getRenderingMesh();
  if (hasFrozenInstances(mesh) || !mesh.instances.length) {
    mesh.render(part, blends);
    return;
  }
  const batch = mesh._getInstancesRenderList(part._id);
  // If the picture has none of the instances, the submesh must look for another program.
  const { materialDefines } = part;
  if (instances.length && !batch.hardwareInstancedRendering[part._id] && materialDefines)
    materialDefines._renderId = -1;
  const own = Object.assign(Object.create(batch), {
    renderSelf: { [part._id]: self },
    visibleInstances: { [part._id]: instances },
    hardwareInstancedRendering: { [part._id]: instances.length > 0 || batch.hardwareInstancedRendering[part._id] },
  });
  mesh._getInstancesRenderList = (): typeof batch => own;
  try {
    mesh.render(part, blends);
  } finally {
    delete (mesh as Partial<Mesh>)._getInstancesRenderList;
  }
}

/** Draws a submesh for one instance as if that were a mesh, as Babylon draws one of the other handedness. */
export function renderAlone(part: SubMesh, blends: boolean, instance: AbstractMesh): void {
  const mesh = part.getRenderingMesh();
  // Babylon only sets this for an instance that is in its picture.
  instance._internalAbstractMeshDataInfo._actAsRegularMesh = true;
  // A submesh remembers its program for the frame, and the source's is that for instances.
  mesh.render(instance.subMeshes[mesh.subMeshes.indexOf(part)] ?? part, blends, instance);
}

/** Keeps a scene's pre-pass from choosing attachments for each draw, which our targets lack. Returns its undo. */
export function pausePrePass(scene: Scene): () => void {
  const target = scene._prePassRenderer?.getRenderTarget();
  if (!target?.enabled) return () => undefined;
  // The renderer's own switch would change each material's program.
  target.enabled = false;
  return () => {
    target.enabled = true;
  };
}

/** Whether a scene has order-independent transparency. The public getter is missing from a game that does not import it. */
export const peelsDepth = (scene: Scene): boolean => !!scene._useOrderIndependentTransparency;

/** For each engine, the render pass in which materials keep their programs for `withoutDepthPeeling`. */
const unpeeledPasses = /* @__PURE__ */ new WeakMap<AbstractEngine, number>();

/**
 * Runs `work`, which draws a blended material of a scene with order-independent transparency, as plain blending. The
 * picture's own program only peels depths into targets of its own, so this takes a second one. Both draw back faces too.
 */
export function withoutDepthPeeling(scene: Scene, material: Material, work: () => void): void {
  const engine = scene.getEngine();
  const passId = unpeeledPasses.get(engine) ?? engine.createRenderPassId('ecs-flare');
  unpeeledPasses.set(engine, passId);
  const { currentRenderPassId } = engine;
  const { backFaceCulling } = material;
  // The public setters would make Babylon prepare each material again.
  Object.assign(scene, { _useOrderIndependentTransparency: false });
  Object.assign(material, { _backFaceCulling: false });
  engine.currentRenderPassId = passId;
  try {
    work();
  } finally {
    Object.assign(scene, { _useOrderIndependentTransparency: true });
    Object.assign(material, { _backFaceCulling: backFaceCulling });
    engine.currentRenderPassId = currentRenderPassId;
  }
}

/**
 * Makes the next draw bind its vertex buffers. A mesh without indices, or in wireframe, has no vertex array.
 * Older versions clear its instance divisors after a draw, and do not set them again if the same mesh comes next: see
 * `unbindInstanceAttributes` in https://github.com/BabylonJS/Babylon.js/blob/7.0.0/packages/dev/core/src/Engines/thinEngine.ts
 */
export function forgetVertexBuffers(engine: AbstractEngine): void {
  Object.assign(engine, { _cachedVertexBuffers: null });
}

/** Runs `work` with no time passed, so that drawing sprites again does not advance them. */
export function withoutTime(engine: AbstractEngine, work: () => void): void {
  const timed = engine as unknown as { _deltaTime: number };
  const { _deltaTime } = timed;
  timed._deltaTime = 0;
  try {
    work();
  } finally {
    timed._deltaTime = _deltaTime;
  }
}

/**
 * Makes Babylon send again the state that cannot be read back cheaply, by marking it as changed.
 * Its `wipeCaches(true)` would do, but that also resets the game's stencil and depth settings.
 */
export function resendState(engine: AbstractEngine): void {
  const { alphaState, depthCullingState: depth } = engine;
  // What Babylon has never set is null, and it will send that when it first needs it.
  Object.assign(alphaState, {
    _isAlphaBlendDirty: true,
    _isBlendFunctionParametersDirty: alphaState._blendFunctionParameters[0] != null,
    _isBlendEquationParametersDirty: alphaState._blendEquationParameters[0] != null,
    _isBlendConstantsDirty: alphaState._blendConstants[0] != null,
  });
  Object.assign(depth, {
    _isDepthFuncDirty: depth.depthFunc !== null,
    _isDepthMaskDirty: true,
    _isFrontFaceDirty: depth.frontFace !== null,
  });
  Object.assign(engine.stencilStateComposer, { _isStencilMaskDirty: true });
  const writesColor = engine.getColorWrite();
  engine.setColorWrite(!writesColor);
  engine.setColorWrite(writesColor);
}
