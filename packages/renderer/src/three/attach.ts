import { reject } from 'ecs-flare/internal';
import type { Camera, Object3D, Scene, WebGLRenderer } from 'three';
import { sortArguments, withSharedDevice } from '../adapter/adapter.js';
import type { CameraChoice } from '../adapter/attached-flares.js';
import { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';
import type { HostFlares } from '../webgl2-adapter/webgl2-adapter.js';
import { ThreeWebGLAdapter } from './adapter.js';
import { checkRenderer } from './internals.js';
import { type SceneCalls, splitOptions, type ThreeOptions } from './options.js';

/** Flares that are attached to a three.js scene. */
export interface ThreeFlares extends HostFlares<Object3D, Camera>, SceneCalls {}

/**
 * Adds flares to a three.js scene. From now on they are drawn on each picture of it that reaches the screen, straight or
 * through a composer.
 */
export function attachFlares(renderer: WebGLRenderer, scene: Scene, options?: ThreeOptions): ThreeFlares;
/** The same, for some cameras alone. */
export function attachFlares(
  renderer: WebGLRenderer,
  scene: Scene,
  camera: CameraChoice<Camera> | undefined,
  options?: ThreeOptions,
): ThreeFlares;
export function attachFlares(
  renderer: WebGLRenderer,
  scene: Scene,
  third?: CameraChoice<Camera> | ThreeOptions,
  fourth?: ThreeOptions,
): ThreeFlares {
  const [camera, options] = sortArguments<Camera, ThreeOptions>(third, fourth);
  if (renderer && 'isWebGPURenderer' in renderer) {
    throw new Error(
      "ecs-flare: three.js's WebGPURenderer is not supported by this entry. Import attachFlares from @ecs-flare/renderer/three-webgpu.",
    );
  }
  if (!renderer?.getContext) reject('renderer', renderer, 'a WebGLRenderer of three.js');
  checkRenderer(renderer);
  const { renderOrder, adapterOptions } = splitOptions(scene, options);
  const gl = renderer.getContext() as WebGL2RenderingContext;
  return withSharedDevice(
    adapterOptions,
    (drawing) => new SharedWebGL2Device(gl, drawing),
    (shared) => new ThreeWebGLAdapter(shared, renderer, scene, camera, adapterOptions, renderOrder),
  );
}
