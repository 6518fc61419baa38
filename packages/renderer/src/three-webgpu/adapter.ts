import type { ViewOutput } from 'ecs-flare';
import type { Camera, Object3D, Scene } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { Adapter } from '../adapter/adapter.js';
import type { CameraChoice } from '../adapter/attached-flares.js';
import { hook } from '../adapter/hook.js';
import type { HostOptions } from '../adapter/options.js';
import type { DrawingDevice } from '../planning/device.js';
import { wrapMethod } from '../planning/wrap-method.js';
import type { DrawnObject } from '../three/drawn-object.js';
import { type Eye, RenderPlanner } from '../three/render-planner.js';
import { ThreeReader } from '../three/scene-reader.js';
import { isScreen } from '../three/view-state.js';
import { rehearse as rehearseOnWebGL2 } from '../webgl2/prepare.js';
import { rehearse as rehearseOnWebGPU } from '../webgpu/prepare.js';
import { SharedWebGPUDevice } from '../webgpu/sharing/shared-device.js';
import { EyeSteps } from './eye-steps.js';
import { checkRenderer, depthTextureOf, pictureOf, watchRenders } from './internals.js';
import type { LateDevice } from './late-device.js';
import { Overlays } from './overlays.js';
import { Renders } from './renders.js';
import { boundAreaOf, destinationOf, factsOf } from './targets.js';

/** The adapter for one scene of a `WebGPURenderer`, on either back end. */
export class ThreeWebGPUAdapter extends Adapter<Object3D, Camera, DrawnObject, DrawingDevice> {
  readonly planner: RenderPlanner;
  readonly shared: LateDevice;
  readonly #overlays = new Overlays();
  readonly #steps: EyeSteps;
  readonly #renders: Renders;

  constructor(
    shared: LateDevice,
    readonly renderer: WebGPURenderer,
    scene: Scene,
    camera: CameraChoice<Camera> | undefined,
    options: HostOptions,
    renderOrder: number,
  ) {
    const reader = new ThreeReader(factsOf(renderer), shared.device, [scene]);
    super({
      shared,
      reader,
      camera,
      options,
      depthAdvice: 'Render into a target that has a depth buffer, or use the default method.',
    });
    this.shared = shared;
    const { reporter } = this.sync;
    this.planner = new RenderPlanner(this, reader, scene, () => this.#overlays.clear());
    this.#steps = new EyeSteps(renderer, this.planner);
    this.#renders = new Renders(this.#steps, this.#overlays, renderOrder);
    if (renderer.hasInitialized()) this.#bind();
    const noteScene = (caller: unknown): void => {
      if (caller !== renderer) return;
      if (!shared.inner) reporter.attempt(() => this.#bind());
      if (shared.inner) this.#renders.noteScene();
    };
    this.undo.push(
      hook(scene, 'onBeforeRender', noteScene),
      wrapMethod(renderer, 'render', (rendered) => {
        if (!shared.inner && renderer.hasInitialized()) reporter.attempt(() => this.#bind());
        this.#renders.noteRenderCall(rendered);
      }),
      () => this.#steps.dispose(),
    );
  }

  /** Joins the back end that `init` has picked. */
  #bind(): void {
    const { renderer } = this;
    const { reporter } = this.sync;
    checkRenderer(renderer);
    this.shared.bind(renderer);
    this.undo.push(
      ...watchRenders(renderer, {
        begin: (context) => reporter.attempt(() => this.#renders.begin(context)),
        finish: (context) => reporter.attempt(() => this.#renders.finish(context)),
        clearColor: (context) => {
          const target = context ? destinationOf(context) : null;
          this.planner.groups.noteClear(target);
          this.#overlays.drop(target);
        },
      }),
    );
  }

  protected guessCamera(): null {
    return null;
  }

  protected drawFor(camera: Camera, output: ViewOutput | undefined): void {
    const { renderer } = this;
    const { lastRender } = this.#renders;
    if (!this.shared.inner) return;
    const bound = renderer.getRenderTarget() ?? renderer.getOutputRenderTarget();
    const target = isScreen(bound) ? null : bound;
    const area = boundAreaOf(renderer, bound);
    const viewer = !target && renderer.xr.isPresenting ? renderer.xr.getCamera() : camera;
    const eyes = this.planner.planDraw(viewer, (eye) => {
      this.#steps.describe(eye, area, target, renderer.outputColorSpace, output);
      eye.pass.configure({ depthTexture: lastRender && depthTextureOf(renderer, lastRender) });
    });
    for (const eye of eyes) {
      const { pass, index } = eye;
      const layer = bound && bound.depth > 1 ? Math.max(index, renderer.getActiveCubeFace()) : null;
      const reads = lastRender && pass.readsScene;
      this.#steps.measure(
        eye,
        lastRender,
        reads ? pictureOf(renderer, lastRender.textures && lastRender.renderTarget, 0) : null,
      );
      if (!pass.hasWork(true)) continue;
      pass.view.frame.target = pictureOf(renderer, bound, layer ?? 0);
      pass.draw();
      this.#overlays.add({ ...eye, target, layer, scissor: area.scissor });
    }
  }

  protected async prepareFor(camera: Camera): Promise<void> {
    const { renderer, shared } = this;
    await renderer.init();
    if (!shared.inner) this.#bind();
    const isInScene = this.placement === 'scene';
    const describe = (eye: Eye): void =>
      this.#steps.describe(
        eye,
        boundAreaOf(renderer, null),
        null,
        renderer.outputColorSpace,
        isInScene ? 'linear' : undefined,
      );
    const rehearsal = this.rehearsalOf(() => this.planner.planRehearsal(camera, describe));
    const { inner } = shared;
    if (inner instanceof SharedWebGPUDevice)
      await rehearseOnWebGPU(this.core, inner.device, rehearsal, {
        format: isInScene ? 'rgba16float' : navigator.gpu.getPreferredCanvasFormat(),
        sampleCount: isInScene && renderer.samples ? 4 : 1,
      });
    else if (inner) await rehearseOnWebGL2(this.core, inner.device, rehearsal);
  }

  addScene(scene: Object3D): void {
    this.planner.reader.addScene(scene);
  }

  removeScene(scene: Object3D): void {
    this.planner.reader.removeScene(scene);
  }
}
