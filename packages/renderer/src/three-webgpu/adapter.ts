import type { ViewOutput } from 'ecs-flare';
import type { Camera, Object3D, Scene } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { Adapter } from '../adapter/adapter.js';
import type { CameraChoice } from '../adapter/attached-flares.js';
import type { HostOptions } from '../adapter/options.js';
import type { DrawingDevice } from '../planning/device.js';
import type { Rehearsal } from '../planning/rehearsal.js';
import { wrapMethod } from '../planning/wrap-method.js';
import type { DrawnObject } from '../three/drawn-object.js';
import { Eyes } from '../three/eyes.js';
import { Renders } from '../three/renders.js';
import { ThreeReader } from '../three/scene-reader.js';
import { watchWrites } from '../three/texture-versions.js';
import { rehearse, type TargetKind } from '../webgpu/prepare.js';
import { SharedWebGPUDevice } from '../webgpu/sharing/shared-device.js';
import { WebGPUEyeSteps } from './eye-steps.js';
import {
  canvasFormatOf,
  checkRenderer,
  isInDirectPipeline,
  isOnWebGPU,
  resolvesSamples,
  watchDraws,
  watchRenders,
} from './internals.js';
import { type LateDevice, lateFallback } from './late-device.js';
import { joinSceneRender } from './scene-render.js';
import { factsOf } from './targets.js';

/** The texture that a `flarePass` node draws into, as `pictureOf` describes it. */
const NODE_TARGET: TargetKind = { format: 'rgba16float', sampleCount: 1, isDisplayRange: true };

/** The adapter for one scene of a `WebGPURenderer`, on either back end. */
export class ThreeWebGPUAdapter extends Adapter<Object3D, Camera, DrawnObject, DrawingDevice> {
  readonly renders: Renders;
  readonly addScene = (scene: Object3D): void => this.renders.eyes.reader.addScene(scene);
  readonly removeScene = (scene: Object3D): void => this.renders.eyes.reader.removeScene(scene);
  readonly shared: LateDevice;
  readonly #steps: WebGPUEyeSteps;
  readonly #nodeOutputs = new Set<ViewOutput>();
  /** The screen's colour space, which a pipeline hides while it renders. */
  #colorSpace: string;

  constructor(
    shared: LateDevice,
    readonly renderer: WebGPURenderer,
    scene: Scene,
    camera: CameraChoice<Camera> | undefined,
    options: HostOptions,
    renderOrder: number,
  ) {
    const reader = new ThreeReader(factsOf(renderer), shared, [scene]);
    super({
      shared,
      reader,
      camera,
      options,
      canvas: renderer.domElement,
      depthAdvice: 'Render into a target that has a depth buffer, or use the default method.',
    });
    this.shared = shared;
    this.#colorSpace = renderer.outputColorSpace;
    this.#steps = new WebGPUEyeSteps(this, renderer, scene, () => this.#colorSpace);
    this.renders = new Renders(new Eyes(this, reader, scene), this.#steps, renderOrder);
    const bindLate = (): void => {
      if (!shared.inner && renderer.hasInitialized()) this.sync.reporter.attempt(() => this.#bind());
    };
    if (renderer.hasInitialized()) this.#bind();
    // Where the fallback is certain, its code loads while three starts.
    else if (!isOnWebGPU(renderer) || !navigator.gpu) lateFallback.get();
    this.undo.push(
      wrapMethod(renderer, 'render', bindLate),
      wrapMethod(renderer, 'clear', (color = true) => color && this.renders.noteClear()),
      ...watchWrites(renderer),
      () => this.#steps.dispose(),
      () => this.renders.payments.dispose(),
    );
  }

  #readColorSpace(): void {
    this.#colorSpace = this.renderer.outputColorSpace;
  }

  /** Joins the back end that `init` has picked. */
  #bind(): void {
    const { renderer, renders } = this;
    const { reporter } = this.sync;
    const finishers = new WeakMap<object, (() => void) | null>();
    let hasResolved = false;
    checkRenderer(renderer);
    this.shared.bind(renderer);
    if (!this.shared.inner) return;
    this.#readColorSpace();
    const draws = watchDraws(renderer, (textures) => reporter.attempt(() => renders.noteInputs(textures)));
    this.undo.push(
      draws.dispose,
      ...watchRenders(renderer, {
        enter: (rendered, camera, isOutputStep) =>
          reporter.attempt(() => {
            const isOutermost = !renders.call;
            const { place, passMaterial } = renders.enter(rendered, camera, isOutputStep);
            draws.turn(!!passMaterial);
            if (!isOutermost || place.target) return;
            if ('isQuadMesh' in rendered || isInDirectPipeline(renderer)) queueMicrotask(() => this.#readColorSpace());
            else this.#readColorSpace();
          }),
        begin: (context) => {
          const { call } = renders;
          if (call?.rendered === renders.eyes.scene)
            reporter.attempt(() => finishers.set(call, joinSceneRender(renders, this.#steps, context)));
        },
        finish: (context) =>
          reporter.attempt(() => {
            finishers.get(renders.call as object)?.();
            hasResolved = !context.textures && resolvesSamples(renderer, context);
          }),
        leave: (isOutputStep) => {
          reporter.attempt(() => renders.leave(isOutputStep, hasResolved));
          draws.turn(!!renders.call?.passMaterial);
        },
      }),
    );
  }

  override needsFrame(camera?: Camera): boolean {
    return super.needsFrame(camera) || (this.shared.isWaiting && this.isAttached);
  }

  protected guessCamera(): Camera {
    return this.renders.eyes.guessCamera();
  }

  protected drawFor(camera: Camera, output: ViewOutput | undefined): void {
    if (!this.shared.inner) return;
    if (!this.renders.call) this.#readColorSpace();
    this.renders.draw(camera, output);
  }

  protected async prepareFor(camera: Camera): Promise<void> {
    const { renderer, shared } = this;
    await renderer.init();
    const fallback = isOnWebGPU(renderer) ? null : await lateFallback.wait();
    if (!this.isAttached) return;
    if (!shared.inner) this.#bind();
    const isInScene = this.placement === 'scene';
    const rehearsalIn = (output?: ViewOutput): Rehearsal =>
      this.rehearsalOf(() => this.renders.rehearse(camera, output));
    const rehearsal = rehearsalIn(isInScene ? 'linear' : undefined);
    const { inner } = shared;
    if (inner instanceof SharedWebGPUDevice) {
      for (const output of this.#nodeOutputs) await rehearse(this.core, inner.device, rehearsalIn(output), NODE_TARGET);
      await rehearse(this.core, inner.device, rehearsal, {
        format: isInScene ? 'rgba16float' : canvasFormatOf(renderer),
        sampleCount: isInScene && renderer.samples ? 4 : 1,
      });
    } else if (inner) await fallback?.rehearse(this.core, inner.device, rehearsal);
  }

  /** Has `prepare` also rehearse the target of a `flarePass` node, with each output that this may turn out to hold. */
  expectNode(outputs: readonly ViewOutput[]): void {
    for (const output of outputs) this.#nodeOutputs.add(output);
  }
}
