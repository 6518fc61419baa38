import type { BaseTexture, Camera, Scene } from '@babylonjs/core';
import { integerIn, isFunction, reject } from 'ecs-flare/internal';
import type { HostOptions } from '../adapter/options.js';

/** Options of `attachFlares` for Babylon.js. */
export interface BabylonOptions extends HostOptions {
  /**
   * A camera's depth, for the methods that read it: `scene.enableDepthRenderer(camera, true, true).getDepthMap()`.
   * Default: the depth texture of the bound target, if it has one.
   */
  depthTexture?: (camera: Camera) => BaseTexture | null;
  /**
   * Higher rendering groups, such as one with cinema bars, are drawn over the flares, which then come before any
   * post-process. Default: flares come last.
   */
  renderingGroupId?: number;
}

/** Checks a scene and the options that are Babylon's own, and returns the others. */
export function checkBabylonOptions(engine: unknown, scene: Scene, options: BabylonOptions): HostOptions {
  if (scene?.getEngine?.() !== engine) reject('scene', scene, 'a Scene of this engine');
  const { depthTexture, renderingGroupId = 0, ...adapterOptions } = options;
  if (depthTexture !== undefined) isFunction(depthTexture, 'attachFlares.depthTexture');
  integerIn(0, 255)(renderingGroupId, 'attachFlares.renderingGroupId');
  return adapterOptions;
}
