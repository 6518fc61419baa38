import * as B from '@babylonjs/core';
import { depthPcf, occlusionQuery } from '@ecs-flare/renderer';
import { attachFlares } from '@ecs-flare/renderer/babylon';
import { createWorld, query } from 'bitecs';
import { createBabylonGame } from '../games/babylon.js';
import { lopsidedSprite } from '../games/engine-scenes.js';
import { AT_ONCE, difference, play, runUntilSettled, shoot, texel } from '../games/probe.js';
import { sheet } from './rig.js';

export const depthRenderer = () =>
  play(createBabylonGame({}), async (game) => {
    game.box([5, 0, -10], [10, 10, 0.001], { solid: false });
    await game.ready();
    const depthMap = game.scene.enableDepthRenderer(game.cameras[0], true, true).getDepthMap();
    const world = createWorld();
    game.detach();
    game.flares = attachFlares(game.engine, game.scene, game.cameras[0], {
      world,
      method: depthPcf(),
      depthTexture: () => depthMap,
    });
    Object.assign(game, { core: game.flares.core, device: game.flares.device });
    const lamp = game.light({ position: [0, 0, -20], radius: 4 }, AT_ONCE);
    await runUntilSettled(game, 12);
    return { raw: texel(game, lamp).raw, inWorld: query(world, [game.core.components.LightSource]).length };
  });

/** The same scene before any flare, and after frames with flares. Each material leans on state that Babylon caches. */
export const nextFrame = (withPrePass: boolean) =>
  play(
    createBabylonGame({ context: { stencil: true }, depth: withPrePass ? 'standard' : 'reversed' }),
    async (game) => {
      const texture = Object.assign(new B.Texture(lopsidedSprite(true).toDataURL(), game.scene), { hasAlpha: true });
      const looks = [
        { emissiveTexture: texture },
        { emissiveTexture: texture, opacityTexture: texture },
        { emissiveColor: B.Color3.White(), alpha: 0.3 },
      ];
      for (const [i, look] of looks.entries()) {
        const mesh = Object.assign(sheet(game.scene), { position: new B.Vector3(i * 3 - 6, 0, i - 7) });
        Object.assign(mesh.material!, { disableLighting: true, ...look });
        game.flares.addOccluder(mesh);
      }
      await game.ready();
      // Motion blur scales with the frame's time.
      game.scene.useConstantAnimationDeltaTime = true;
      if (withPrePass) new B.MotionBlurPostProcess('blur', game.scene, 1, game.cameras[0]);
      game.flaresOn = false;
      await runUntilSettled(game, 12);
      await runUntilSettled(game, 2);
      const before = shoot(game, false);
      game.light({ position: [0, 0, -20], radius: 3, method: occlusionQuery() }, AT_ONCE);
      game.light({ position: [9, 9, -20] }, AT_ONCE);
      await runUntilSettled(game, 3);
      return { flared: difference(before, shoot(game)), difference: difference(before, shoot(game, false)) };
    },
  );

export function onWebGpu(): string {
  const engine = new B.WebGPUEngine(document.createElement('canvas'));
  try {
    return attachFlares(engine, null as any, null as any) && 'no error';
  } catch (error) {
    return (error as Error).message;
  }
}
