import { reject } from 'ecs-flare/internal';
import type { Camera, Object3D, Scene } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { sortArguments, withSharedDevice } from '../adapter/adapter.js';
import type { AttachedFlares, CameraChoice } from '../adapter/attached-flares.js';
import type { DrawingDevice } from '../planning/device.js';
import { type SceneCalls, splitOptions, type ThreeOptions } from '../three/options.js';
import { ThreeWebGPUAdapter } from './adapter.js';
import { checkRenderer } from './internals.js';
import { LateDevice } from './late-device.js';

/** Flares that are attached to a scene of three's `WebGPURenderer`. */
export interface ThreeWebGPUFlares extends AttachedFlares<Object3D, Camera, DrawingDevice>, SceneCalls {}

/**
 * Adds flares to a scene of three's `WebGPURenderer`, on WebGPU or on its WebGL2 fallback, before or after `init`. From
 * now on they are drawn on each picture of it that reaches the screen, straight or through a `RenderPipeline`.
 */
export function attachFlares(renderer: WebGPURenderer, scene: Scene, options?: ThreeOptions): ThreeWebGPUFlares;
/** The same, for some cameras alone. */
export function attachFlares(
  renderer: WebGPURenderer,
  scene: Scene,
  camera: CameraChoice<Camera> | undefined,
  options?: ThreeOptions,
): ThreeWebGPUFlares;
export function attachFlares(
  renderer: WebGPURenderer,
  scene: Scene,
  third?: CameraChoice<Camera> | ThreeOptions,
  fourth?: ThreeOptions,
): ThreeWebGPUFlares {
  const [camera, options] = sortArguments<Camera, ThreeOptions>(third, fourth);
  if (!renderer?.isWebGPURenderer)
    reject(
      'renderer',
      renderer,
      'a WebGPURenderer of three.js. For a WebGLRenderer, import from @ecs-flare/renderer/three',
    );
  checkRenderer(renderer);
  const { renderOrder, adapterOptions } = splitOptions(scene, options);
  return withSharedDevice(
    adapterOptions,
    (drawing) => new LateDevice(drawing),
    (shared) => new ThreeWebGPUAdapter(shared, renderer, scene, camera, adapterOptions, renderOrder),
  );
}
