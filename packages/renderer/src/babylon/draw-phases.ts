import type { Camera, Layer, Observer, Scene } from '@babylonjs/core';
import type { ViewOutput } from 'ecs-flare';
import type { Adapter } from '../adapter/adapter.js';
import type { EyePass, ViewState } from '../adapter/eye-pass.js';
import type { DrawingDevice } from '../planning/device.js';
import type { Size } from '../planning/rects.js';
import type { Drawn } from './draw-tiles.js';
import { afterPostProcesses, beforePostProcesses, boundTargetOf, feedsPostProcesses } from './internals.js';
import type { BabylonOptions } from './options.js';
import type { BabylonOccluder, BabylonReader } from './scene-reader.js';
import { layersInPicture } from './ui-layers.js';
import { finalSizeOf, fogOf, readBoundOutput, readCamera, readDepth, readFinalOutput } from './view-state.js';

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
  /** Has the engine resolve the bound target, which is then bound no longer, and measures. Only WebGL needs it. */
  measureResolved?(eye: Eye): void;
  /** Draws some layers alone, and returns the texture for `ViewFrame.uiTexture`. */
  drawLayers(layers: Layer[], camera: Camera, size: Size): object | null;
}

/** A chosen camera's render, from the start of its draw phase until its flares are drawn. */
interface Phase extends Eye {
  /** True if the flares wait for the post-processes, or for the end of the frame graph. */
  hasOutputStep: boolean;
  /** True if it is measured by `BackEnd.measureResolved`. */
  awaitsResolve: boolean;
  /** True once its pass has the transmittance of the layers. */
  hasUi?: boolean;
}

const isHeadset = (camera: Camera | undefined): camera is Camera => camera?.getClassName() === 'WebXRCamera';

/** Takes part in each draw phase of a scene, be that a camera's or the main task of a frame graph. */
export class DrawPhases {
  readonly scene: Scene;
  readonly #fog: ReturnType<typeof fogOf>;
  /** The scene's frame in which the world was last updated. */
  #updatedFrame = -1;
  /** The scene's frame in which each eye's picture last got its flares. */
  readonly #drawnFrames = new WeakMap<Camera, number>();
  #phase: Phase | null = null;
  /** The frame graph's renderer that we follow, and our observers on it. */
  #graphRenderer: object | undefined;
  #graphObservers: Observer<number>[] = [];

  constructor(
    readonly adapter: Adapter<BabylonOccluder, Camera, Drawn, DrawingDevice>,
    readonly reader: BabylonReader,
    readonly options: BabylonOptions,
    readonly backEnd: BackEnd,
  ) {
    this.scene = reader.scene;
    this.#fog = fogOf(reader.scene);
  }

  /** Starts to take part, and returns the functions that end that. */
  watch(): (() => void)[] {
    const { adapter, scene, options } = this;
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
    return [
      ...this.reader.watch(),
      beforePostProcesses(scene, () => this.#beforePostProcesses()),
      afterPostProcesses(scene, () => this.#finishOutput()),
      () => {
        for (const observer of [...observers, ...this.#graphObservers]) observer.remove();
        disposing.remove(true);
      },
    ];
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
    this.reader.eye = camera;
    const pass = adapter.passes.use(camera);
    const { x, y, width, height } = camera.viewport;
    pass.area = [x, y, width, height];
    pass.configure({
      ...readCamera(camera),
      ...readDepth(scene, this.options.depthTexture?.(camera)),
      ...this.backEnd.readTarget(),
      ...output,
      fog: scene.fogEnabled && scene.fogMode ? this.#fog : null,
      uiTexture: null,
      sceneExposure: scene.imageProcessingConfiguration.exposure,
    });
    pass.select(camera.getViewMatrix().m, camera.getProjectionMatrix().m);
    pass.queue(isCulled && pass.isWithinPicture ? this.reader.listActive() : null);
    return { camera, pass };
  }

  #update(camera: Camera): void {
    this.reader.eye = camera;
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
      if (!camera) return;
      const { cameras } = adapter;
      const rig = camera.rigParent;
      const isAutomatic = adapter.enabled && adapter.placement !== 'manual';
      if (!(isHeadset(rig) || cameras.includes(camera) || (rig && cameras.includes(rig)))) {
        if (isAutomatic) cameras.noteMiss(camera, !camera.outputRenderTarget);
        return;
      }
      cameras.noteRender(rig ?? camera, isHeadset(rig) ? rig.rigCameras : camera.outputRenderTarget ? undefined : []);
      if (!isAutomatic) return;
      if (this.#updatedFrame !== scene.getFrameId()) this.#update(camera);
      this.#updatedFrame = scene.getFrameId();
      this.#drawnFrames.set(camera, scene.getFrameId());
      const hasOutputStep = this.#hasOutputStep(camera, isInGraph);
      const output = hasOutputStep ? readFinalOutput(scene, camera) : readBoundOutput(scene, camera, adapter.placement);
      const eye = this.#queue(camera, output, !isInGraph);
      eye.pass.measureAhead();
      this.#phase = { ...eye, hasOutputStep, awaitsResolve: hasOutputStep && !isInGraph && this.#canAwaitResolve(eye) };
    });
  }

  #canAwaitResolve({ pass }: Eye): boolean {
    const bound = boundTargetOf(this.scene.getEngine());
    return !!this.backEnd.measureResolved && !!bound && bound.samples > 1 && !bound.isMulti && pass.canAwaitResolve;
  }

  /** The scene's target is complete and the next is not begun, so a tiled GPU stores and reloads nothing for a draw aside. */
  #beforePostProcesses(): void {
    const phase = this.#phase;
    if (!phase) return;
    const { camera, pass } = phase;
    const engine = this.scene.getEngine();
    const bound = boundTargetOf(engine);
    this.adapter.sync.reporter.attempt(() => {
      if (phase.awaitsResolve) this.backEnd.measureResolved?.(phase);
      if (!bound || bound.isMulti || !feedsPostProcesses(camera, bound)) return;
      const layers = this.#layersOver(phase, true);
      if (!layers.length) return;
      if (!phase.awaitsResolve) engine.unBindFramebuffer(bound);
      pass.configure({ uiTexture: this.backEnd.drawLayers(layers, camera, finalSizeOf(camera)) });
      phase.hasUi = true;
    });
  }

  #layersOver({ camera, pass }: Eye, isBeforeLateLayers: boolean): Layer[] {
    return pass.view.frame.passCount ? layersInPicture(this.scene, camera, isBeforeLateLayers) : [];
  }

  #finishScene(): void {
    const phase = this.#phase;
    if (!phase || phase.awaitsResolve) return;
    if (!phase.hasOutputStep) this.#phase = null;
    else if (phase.pass.progress !== 'queued') return;
    this.adapter.sync.reporter.attempt(() => this.backEnd.finish(phase, !phase.hasOutputStep));
  }

  #finishOutput(): void {
    const phase = this.#phase;
    this.#phase = null;
    if (phase)
      this.adapter.sync.reporter.attempt(() =>
        phase.hasUi ? this.backEnd.finish(phase, true) : this.#drawUnderUi(phase, true),
      );
  }

  /** Draws an eye's flares on a finished picture, but not over its layers. */
  #drawUnderUi(eye: Eye, isBeforeLateLayers: boolean): void {
    const { camera, pass } = eye;
    const engine = this.scene.getEngine();
    const layers = this.#layersOver(eye, isBeforeLateLayers);
    if (layers.length) {
      const size = { width: engine.getRenderWidth(), height: engine.getRenderHeight() };
      pass.configure({ uiTexture: this.backEnd.drawLayers(layers, camera, size) });
    }
    this.backEnd.finish(eye, true);
  }

  #endFrame(): void {
    const { adapter, scene } = this;
    const phase = this.#phase;
    // Only a frame graph's is still open.
    if (phase?.pass.hasWork(true)) this.#bindCanvas(phase.camera);
    this.#finishOutput();
    const hasNoPhase = (scene as Partial<Scene>).frameGraph && !this.#graphRenderer;
    if (hasNoPhase && adapter.enabled && adapter.placement !== 'manual')
      adapter.sync.reporter.tell('no flare is drawn, because the frame graph has no main object renderer.');
  }

  #bindCanvas(camera: Camera): void {
    const engine = this.scene.getEngine();
    if (boundTargetOf(engine)) engine.restoreDefaultFramebuffer();
    engine.setViewport(camera.viewport);
  }

  /** Measures a camera's eyes, and draws their flares over the bound target, unless that has them. */
  draw(camera: Camera, output: ViewOutput | undefined): void {
    const { scene, adapter } = this;
    const bound = boundTargetOf(scene.getEngine());
    const isOwnPicture = (eye: Camera): boolean => !bound || bound === eye.outputRenderTarget?.renderTarget;
    const lacking = adapter.cameras
      .eyesOf(camera)
      .filter((eye) => !isOwnPicture(eye) || this.#drawnFrames.get(eye) !== scene.getFrameId());
    if (lacking.length) this.#update(camera);
    for (const each of lacking) {
      if (isOwnPicture(each)) this.#drawnFrames.set(each, scene.getFrameId());
      scene.getEngine().setViewport(each.viewport);
      scene.setTransformMatrix(each.getViewMatrix(), each.getProjectionMatrix());
      const state = readBoundOutput(scene, each, 'manual', output);
      this.#drawUnderUi(this.#queue(each, state, false), false);
    }
  }
}
