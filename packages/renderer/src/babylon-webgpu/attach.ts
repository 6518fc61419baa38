import type { AbstractEngine, Camera, Node, Scene, WebGPUEngine } from '@babylonjs/core';
import { reject } from 'ecs-flare/internal';
import type { Drawn } from '../babylon/draw-covers.js';
import { type BabylonOptions, checkBabylonOptions, DrawPhases, type Phase } from '../babylon/draw-phases.js';
import { boundTargetOf } from '../babylon/internals.js';
import type { BabylonOccluder } from '../babylon/scene-reader.js';
import type { AttachedFlares, CameraChoice, HostOccluderOptions } from '../hosts/attached-flares.js';
import { Host, withGuest } from '../hosts/host.js';
import type { ViewState } from '../hosts/host-views.js';
import type { GuestOptions } from '../planning/device.js';
import { WebGPUGuest } from '../webgpu/hosting/guest-device.js';
import { rehearse } from '../webgpu/prepare.js';
import type { WebGPUFlareRenderer } from '../webgpu/renderer.js';
import { CoverTexture } from './cover-texture.js';
import { checkEngine, depthBufferOf, deviceOf, readTarget, submitScene } from './internals.js';

/** Flares that are attached to a scene of Babylon's `WebGPUEngine`. */
export interface BabylonWebGPUFlares extends AttachedFlares<Node, Camera, WebGPUFlareRenderer> {
  /** As for any engine. It also takes the scene, a sprite manager or a particle system. */
  addOccluder(object: BabylonOccluder, options?: HostOccluderOptions): void;
  /** Stops what `addOccluder` takes from hiding lights, also inside a marked subtree. */
  removeOccluder(object: BabylonOccluder): void;
}

class WebGPUHost extends Host<BabylonOccluder, Camera, Drawn, WebGPUFlareRenderer> {
  readonly #phases: DrawPhases;
  readonly #covers: CoverTexture;
  #gpuDevice: GPUDevice;

  constructor(
    guest: WebGPUGuest,
    readonly engine: WebGPUEngine,
    scene: Scene,
    camera: CameraChoice<Camera>,
    readonly options: BabylonOptions,
  ) {
    super(guest, camera, options);
    this.#gpuDevice = deviceOf(engine);
    this.#covers = new CoverTexture(engine);
    this.#phases = new DrawPhases(this, scene, options, {
      readTarget: () => this.#readTarget(),
      finish: (phase) => this.#finish(phase),
    });
    this.undo.push(() => this.#covers.dispose());
  }

  #readTarget(): ViewState {
    const { engine } = this;
    if (this.#gpuDevice !== deviceOf(engine)) {
      this.#gpuDevice = deviceOf(engine);
      this.#covers.dispose();
      this.device.setDevice(this.#gpuDevice);
    }
    const state = readTarget(engine);
    // The canvas's own depth buffer cannot be sampled.
    if (!this.options.depthTexture && boundTargetOf(engine)) state.depthTexture = depthBufferOf(engine) ?? null;
    return state;
  }

  #finish({ eye, entry, covers }: Phase): void {
    const { engine, frames } = this;
    // A snapshot replays its passes by their number, which must then not depend on the lights.
    if (!this.needsFinish(entry, covers, true) && !engine.snapshotRendering) return;
    frames.views.configure(entry, readTarget(engine));
    const target = submitScene(engine);
    if (!target) return;
    // A depth renderer's map is a render target, whatever the scene is drawn into.
    entry.view.frame.target = { ...target, isDepthFlipped: target.flipY || !!this.options.depthTexture };
    this.finish(entry, covers, (all) => this.#covers.draw(eye, all, frames), true);
  }

  protected async prepareFor(camera: Camera): Promise<void> {
    const rehearsal = this.rehearsalOf(() => this.#phases.planAhead(camera));
    await rehearse(this.core, this.device, rehearsal, {
      format: navigator.gpu.getPreferredCanvasFormat(),
      sampleCount: this.engine.currentSampleCount,
    });
  }
}

/**
 * Adds flares to a scene of Babylon's `WebGPUEngine`, once `initAsync` has resolved. Each `scene.render()` then draws them
 * after the meshes and before any post-process.
 */
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: BabylonOptions = {},
): BabylonWebGPUFlares {
  if (!engine?.isWebGPU)
    reject('engine', engine, 'a WebGPUEngine of Babylon.js. For an Engine, import from @ecs-flare/renderer/babylon');
  checkEngine(engine as WebGPUEngine);
  const createGuest = (drawing: GuestOptions): WebGPUGuest =>
    new WebGPUGuest(deviceOf(engine as WebGPUEngine), drawing);
  return withGuest(
    checkBabylonOptions(engine, scene, options),
    createGuest,
    (guest) => new WebGPUHost(guest, engine as WebGPUEngine, scene, camera, options),
  ) as BabylonWebGPUFlares;
}
