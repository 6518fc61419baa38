import type { AbstractEngine, Camera, Engine, Scene } from '@babylonjs/core';
import { reject } from 'ecs-flare/internal';
import { sortArguments, withSharedDevice } from '../adapter/adapter.js';
import type { CameraChoice } from '../adapter/attached-flares.js';
import type { FlareRenderer } from '../webgl2/renderer.js';
import { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';
import { BabylonWebGLAdapter } from './adapter.js';
import type { BabylonCalls } from './calls.js';
import { checkEngine, contextOf, resendState } from './internals.js';
import { type BabylonOptions, checkBabylonOptions } from './options.js';
import { createParts } from './parts.js';

/** Flares that are attached to a Babylon.js scene. */
export interface BabylonFlares extends BabylonCalls<FlareRenderer> {}

/** Adds flares to a Babylon.js scene. From now on, each `scene.render()` draws them, after any post-process. */
export function attachFlares(engine: AbstractEngine, scene: Scene, options?: BabylonOptions): BabylonFlares;
/** The same, for some cameras alone. */
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  camera: CameraChoice<Camera> | undefined,
  options?: BabylonOptions,
): BabylonFlares;
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  third?: CameraChoice<Camera> | BabylonOptions,
  fourth?: BabylonOptions,
): BabylonFlares {
  const [camera, options] = sortArguments<Camera, BabylonOptions>(third, fourth);
  if (engine?.isWebGPU)
    throw new Error(
      "ecs-flare: Babylon.js's WebGPUEngine is not supported by this entry. Import attachFlares from @ecs-flare/renderer/babylon-webgpu.",
    );
  if ((engine as Engine | undefined)?.webGLVersion !== 2) reject('engine', engine, 'an Engine of Babylon.js on WebGL2');
  checkEngine(engine);
  return withSharedDevice(
    checkBabylonOptions(engine, scene, options),
    (drawing) => new SharedWebGL2Device(contextOf(engine as Engine), drawing, () => resendState(engine)),
    (shared) => new BabylonWebGLAdapter(engine as Engine, createParts(shared, scene, camera, options)),
  ) as BabylonFlares;
}
