import * as B from '@babylonjs/core';
import { createBabylonGame } from '../games/babylon.js';
import { createBabylonWebGPUGame } from '../games/babylon-webgpu.js';
import { disc } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, play, runUntilSettled, shoot } from '../games/probe.js';

/** The red of a flare above and below the edge of a blue layer, such as a full-screen GUI's, that covers the top half. */
export const underLayer = (onWebGPU: boolean, hasPipeline: boolean) =>
  play((onWebGPU ? createBabylonWebGPUGame : createBabylonGame)({ transparent: true }), async (game) => {
    const { scene, cameras } = game;
    game.light({ toLight: [0, 0, -1] }, { ...AT_ONCE, flare: disc(0.2) });
    await game.ready();
    if (hasPipeline) new B.DefaultRenderingPipeline('default', true, scene, cameras).samples = 4;
    const texture = Object.assign(new B.DynamicTexture('gui', 64, scene), { hasAlpha: true });
    Object.assign(texture.getContext(), { fillStyle: '#00f' }).fillRect(0, 0, 64, 32);
    texture.update();
    new B.Layer('gui', null, scene, false).texture = texture;
    await runUntilSettled(game, 8);
    await runUntilSettled(game, 2);
    const { data } = shoot(game);
    return [7, -7].map((up) => data[((HEIGHT / 2 + up) * WIDTH + WIDTH / 2) * 4]);
  });

/** The r, g and b that a grey flare adds under an orange layer, for some of Babylon's alpha modes. */
export const underBlendedLayer = (onWebGPU: boolean) =>
  play((onWebGPU ? createBabylonWebGPUGame : createBabylonGame)({ transparent: true }), async (game) => {
    const { scene, cameras } = game;
    game.light({ toLight: [0, 0, -1] }, { ...AT_ONCE, flare: disc(0.2) });
    await game.ready();
    new B.PassPostProcess('copy', 1, cameras[0]);
    const texture = B.RawTexture.CreateRGBATexture(new Uint8Array([128, 64, 0, 255]), 1, 1, scene);
    const layer = Object.assign(new B.Layer('tint', null, scene, false), { texture });
    await runUntilSettled(game, 8);
    const addedUnder = async (mode: number) => {
      layer.alphaBlendingMode = mode;
      await runUntilSettled(game, 2);
      const [lit, plain] = [shoot(game), shoot(game, false)];
      const centre = ((HEIGHT / 2) * WIDTH + WIDTH / 2) * 4;
      // The flare is screened over the picture, so this is its own level.
      return [0, 1, 2].map(
        (i) => ((lit.data[centre + i] - plain.data[centre + i]) * 255) / (255 - plain.data[centre + i]),
      );
    };
    return {
      multiplied: await addedUnder(B.Constants.ALPHA_MULTIPLY),
      screened: await addedUnder(B.Constants.ALPHA_SCREENMODE),
      added: await addedUnder(B.Constants.ALPHA_ADD),
    };
  });
