import { checkThat, reject } from 'ecs-flare/internal';
import type { Camera, Object3D, Scene, WebGLRenderer } from 'three';
import type { CameraChoice } from '../hosts/attached-flares.js';
import { hook } from '../hosts/hook.js';
import type { HostOptions } from '../hosts/host-options.js';
import { wrapMethod } from '../planning/wrap-method.js';
import { createWebGL2Host, type HostFlares } from '../webgl2-host/webgl2-host.js';
import type { DrawnObject } from './draw-covers.js';
import { onRenderList } from './render-list.js';
import { Renders } from './renders.js';
import { resendState } from './resend-state.js';
import { ThreeReader } from './scene-reader.js';

/** Flares that are attached to a three.js scene. */
export interface ThreeFlares extends HostFlares<Object3D, Camera> {
  /** Also takes lights and occluders from another scene in the same world space, such as an earlier far pass. */
  addScene(scene: Object3D): void;
  removeScene(scene: Object3D): void;
}

/** Options of `attachFlares` for three.js. */
export interface ThreeOptions extends HostOptions {
  /** Objects with a higher `renderOrder`, such as cinema bars, are drawn over the flares. Default `Infinity`. */
  renderOrder?: number;
}

/**
 * Adds flares to a three.js scene. From now on, each `renderer.render(scene, camera)` draws them into whatever it
 * renders to: the canvas, or a composer's linear target before bloom and tone mapping.
 */
export function attachFlares(
  renderer: WebGLRenderer,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: ThreeOptions = {},
): ThreeFlares {
  if (renderer && 'isWebGPURenderer' in renderer) {
    throw new Error(
      "ecs-flare: three.js's WebGPURenderer is not supported, on either of its backends. Use WebGLRenderer.",
    );
  }
  if (!renderer?.getContext) reject('renderer', renderer, 'a WebGLRenderer of three.js');
  if (!scene?.isScene) reject('scene', scene, 'a Scene of three.js');
  const { renderOrder = Infinity, ...hostOptions } = options;
  checkThat('a number', (n: number) => typeof n === 'number' && !Number.isNaN(n))(
    renderOrder,
    'attachFlares.renderOrder',
  );
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const host = createWebGL2Host<Object3D, Camera, DrawnObject>(gl, camera, hostOptions);
  const reader = new ThreeReader(renderer, host.device, [scene]);
  const renders = new Renders(host, reader, renderer, scene, renderOrder);
  host.engine = {
    planAhead: (eye) => renders.planAhead(eye),
    resendState(scissor): void {
      if (host.device.gpu) resendState(renderer, host.device.gpu, scissor);
    },
  };
  host.frames.reader = reader;
  host.frames.depthAdvice = 'Render into a WebGLRenderTarget that has a depthTexture, or use the default method.';
  host.undo.push(
    hook(scene, 'onBeforeRender', (caller: WebGLRenderer, _scene: Scene, eye: Camera) => {
      if (caller !== renderer) return;
      onRenderList(renderer, scene, (list, depth) => host.frames.attempt(() => renders.join(eye, list, depth)));
    }),
    wrapMethod(renderer, 'clear', (color = true) => {
      if (color) renders.pictures.noteClear();
    }),
  );

  return Object.assign(host, {
    addScene(other: Object3D): void {
      if (!other?.isObject3D) reject('scene', other, 'a Scene of three.js');
      reader.roots = [...new Set([...reader.roots, other])];
    },
    removeScene(other: Object3D): void {
      reader.roots = reader.roots.filter((root) => root === scene || root !== other);
    },
  });
}
