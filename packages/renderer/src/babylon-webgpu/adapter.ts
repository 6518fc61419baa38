import type { Camera, LensFlareSystem, WebGPUEngine } from '@babylonjs/core';
import type { ViewOutput } from 'ecs-flare';
import { Adapter } from '../adapter/adapter.js';
import type { ViewState } from '../adapter/eye-pass.js';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import { loadInlineImages } from '../babylon/converted-flares.js';
import { DrawPhases, type Eye } from '../babylon/draw-phases.js';
import type { Drawn } from '../babylon/draw-tiles.js';
import { boundTargetOf } from '../babylon/internals.js';
import type { BabylonParts } from '../babylon/parts.js';
import type { BabylonOccluder } from '../babylon/scene-reader.js';
import { LayerTarget } from '../babylon/ui-layers.js';
import { darken } from '../planning/darken.js';
import { rehearse } from '../webgpu/prepare.js';
import type { WebGPUFlareRenderer } from '../webgpu/renderer.js';
import type { SharedWebGPUDevice } from '../webgpu/sharing/shared-device.js';
import { CanvasSamples } from './canvas-samples.js';
import { aside, canvasFormatOf, depthBufferOf, deviceOf, readTarget, setBlend, submitScene } from './internals.js';
import { TileRenderTarget } from './tile-texture.js';

/** The adapter for one scene of Babylon's `WebGPUEngine`. */
export class BabylonWebGPUAdapter extends Adapter<BabylonOccluder, Camera, Drawn, WebGPUFlareRenderer> {
  readonly #phases: DrawPhases;
  readonly #tiles: TileRenderTarget;
  readonly #layers: LayerTarget;
  readonly #samples: CanvasSamples;
  #gpuDevice: GPUDevice;

  constructor(
    readonly engine: WebGPUEngine,
    parts: BabylonParts<SharedWebGPUDevice>,
  ) {
    super(parts);
    this.#gpuDevice = deviceOf(engine);
    this.#tiles = new TileRenderTarget(engine);
    this.#layers = new LayerTarget(engine, {
      aside: (target, work) => aside(engine, target, work),
      darken: (paint) => setBlend(engine, darken(paint), null),
    });
    this.#samples = new CanvasSamples(engine, (step) => this.sync.reporter.attempt(step));
    this.#phases = new DrawPhases(this, parts.reader, parts.options, {
      readTarget: () => this.#readTarget(),
      finish: (eye, draws) => this.#finish(eye, draws),
      drawLayers: (layers, eye, size) => this.#layers.draw(layers, eye, size),
    });
    this.undo.push(...this.#phases.watch(), ...this.#samples.undo, () => this.#freeTargets());
  }

  #freeTargets(): void {
    this.#tiles.dispose();
    this.#layers.dispose();
  }

  #readTarget(): ViewState {
    const { engine } = this;
    if (this.#gpuDevice !== deviceOf(engine)) {
      this.#gpuDevice = deviceOf(engine);
      this.#freeTargets();
      this.device.setDevice(this.#gpuDevice);
    }
    const state = readTarget(engine);
    // The canvas's own depth buffer cannot be sampled.
    if (!this.#phases.options.depthTexture && boundTargetOf(engine)) state.depthTexture = depthBufferOf(engine) ?? null;
    return state;
  }

  #finish({ camera, pass }: Eye, draws: boolean): void {
    const { engine } = this;
    // A snapshot replays its passes by their number, which must then not depend on the lights.
    if (!pass.hasWork(draws) && !engine.snapshotRendering) return;
    pass.configure(readTarget(engine));
    const submitted = submitScene(engine);
    if (!submitted) return;
    // A depth renderer's map is a render target, whatever the scene is drawn into.
    const isDepthFlipped = submitted.flipY || !!this.#phases.options.depthTexture;
    // A float canvas is an HDR one, whose values over 1 show.
    const isDisplayRange = (this.placement !== 'scene' && !!boundTargetOf(engine)) || undefined;
    const target = { ...submitted, isDepthFlipped, isDisplayRange };
    const isOnCanvas = !boundTargetOf(engine) && this.placement !== 'scene';
    pass.configure({ target });
    pass.finish((tiles) => this.#tiles.draw(camera, tiles, this.sync.reporter), draws && !isOnCanvas);
    if (isOnCanvas && pass.hasWork(draws)) this.#samples.draw(pass, target);
  }

  protected guessCamera(): Camera | null {
    return this.#phases.scene.activeCamera;
  }

  override addFlare(object: BabylonOccluder, options?: HostFlareOptions): void {
    super.addFlare(object, options);
    loadInlineImages(this.device, this.#phases.scene, options?.flare);
  }

  addLensFlareSystem(system: LensFlareSystem): void {
    this.#phases.reader.systems.add(system);
    this.sync.lights.follow(system as never);
  }

  removeLensFlareSystem(system: LensFlareSystem): void {
    this.#phases.reader.systems.remove(system);
  }

  protected drawFor(camera: Camera, output: ViewOutput | undefined): void {
    this.#phases.draw(camera, output);
  }

  protected async prepareFor(camera: Camera): Promise<void> {
    const rehearsal = this.rehearsalOf(() => this.#phases.planAhead(camera));
    const format = canvasFormatOf(this.engine);
    // Whether the canvas's samples or its resolved picture get the flares is only known in a frame.
    for (const sampleCount of new Set([1, this.engine.currentSampleCount]))
      await rehearse(this.core, this.device, rehearsal, { format, sampleCount });
  }
}
