import type { ViewOutput } from 'ecs-flare';
import type { Camera, Object3D, Scene, WebGLRenderer } from 'three';
import type { CameraChoice } from '../adapter/attached-flares.js';
import type { EyePass } from '../adapter/eye-pass.js';
import { hook } from '../adapter/hook.js';
import type { HostOptions } from '../adapter/options.js';
import { wrapMethod } from '../planning/wrap-method.js';
import type { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';
import { WebGL2Adapter } from '../webgl2-adapter/webgl2-adapter.js';
import type { DrawnObject } from './drawn-object.js';
import { EyeSteps } from './eye-steps.js';
import { ManualDraw } from './manual-draw.js';
import { RenderPlanner } from './render-planner.js';
import { Renders } from './renders.js';
import { resendState } from './resend-state.js';
import { ThreeReader } from './scene-reader.js';
import { isScreen } from './view-state.js';
import { factsOf } from './webgl-state.js';

/** The adapter for one scene of a `WebGLRenderer`. */
export class ThreeWebGLAdapter extends WebGL2Adapter<Object3D, Camera, DrawnObject> {
  readonly planner: RenderPlanner;
  /** Set by a composer's pass around its call of `draw`: paints the picture that the flares go over. */
  paint: (() => void) | undefined;
  readonly #steps: EyeSteps;
  readonly #manual: ManualDraw;

  constructor(
    shared: SharedWebGL2Device,
    readonly renderer: WebGLRenderer,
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
      depthAdvice: 'Render into a WebGLRenderTarget that has a depthTexture, or use the default method.',
    });
    this.planner = new RenderPlanner(this, reader, scene);
    this.#steps = new EyeSteps(this, renderer, this.planner);
    this.#manual = new ManualDraw(this.#steps);
    const renders = new Renders(this.#steps, this.#manual, renderOrder);
    const { reporter } = this.sync;
    shared.resendState = (gpu): void => resendState(renderer, gpu, shared.scissor);
    this.undo.push(
      wrapMethod(renderer, 'render', (rendered) => {
        if (rendered === scene) renders.gamesTarget = renderer.getRenderTarget();
      }),
      hook(scene, 'onBeforeRender', (caller: WebGLRenderer, _scene: Scene, eye: Camera) => {
        if (caller === renderer) reporter.attempt(() => renders.begin(eye));
      }),
      hook(scene, 'onAfterRender', (caller: WebGLRenderer, _scene: Scene, eye: Camera) => {
        if (caller === renderer) reporter.attempt(() => renders.end(eye));
      }),
      wrapMethod(renderer, 'clear', (color = true) => {
        const target = renderer.getRenderTarget();
        if (color) this.planner.groups.noteClear(isScreen(target) ? null : target);
      }),
      () => this.#manual.dispose(),
    );
  }

  protected planAhead(camera: Camera): EyePass<Object3D, DrawnObject> {
    const bound = this.renderer.getRenderTarget();
    return this.planner.planRehearsal(camera, (eye) =>
      this.#steps.describe(eye, isScreen(bound) ? null : bound, bound),
    );
  }

  protected guessCamera(): null {
    return null;
  }

  protected drawFor(camera: Camera, output: ViewOutput | undefined): void {
    const { xr } = this.renderer;
    const isHeadset = xr.isPresenting && isScreen(this.renderer.getRenderTarget());
    this.#manual.draw(isHeadset ? xr.getCamera() : camera, output, this.paint);
  }

  addScene(scene: Object3D): void {
    this.planner.reader.addScene(scene);
  }

  removeScene(scene: Object3D): void {
    this.planner.reader.removeScene(scene);
  }
}
