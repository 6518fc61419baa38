import type { AbstractEngine, Camera, Scene, WebGPUEngine } from '@babylonjs/core';
import { reject } from 'ecs-flare/internal';
import { sortArguments, withSharedDevice } from '../adapter/adapter.js';
import type { CameraChoice } from '../adapter/attached-flares.js';
import type { BabylonCalls } from '../babylon/calls.js';
import { type BabylonOptions, checkBabylonOptions } from '../babylon/options.js';
import { createParts } from '../babylon/parts.js';
import type { SharedDeviceOptions } from '../planning/device.js';
import type { WebGPUFlareRenderer } from '../webgpu/renderer.js';
import { SharedWebGPUDevice } from '../webgpu/sharing/shared-device.js';
import { BabylonWebGPUAdapter } from './adapter.js';
import { checkEngine, deviceOf } from './internals.js';

/** Flares that are attached to a scene of Babylon's `WebGPUEngine`. */
export interface BabylonWebGPUFlares extends BabylonCalls<WebGPUFlareRenderer> {}

/**
 * Adds flares to a scene of Babylon's `WebGPUEngine`, once `initAsync` has resolved. Each `scene.render()` then draws them,
 * after any post-process.
 */
export function attachFlares(engine: AbstractEngine, scene: Scene, options?: BabylonOptions): BabylonWebGPUFlares;
/** The same, for some cameras alone. */
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  camera: CameraChoice<Camera> | undefined,
  options?: BabylonOptions,
): BabylonWebGPUFlares;
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  third?: CameraChoice<Camera> | BabylonOptions,
  fourth?: BabylonOptions,
): BabylonWebGPUFlares {
  const [camera, options] = sortArguments<Camera, BabylonOptions>(third, fourth);
  if (!engine?.isWebGPU)
    reject('engine', engine, 'a WebGPUEngine of Babylon.js. For an Engine, import from @ecs-flare/renderer/babylon');
  checkEngine(engine as WebGPUEngine);
  const createShared = (drawing: SharedDeviceOptions): SharedWebGPUDevice =>
    new SharedWebGPUDevice(deviceOf(engine as WebGPUEngine), drawing);
  return withSharedDevice(
    checkBabylonOptions(engine, scene, options),
    createShared,
    (shared) => new BabylonWebGPUAdapter(engine as WebGPUEngine, createParts(shared, scene, camera, options)),
  ) as BabylonWebGPUFlares;
}
