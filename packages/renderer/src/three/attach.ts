import { reject } from 'ecs-flare/internal';
import type { Camera, Object3D, Scene, WebGLRenderer } from 'three';
import type { CameraChoice } from '../hosts/attached-flares.js';
import { hook } from '../hosts/hook.js';

import { wrapMethod } from '../planning/wrap-method.js';
import { createWebGL2Host, type HostFlares } from '../webgl2-host/webgl2-host.js';
import type { DrawnObject } from './drawn-object.js';
import { checkRenderer } from './internals.js';
import { type SceneCalls, splitOptions, type ThreeOptions } from './options.js';
import { onRenderList } from './render-list.js';
import { Renders } from './renders.js';
import { resendState } from './resend-state.js';
import { ThreeReader } from './scene-reader.js';
import { Turns } from './turns.js';
import { factsOf } from './webgl-state.js';

/** Flares that are attached to a three.js scene. */
export interface ThreeFlares extends HostFlares<Object3D, Camera>, SceneCalls {}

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
      "ecs-flare: three.js's WebGPURenderer is not supported by this entry. Import attachFlares from @ecs-flare/renderer/three-webgpu.",
    );
  }
  if (!renderer?.getContext) reject('renderer', renderer, 'a WebGLRenderer of three.js');
  checkRenderer(renderer);
  const { renderOrder, hostOptions } = splitOptions(scene, options);
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const host = createWebGL2Host<Object3D, Camera, DrawnObject>(gl, camera, hostOptions);
  const reader = new ThreeReader(factsOf(renderer), host.device, [scene]);
  const turns = new Turns(host, reader, scene);
  const renders = new Renders(host, turns, renderer, renderOrder);
  host.engine = {
    planAhead: (eye) => turns.planAhead(eye, renders.aim),
    resendState(scissor): void {
      if (host.device.gpu) resendState(renderer, host.device.gpu, scissor);
    },
  };

  host.frames.depthAdvice = 'Render into a WebGLRenderTarget that has a depthTexture, or use the default method.';
  host.undo.push(
    hook(scene, 'onBeforeRender', (caller: WebGLRenderer, _scene: Scene, eye: Camera) => {
      if (caller !== renderer) return;
      onRenderList(renderer, scene, (list, depth) => host.frames.attempt(() => renders.join(eye, list, depth)));
    }),
    wrapMethod(renderer, 'clear', (color = true) => {
      if (color) turns.pictures.noteClear(renderer.getRenderTarget());
    }),
  );

  return Object.assign(host, { addScene: reader.addScene.bind(reader), removeScene: reader.removeScene.bind(reader) });
}
