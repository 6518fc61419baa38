import type { BaseTexture, Camera, Observer, Scene } from '@babylonjs/core';
import { setCamera } from 'ecs-flare';
import { integerIn, isFunction, reject } from 'ecs-flare/internal';

import type { Covers } from '../hosts/engine-draws.js';
import type { Host } from '../hosts/host.js';
import type { HostOptions } from '../hosts/host-options.js';
import type { HostView, ViewState } from '../hosts/host-views.js';
import { UnusedCameras } from '../hosts/unused-cameras.js';
import type { DrawingDevice } from '../planning/device.js';
import { wrapMethod } from '../planning/wrap-method.js';
import { MeshBounds } from './bounds.js';
import { BufferVersions } from './buffer-versions.js';
import { loadInlineImages } from './converted-flares.js';
import type { Drawn } from './draw-covers.js';
import { type BabylonOccluder, BabylonReader } from './scene-reader.js';
import { fogOf, readView } from './view-state.js';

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

/** Checks a scene and the options that are Babylon's own, and returns the others. */
export function checkBabylonOptions(engine: unknown, scene: Scene, options: BabylonOptions): HostOptions {
  if (scene?.getEngine?.() !== engine) reject('scene', scene, 'a Scene of this engine');
  const { depthTexture, renderingGroupId = 0, ...hostOptions } = options;
  if (depthTexture !== undefined) isFunction(depthTexture, 'attachFlares.depthTexture');
  integerIn(0, 255)(renderingGroupId, 'attachFlares.renderingGroupId');
  return hostOptions;
}

/** A chosen camera's draw phase. `covers` is null if its view is measured already. */
export interface Phase {
  eye: Camera;
  entry: HostView;
  covers: Covers<Drawn> | null;
}

/** What differs between Babylon's back ends. */
export interface BackEnd {
  /** Called before a view's lights are selected. It returns what the back end knows of the target. */
  readTarget(): ViewState;
  /** Calls the host's `finish`. */
  finish(phase: Phase): void;
}

/** Takes part in each draw phase of a scene, be that a camera's or the main task of a frame graph. */
export class DrawPhases {
  readonly #reader: BabylonReader;
  readonly #fog: ReturnType<typeof fogOf>;
  readonly #unused: UnusedCameras;
  #begunFrame = -1;
  #sawChosen = false;
  /** From the start of a chosen camera's draw phase until its flares are drawn. */
  #phase: Phase | null = null;
  /** The frame graph's renderer that we follow, and our observers on it. */
  #graphRenderer: object | undefined;
  #graphObservers: Observer<number>[] = [];

  constructor(
    readonly host: Host<BabylonOccluder, Camera, Drawn, DrawingDevice>,
    readonly scene: Scene,
    readonly options: BabylonOptions,
    readonly backEnd: BackEnd,
  ) {
    const { frames } = host;
    const versions = new BufferVersions(scene.getEngine());
    this.#reader = frames.reader = new BabylonReader(scene, new MeshBounds(versions));
    this.#fog = fogOf(scene);
    this.#unused = new UnusedCameras(frames.reporter, 'In a frame graph, the main object renderer gets the flares.');
    frames.depthAdvice = 'Give attachFlares a depthTexture option, or use the default method.';
    const observers = [
      scene.onBeforeRenderObservable.add(() => this.#followGraph()),
      scene.onBeforeDrawPhaseObservable.add(() => this.#begin(true)),
      scene.onBeforeRenderingGroupObservable.add(({ renderingGroupId }) => {
        if (renderingGroupId > (options.renderingGroupId ?? Infinity)) this.#finish();
      }),
      scene.onAfterDrawPhaseObservable.add(() => this.#finish()),
      scene.onAfterRenderObservable.add(() => this.#countRender()),
    ];
    const disposing = scene.onDisposeObservable.add(() => host.dispose());
    host.undo.push(
      ...versions.undo,
      wrapMethod(host, 'addFlare', (_object, flareOptions) =>
        loadInlineImages(host.device, scene, flareOptions?.flare),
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
          renderer.onBeforeRenderObservable.add(() => this.#begin(false)),
          renderer.onAfterRenderObservable.add(() => this.#finish()),
        ]
      : [];
  }

  #select(eye: Camera, isNewFrame: boolean, isCulled: boolean): { entry: HostView; covers: Covers<Drawn> } {
    const { scene } = this;
    const { frames } = this.host;
    const target = this.backEnd.readTarget();
    this.#reader.eye = eye;
    if (isNewFrame) frames.begin();
    frames.occluders.matchesOriginal = this.#reader.hasConverted;
    const entry = frames.views.use(eye);
    frames.views.configure(entry, readView(scene, eye, this.options.depthTexture?.(eye)));
    frames.views.configure(entry, { ...target, fog: scene.fogEnabled && scene.fogMode ? this.#fog : null });
    setCamera(entry.view, eye.getViewMatrix().m, eye.getProjectionMatrix().m);
    const isInPicture = frames.aim(entry);
    return { entry, covers: frames.gather(entry, isCulled && isInPicture ? this.#reader.listActive() : null) };
  }

  /** Selects a camera's view outside any render. */
  planAhead(eye: Camera): HostView {
    // So that each node computes its world matrix when it is asked for it.
    this.scene.incrementRenderId();
    return this.#select(eye, true, false).entry;
  }

  /** `isCulled` is true if the scene's active meshes are those of this camera. */
  #begin(isCulled: boolean): void {
    const { host, scene } = this;
    const eye = scene.activeCamera;
    this.#phase = null;
    host.frames.attempt(() => {
      if (!eye || !(host.accepts(eye) || (eye.rigParent && host.accepts(eye.rigParent)))) return;
      this.#sawChosen = true;
      if (!host.enabled) return;
      const { entry, covers } = this.#select(eye, this.#begunFrame !== scene.getFrameId(), isCulled);
      this.#begunFrame = scene.getFrameId();
      this.#phase = { eye, entry, covers: host.start(entry, covers) };
    });
  }

  #finish(): void {
    const phase = this.#phase;
    this.#phase = null;
    if (phase) this.host.frames.attempt(() => this.backEnd.finish(phase));
  }

  #countRender(): void {
    const { host, scene } = this;
    if (this.#sawChosen) this.#unused.hit();
    else if (host.enabled && (host.hasNamedCameras || (scene as Partial<Scene>).frameGraph)) this.#unused.miss(true);
  }
}
