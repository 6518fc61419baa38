import type { AbstractEngine, BaseTexture, Camera, Engine, Node, Scene } from '@babylonjs/core';
import { setCamera } from 'ecs-flare';
import { isFunction, reject } from 'ecs-flare/internal';
import type { CameraChoice } from '../hosts/attached-flares.js';
import type { HostOptions } from '../hosts/host.js';
import { createWebGL2Host, type HostFlares } from '../webgl2-host/create-host.js';
import { readLight } from './lights.js';
import { glTextureOf } from './material.js';
import { createOccluderReader, isDrawnMesh } from './occluders.js';

/** Flares that are attached to a Babylon.js scene. */
export interface BabylonFlares extends HostFlares<Node, Camera> {}

/** Options of `attachFlares` for Babylon.js. */
export interface BabylonOptions extends HostOptions {
  /**
   * A camera's depth, for the methods that read it: `scene.enableDepthRenderer(camera, true, true).getDepthMap()`.
   * Default: the depth texture of the bound target, if it has one.
   */
  depthTexture?: (camera: Camera) => BaseTexture | null;
}

const NO_CHILDREN: Node[] = [];

/**
 * Makes Babylon send again the state that cannot be read back cheaply, by marking it as changed.
 * Its `wipeCaches(true)` would do, but that also resets the game's stencil and depth settings.
 */
function resendState(engine: AbstractEngine): void {
  const { alphaState, depthCullingState: depth } = engine;
  // What Babylon has never set is null, and it will send that when it first needs it.
  Object.assign(alphaState, {
    _isBlendFunctionParametersDirty: alphaState._blendFunctionParameters[0] != null,
    _isBlendEquationParametersDirty: alphaState._blendEquationParameters[0] != null,
  });
  Object.assign(depth, { _isDepthFuncDirty: depth.depthFunc !== null, _isDepthMaskDirty: true });
  const writesColor = engine.getColorWrite();
  engine.setColorWrite(!writesColor);
  engine.setColorWrite(writesColor);
}

/**
 * Adds flares to a Babylon.js scene. From now on, each `scene.render()` draws them after the meshes and before any
 * post-process, in linear light when the pipeline does the image processing.
 */
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: BabylonOptions = {},
): BabylonFlares {
  if (engine?.isWebGPU)
    throw new Error("ecs-flare: Babylon.js's WebGPUEngine is not supported. Use Engine, on WebGL2.");
  if ((engine as Engine | undefined)?.webGLVersion !== 2) reject('engine', engine, 'an Engine of Babylon.js on WebGL2');
  if (scene?.getEngine?.() !== engine) reject('scene', scene, 'a Scene of this engine');
  const { depthTexture, ...hostOptions } = options;
  if (depthTexture !== undefined) isFunction(depthTexture, 'attachFlares.depthTexture');
  const host = createWebGL2Host<Node, Camera>((engine as Engine)._gl as WebGL2RenderingContext, camera, hostOptions);
  host.sync.reader = {
    isNode: (value) => !!(value as Node | undefined)?.getWorldMatrix,
    childrenIfShown: (node) =>
      node.isEnabled(false) ? ((node as unknown as { _children: Node[] | null })._children ?? NO_CHILDREN) : null,
    readLight(node, state) {
      readLight(node, state);
      return true;
    },
    isMesh: isDrawnMesh,
    readOccluder: createOccluderReader(host),
  };

  let mirroredFrame = -1;
  function drawEye(eye: Camera): void {
    if (mirroredFrame !== scene.getFrameId()) host.update(scene.rootNodes);
    mirroredFrame = scene.getFrameId();
    const target = engine._currentRenderTarget;
    const view = host.prepare(eye, {
      output: target && scene.imageProcessingConfiguration.applyByPostProcess ? 'linear' : 'srgb',
      pixelRatio: 1 / engine.getHardwareScalingLevel(),
      layers: eye.layerMask,
      depthTexture: glTextureOf(
        depthTexture?.(eye) ?? { getInternalTexture: () => target?.depthStencilTexture ?? null },
      ),
      depthEncoding: engine.useReverseDepthBuffer ? 'reversed' : 'standard',
      depthZeroToOne: engine.isNDCHalfZRange,
    });
    setCamera(view, eye.getViewMatrix().m, eye.getProjectionMatrix().m);
    host.draw(view);
  }

  const drawing = scene.onAfterDrawPhaseObservable.add(() => {
    const eye = scene.activeCamera;
    if (!eye || !(host.accepts(eye) || (eye.rigParent && host.accepts(eye.rigParent)))) return;
    try {
      host.guest.borrow(() => drawEye(eye));
    } finally {
      resendState(engine);
    }
  });
  const disposing = scene.onDisposeObservable.add(() => host.dispose());
  host.undo.push(() => {
    drawing.remove();
    disposing.remove(true);
  });
  return host;
}
