import * as B from '@babylonjs/core';
import { attachFlares } from '@ecs-flare/renderer/babylon-webgpu';
import { createBabylonGameOn } from './babylon.js';
import { createCanvas, type GameOptions } from './game.js';

/** The Babylon.js game under `WebGPUEngine`. */
export async function createBabylonWebGPUGame(options: GameOptions) {
  const canvas = createCanvas();
  B.Logger.LogLevels = B.Logger.ErrorLogLevel;
  const { antialias = false, stencil = false, premultipliedAlpha } = options.context ?? {};
  const engine = new B.WebGPUEngine(canvas, {
    antialias,
    stencil,
    premultipliedAlpha: premultipliedAlpha ?? true,
    ...options.engine,
  });
  await engine.initAsync();
  async function lose() {
    const restored = new Promise((resolve) => engine.onContextRestoredObservable.addOnce(resolve));
    const old = engine._device;
    old.destroy();
    await restored;
    while (engine._device === old) await new Promise((resolve) => setTimeout(resolve, 20));
  }
  return createBabylonGameOn(
    engine,
    attachFlares,
    { canvas, webgpu: { device: () => engine._device, flipsTargets: true, lose } },
    options,
  );
}
