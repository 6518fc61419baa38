import type { AbstractEngine, Camera, Engine, Node, Scene } from '@babylonjs/core';
import { reject } from 'ecs-flare/internal';
import { withSharedDevice } from '../adapter/adapter.js';
import type { CameraChoice, HostOccluderOptions } from '../adapter/attached-flares.js';
import { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';
import type { HostFlares } from '../webgl2-adapter/webgl2-adapter.js';
import { BabylonWebGLAdapter } from './adapter.js';
import { checkEngine, contextOf } from './internals.js';
import { type BabylonOptions, checkBabylonOptions } from './options.js';
import type { BabylonOccluder } from './scene-reader.js';

/** Flares that are attached to a Babylon.js scene. */
export interface BabylonFlares extends HostFlares<Node, Camera> {
  /** As for any engine. It also takes the scene, a sprite manager or a particle system. */
  addOccluder(object: BabylonOccluder, options?: HostOccluderOptions): void;
  /** Stops what `addOccluder` takes from hiding lights, also inside a marked subtree. */
  removeOccluder(object: BabylonOccluder): void;
}

/** Adds flares to a Babylon.js scene. From now on, each `scene.render()` draws them, after any post-process. */
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: BabylonOptions = {},
): BabylonFlares {
  if (engine?.isWebGPU)
    throw new Error(
      "ecs-flare: Babylon.js's WebGPUEngine is not supported by this entry. Import attachFlares from @ecs-flare/renderer/babylon-webgpu.",
    );
  if ((engine as Engine | undefined)?.webGLVersion !== 2) reject('engine', engine, 'an Engine of Babylon.js on WebGL2');
  checkEngine(engine);
  return withSharedDevice(
    checkBabylonOptions(engine, scene, options),
    (drawing) => new SharedWebGL2Device(contextOf(engine as Engine), drawing),
    (shared) => new BabylonWebGLAdapter(shared, engine as Engine, scene, camera, options),
  ) as BabylonFlares;
}
