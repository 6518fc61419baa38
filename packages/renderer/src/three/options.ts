import { checkThat, reject } from 'ecs-flare/internal';
import type { Object3D, Scene } from 'three';
import type { HostOptions } from '../adapter/options.js';

/** Options of `attachFlares` for three.js. */
export interface ThreeOptions extends HostOptions {
  /** Objects with a higher `renderOrder`, such as cinema bars, are drawn over the flares. Default `Infinity`. */
  renderOrder?: number;
}

/** The calls that both three.js adapters add. */
export interface SceneCalls {
  /** Also takes lights and occluders from another scene in the same world space, such as an earlier far pass. */
  addScene(scene: Object3D): void;
  /** Stops taking lights and occluders from a scene that `addScene` added. */
  removeScene(scene: Object3D): void;
}

/** Checks a scene and the options that are three's own, and returns those apart from the others. */
export function splitOptions(
  scene: Scene,
  options: ThreeOptions,
): { renderOrder: number; adapterOptions: HostOptions } {
  if (!scene?.isScene) reject('scene', scene, 'a Scene of three.js');
  const { renderOrder = Infinity, ...adapterOptions } = options;
  checkThat('a number', (n: number) => typeof n === 'number' && !Number.isNaN(n))(
    renderOrder,
    'attachFlares.renderOrder',
  );
  return { renderOrder, adapterOptions };
}
