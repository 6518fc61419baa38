import type { AbstractEngine, BaseTexture, Camera, Engine, Node, Scene } from '@babylonjs/core';
import { setCamera } from 'ecs-flare';
import { integerIn, isFunction, reject } from 'ecs-flare/internal';
import type { CameraChoice, HostOccluderOptions } from '../hosts/attached-flares.js';
import type { EngineCover } from '../hosts/engine-draws.js';
import type { HostOptions } from '../hosts/host-options.js';
import type { HostView } from '../hosts/host-views.js';
import { UnusedCameras } from '../hosts/unused-cameras.js';
import { wrapMethod } from '../planning/wrap-method.js';
import { createWebGL2Host, type DrawCovers, type HostFlares } from '../webgl2-host/webgl2-host.js';
import { MeshBounds } from './bounds.js';
import { BufferVersions } from './buffer-versions.js';
import { loadInlineImages } from './converted-flares.js';
import { type Drawn, drawCovers } from './draw-covers.js';
import { resendState } from './internals.js';
import { type BabylonOccluder, BabylonReader } from './scene-reader.js';
import { fogOf, readView } from './view-state.js';

/** Flares that are attached to a Babylon.js scene. */
export interface BabylonFlares extends HostFlares<Node, Camera> {
  /** As for any engine. It also takes the scene, a sprite manager or a particle system. */
  addOccluder(object: BabylonOccluder, options?: HostOccluderOptions): void;
  removeOccluder(object: BabylonOccluder): void;
}

/** Options of `attachFlares` for Babylon.js. */
export interface BabylonOptions extends HostOptions {
  /**
   * A camera's depth, for the methods that read it: `scene.enableDepthRenderer(camera, true, true).getDepthMap()`.
   * Default: the depth texture of the bound target, if it has one.
   */
  depthTexture?: (camera: Camera) => BaseTexture | null;
  /** Higher rendering groups, such as one with cinema bars, are drawn over the flares. Default: flares come last. */
  renderingGroupId?: number;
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
  const { depthTexture, renderingGroupId = 255, ...hostOptions } = options;
  if (depthTexture !== undefined) isFunction(depthTexture, 'attachFlares.depthTexture');
  integerIn(0, 255)(renderingGroupId, 'attachFlares.renderingGroupId');
  const gl = (engine as Engine)._gl as WebGL2RenderingContext;
  const host = createWebGL2Host<BabylonOccluder, Camera, Drawn>(gl, camera, hostOptions);
  const { frames } = host;
  const versions = new BufferVersions(engine);
  const reader = new BabylonReader(scene, new MeshBounds(versions));
  const fog = fogOf(scene);
  const unused = new UnusedCameras(frames.reporter, 'A scene that renders through a frame graph is not supported.');
  frames.reader = reader;
  frames.depthAdvice = 'Give attachFlares a depthTexture option, or use the default method.';

  const viewport = (): ArrayLike<number> => host.device.defaultViewport(null);
  let begunFrame = -1;
  let sawChosen = false;
  /** From the start of a chosen camera's draw phase until its flares are drawn. */
  let planned: { eye: Camera; entry: HostView; covers: readonly EngineCover<Drawn>[] | null } | null = null;

  function select(
    eye: Camera,
    isNewFrame: boolean,
    isCulled: boolean,
  ): { entry: HostView; covers: EngineCover<Drawn>[] } {
    reader.eye = eye;
    if (isNewFrame) frames.begin();
    frames.occluders.matchesOriginal = reader.hasConverted;
    const entry = frames.views.use(eye);
    frames.views.configure(entry, readView(scene, eye, depthTexture?.(eye)));
    frames.views.configure(entry, { viewport: viewport(), fog: scene.fogEnabled && scene.fogMode ? fog : null });
    setCamera(entry.view, eye.getViewMatrix().m, eye.getProjectionMatrix().m);
    const isInPicture = frames.aim(entry);
    return { entry, covers: frames.gather(entry, isCulled && isInPicture ? reader.listActive() : null) };
  }

  function plan(): void {
    const eye = scene.activeCamera;
    planned = null;
    if (!eye || !(host.accepts(eye) || (eye.rigParent && host.accepts(eye.rigParent)))) return;
    sawChosen = true;
    if (!host.enabled) return;
    const { entry, covers } = select(eye, begunFrame !== scene.getFrameId(), true);
    begunFrame = scene.getFrameId();
    planned = { eye, entry, covers: host.start(entry, covers) };
  }

  function finish(): void {
    if (!planned) return;
    const { eye, entry, covers } = planned;
    planned = null;
    const drawInto: DrawCovers<Drawn> = (all, framebuffer) => {
      const render = { scene, eye, viewport: viewport(), scissor: host.guest.scissor };
      if (!drawCovers(render, all, framebuffer, frames.reporter)) frames.isWaiting = true;
    };
    frames.views.configure(entry, { viewport: viewport() });
    host.finish(entry, covers, drawInto, true);
  }

  host.engine = {
    resendState: () => resendState(engine),
    planAhead(eye): HostView {
      // So that each node computes its world matrix when it is asked for it.
      scene.incrementRenderId();
      return select(eye, true, false).entry;
    },
  };

  function countRender(): void {
    if (sawChosen) unused.hit();
    else if (host.enabled && (host.hasNamedCameras || (scene as Partial<Scene>).frameGraph)) unused.miss(true);
  }

  const observers = [
    scene.onBeforeDrawPhaseObservable.add(() => frames.attempt(plan)),
    scene.onBeforeRenderingGroupObservable.add((group) => {
      if (group.renderingGroupId > renderingGroupId) finish();
    }),
    scene.onAfterDrawPhaseObservable.add(finish),
    scene.onAfterRenderObservable.add(countRender),
  ];
  const disposing = scene.onDisposeObservable.add(() => host.dispose());
  host.undo.push(
    ...versions.undo,
    wrapMethod(host, 'addFlare', (_object, flareOptions) => loadInlineImages(host.device, scene, flareOptions?.flare)),
    () => {
      for (const observer of observers) observer.remove();
      disposing.remove(true);
    },
  );
  return host as BabylonFlares;
}
