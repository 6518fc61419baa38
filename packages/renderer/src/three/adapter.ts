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
import { WebGLEyeSteps } from './eye-steps.js';
import { Eyes } from './eyes.js';
import { FloatBuffer } from './float-buffer.js';
import { texturesOf } from './internals.js';
import { Renders } from './renders.js';
import { ThreeReader } from './scene-reader.js';
import { joinSceneRender } from './scene-render.js';
import { watchWrites } from './texture-versions.js';
import { factsOf } from './webgl-state.js';

/** The adapter for one scene of a `WebGLRenderer`. */
export class ThreeWebGLAdapter extends WebGL2Adapter<Object3D, Camera, DrawnObject> {
  readonly renders: Renders;
  readonly addScene = (scene: Object3D): void => this.renders.eyes.reader.addScene(scene);
  readonly removeScene = (scene: Object3D): void => this.renders.eyes.reader.removeScene(scene);

  constructor(
    shared: SharedWebGL2Device,
    readonly renderer: WebGLRenderer,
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
      depthAdvice: 'Render into a WebGLRenderTarget that has a depthTexture, or use the default method.',
    });
    const steps = new WebGLEyeSteps(this, renderer, scene);
    const renders = new Renders(new Eyes(this, reader, scene), steps, renderOrder);
    const { reporter } = this.sync;
    const floatBuffer = new FloatBuffer(renderer);
    const enter = (rendered: Object3D, eye: Camera): void => {
      const { passMaterial, place } = renders.enter(rendered, eye);
      const isSearched = !!shared.device.highlights && rendered === scene && !place.target;
      // A later render of the same picture would miss the first one's depth on the canvas.
      floatBuffer.enter(isSearched && renders.payments.lastRendersOf(eye).length < 2);
      if (!passMaterial) return;
      renders.noteInputs(texturesOf(renderer, passMaterial));
      if (!place.target) renders.measureDue();
    };
    this.renders = renders;
    this.undo.push(
      wrapMethod(renderer, 'render', (rendered, eye) => reporter.attempt(() => enter(rendered, eye))),
      hook(scene, 'onBeforeRender', (caller: WebGLRenderer, _scene: Scene, eye: Camera) => {
        if (caller !== renderer) return;
        floatBuffer.restore();
        reporter.attempt(() => joinSceneRender(renders, steps, eye));
      }),
      wrapMethod(renderer, 'render', () => floatBuffer.leave(), 'after'),
      wrapMethod(renderer, 'render', () => reporter.attempt(() => renders.leave()), 'after'),
      wrapMethod(renderer, 'clear', (color = true) => color && renders.noteClear()),
      ...watchWrites(renderer),
      () => floatBuffer.restore(),
      () => steps.dispose(),
      () => renders.payments.dispose(),
    );
  }

  protected planAhead(camera: Camera): EyePass<Object3D, DrawnObject> {
    return this.renders.rehearse(camera);
  }

  protected guessCamera(): Camera {
    return this.renders.eyes.guessCamera();
  }

  protected drawFor(camera: Camera, output: ViewOutput | undefined): void {
    this.renders.draw(camera, output);
  }
}
