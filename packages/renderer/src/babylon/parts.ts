import type { Camera, Scene } from '@babylonjs/core';
import type { AdapterParts } from '../adapter/adapter.js';
import type { CameraChoice } from '../adapter/attached-flares.js';
import type { SharedDevice } from '../planning/device.js';
import type { Drawn } from './draw-tiles.js';
import type { BabylonOptions } from './options.js';
import { type BabylonOccluder, BabylonReader } from './scene-reader.js';

/** What either adapter of Babylon.js is made of. */
export interface BabylonParts<Shared> extends AdapterParts<BabylonOccluder, Camera, Drawn, Shared> {
  reader: BabylonReader;
  options: BabylonOptions;
}

/** The parts of the adapter for one scene. */
export const createParts = <Shared extends SharedDevice>(
  shared: Shared,
  scene: Scene,
  camera: CameraChoice<Camera> | undefined,
  options: BabylonOptions,
): BabylonParts<Shared> => ({
  shared,
  reader: new BabylonReader(scene, shared),
  camera,
  options,
  canvas: scene.getEngine().getRenderingCanvas(),
  depthAdvice: 'Give attachFlares a depthTexture option, or use the default method.',
});
