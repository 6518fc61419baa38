import type { Camera, Layer, Observer, Scene } from '@babylonjs/core';
import type { ViewOutput } from 'ecs-flare';
import type { Adapter } from '../adapter/adapter.js';
import type { EyePass } from '../adapter/eye-pass.js';
import type { ViewState } from '../adapter/eye-passes.js';
import { UnusedCameras } from '../adapter/unused-cameras.js';
import type { DrawingDevice } from '../planning/device.js';
import { wrapMethod } from '../planning/wrap-method.js';
import { MeshBounds } from './bounds.js';
import { BufferVersions } from './buffer-versions.js';
import { loadInlineImages } from './converted-flares.js';
import type { Drawn } from './draw-tiles.js';
import { afterPostProcesses, boundTargetOf } from './internals.js';
import type { BabylonOptions } from './options.js';
import { type BabylonOccluder, BabylonReader } from './scene-reader.js';
import { layersInPicture } from './ui-layers.js';
import { fogOf, readBoundOutput, readCamera, readDepth, readFinalOutput } from './view-state.js';

/** An eye and its pass. */
export interface Eye {
  camera: Camera;
  pass: EyePass<BabylonOccluder, Drawn>;
}

/** What differs between Babylon's back ends. */
export interface BackEnd {
  /** What the back end knows of the bound target. It is called before a pass selects its lights. */
  readTarget(): ViewState;
  /** Calls the pass's `finish` for the bound target. */
  finish(eye: Eye, draws: boolean): void;
  /** Draws some layers alone, and returns the texture for `ViewFrame.uiTexture`. */
  drawLayers(layers: Layer[], camera: Camera): object | null;
}

/** A chosen camera's render, from the start of its draw phase until its flares are drawn. */
interface Phase extends Eye {
  /** True if the flares wait for the post-processes, or for the end of the frame graph. */
  hasOutputStep: boolean;
}

const isHeadset = (camera: Camera | undefined): camera is Camera => camera?.getClassName() === 'WebXRCamera';

/** Takes part in each draw phase of a scene, be that a camera's or the main task of a frame graph. */
export class DrawPhases {
  readonly #reader: BabylonReader;
  readonly #fog: ReturnType<typeof fogOf>;
  readonly #unused: UnusedCameras;
  /** The scene's frame in which the world was last updated, and that in which a render last drew flares. */
  #updatedFrame = -1;
  #drawnFrame = -1;
  #sawChosen = false;
  #phase: Phase | null = null;
  /** The frame graph's renderer that we follow, and our observers on it. */
  #graphRenderer: object | undefined;
  #graphObservers: Observer<number>[] = [];

  constructor(
    readonly adapter: Adapter<BabylonOccluder, Camera, Drawn, DrawingDevice>,
    readonly scene: Scene,
    readonly options: BabylonOptions,
    readonly backEnd: BackEnd,
  ) {
    const { sync } = adapter;
    const versions = new BufferVersions(scene.getEngine());
    this.#reader = sync.reader = new BabylonReader(scene, new MeshBounds(versions));
    this.#fog = fogOf(scene);
    this.#unused = new UnusedCameras(sync.reporter, 'In a frame graph, the main object renderer gets the flares.');
    adapter.passes.context.depthAdvice = 'Give attachFlares a depthTexture option, or use the default method.';
    const observers = [
      scene.onBeforeRenderObservable.add(() => this.#followGraph()),
      scene.onBeforeDrawPhaseObservable.add(() => this.#begin(false)),
      scene.onBeforeRenderingGroupObservable.add(({ renderingGroupId }) => {
        if (renderingGroupId > (options.renderingGroupId ?? Infinity)) this.#finishScene();
      }),
      scene.onAfterDrawPhaseObservable.add(() => this.#finishScene()),
      // First, since a utility layer draws itself from here too.
      scene.onAfterRenderObservable.add(() => this.#endFrame(), undefined, true),
    ];
    const disposing = scene.onDisposeObservable.add(() => adapter.dispose());
    adapter.undo.push(
      ...versions.undo,
      afterPostProcesses(scene, () => this.#finishOutput()),
      wrapMethod(adapter, 'addFlare', (_object, flareOptions) =>
        loadInlineImages(adapter.device, scene, flareOptions?.flare),
      ),
      () => {
        for (const observer of [...observers, ...this.#graphObservers]) observer.remove();
        disposing.remove(true);
      },
    );
  }

  /** A frame graph has no draw phase of the scene's. */
  #followGraph(): void {
    const renderer = (this.scene as Partial<Scene>).frameGraph?.findMainObjectRenderer?.()?.objectRenderer;
    if (renderer === this.#graphRenderer) return;
    for (const observer of this.#graphObservers) observer.remove();
    this.#graphRenderer = renderer;
    this.#graphObservers = renderer
      ? [
          renderer.onBeforeRenderObservable.add(() => this.#begin(true)),
          renderer.onAfterRenderObservable.add(() => this.#finishScene()),
        ]
      : [];
  }

  /** Selects an eye's lights and queues its pass. `isCulled` is true if the scene's active meshes are this camera's. */
  #queue(camera: Camera, output: ViewState, isCulled: boolean): Eye {
    const { scene, adapter } = this;
    this.#reader.eye = camera;
    adapter.sync.occluders.matchesOriginal = this.#reader.hasConverted;
    const pass = adapter.passes.use(camera);
    pass.configure({
      ...readCamera(camera),
      ...readDepth(scene, this.options.depthTexture?.(camera)),
      ...this.backEnd.readTarget(),
      ...output,
      fog: scene.fogEnabled && scene.fogMode ? this.#fog : null,
    });
    pass.view.frame.uiTexture = null;
    pass.view.frame.sceneExposure = scene.imageProcessingConfiguration.exposure;
    pass.select(camera.getViewMatrix().m, camera.getProjectionMatrix().m);
    pass.queue(isCulled && pass.isWithinPicture ? this.#reader.listActive() : null);
    return { camera, pass };
  }

  #update(camera: Camera): void {
    this.#reader.eye = camera;
    this.adapter.update();
  }

  /** Queues a camera's pass outside any render. */
  planAhead(camera: Camera): Eye['pass'] {
    // So that each node computes its world matrix when it is asked for it.
    this.scene.incrementRenderId();
    this.#update(camera);
    return this.#queue(camera, readBoundOutput(this.scene, camera, this.adapter.placement), false).pass;
  }

  #hasOutputStep(camera: Camera, isInGraph: boolean): boolean {
    if (this.adapter.placement === 'scene' || this.options.renderingGroupId !== undefined) return false;
    const bound = boundTargetOf(this.scene.getEngine());
    // One half of a stereoscopic pair never reaches the screen by itself.
    return isInGraph || (!!bound && bound !== camera.outputRenderTarget?.renderTarget && !camera.isIntermediate);
  }

  #begin(isInGraph: boolean): void {
    const { adapter, scene } = this;
    const camera = scene.activeCamera;
    this.#phase = null;
    adapter.sync.reporter.attempt(() => {
      const rig = camera?.rigParent;
      if (!camera || !(isHeadset(rig) || adapter.accepts(camera) || (rig && adapter.accepts(rig)))) return;
      this.#sawChosen = true;
      adapter.lastCamera = rig ?? camera;
      if (isHeadset(rig) || !camera.outputRenderTarget)
        adapter.passes.headsetEyes = isHeadset(rig) ? rig.rigCameras : [];
      if (!adapter.enabled || adapter.placement === 'manual') return;
      if (this.#updatedFrame !== scene.getFrameId()) this.#update(camera);
      this.#updatedFrame = this.#drawnFrame = scene.getFrameId();
      const hasOutputStep = this.#hasOutputStep(camera, isInGraph);
      const output = hasOutputStep ? readFinalOutput(scene, camera) : readBoundOutput(scene, camera, adapter.placement);
      const eye = this.#queue(camera, output, !isInGraph);
      eye.pass.measureAhead();
      this.#phase = { ...eye, hasOutputStep };
    });
  }

  #finishScene(): void {
    const phase = this.#phase;
    if (!phase) return;
    if (!phase.hasOutputStep) this.#phase = null;
    else if (phase.pass.progress !== 'queued') return;
    this.adapter.sync.reporter.attempt(() => this.backEnd.finish(phase, !phase.hasOutputStep));
  }

  #finishOutput(): void {
    const phase = this.#phase;
    this.#phase = null;
    if (phase) this.adapter.sync.reporter.attempt(() => this.#drawUnderUi(phase, true));
  }

  /** Draws an eye's flares on a finished picture, but not over its layers. */
  #drawUnderUi(eye: Eye, isBeforeLateLayers: boolean): void {
    const { camera, pass } = eye;
    const layers = pass.view.frame.passCount ? layersInPicture(this.scene, camera, isBeforeLateLayers) : [];
    pass.view.frame.uiTexture = layers.length ? this.backEnd.drawLayers(layers, camera) : null;
    this.backEnd.finish(eye, true);
  }

  #endFrame(): void {
    const { adapter, scene } = this;
    const phase = this.#phase;
    // Only a frame graph's is still open.
    if (phase?.pass.hasWork(true)) this.#bindCanvas(phase.camera);
    this.#finishOutput();
    if (this.#sawChosen) this.#unused.hit();
    else if (
      adapter.enabled &&
      adapter.placement !== 'manual' &&
      (adapter.hasNamedCameras || (scene as Partial<Scene>).frameGraph)
    )
      this.#unused.miss(true);
  }

  #bindCanvas(camera: Camera): void {
    const engine = this.scene.getEngine();
    if (boundTargetOf(engine)) engine.restoreDefaultFramebuffer();
    engine.setViewport(camera.viewport);
  }

  /** Whether a render has drawn flares in the scene's last frame. */
  get hasDrawn(): boolean {
    return this.#drawnFrame === this.scene.getFrameId();
  }

  /** Measures a camera's eyes, and draws their flares over the bound target. */
  draw(camera: Camera, output: ViewOutput | undefined): void {
    const { scene, adapter } = this;
    this.#update(camera);
    for (const each of adapter.passes.eyesOf(camera)) {
      scene.getEngine().setViewport(each.viewport);
      scene.setTransformMatrix(each.getViewMatrix(), each.getProjectionMatrix());
      const state = readBoundOutput(scene, each, 'manual', output);
      this.#drawUnderUi(this.#queue(each, state, false), false);
    }
  }
}
