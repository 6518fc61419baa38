import { depthPcf, occlusionQuery, readback } from '@ecs-flare/renderer';
import { addEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { QUAD } from '../../../ecs-flare/test/rig.js';
import { createPlainGame } from '../games/plain.js';
import { AT_ONCE, difference, play, shoot, texel } from '../games/probe.js';
import { LAMP } from './rig.js';

export const missingInputs = () =>
  play(createPlainGame({ context: { depth: false } }), (game) =>
    [depthPcf(), readback({ source: 'depth' }), occlusionQuery()].map((method) => {
      const lamp = game.light({ ...LAMP, method }, AT_ONCE);
      try {
        game.frame();
        return 'no error';
      } catch (error) {
        return (error as Error).message;
      } finally {
        lamp.remove();
      }
    }),
  );

export const combined = () =>
  play(createPlainGame({}), (game) => {
    game.setTarget('rgba8');
    const lamps = [ef.textureMask(), depthPcf(), [ef.textureMask(), depthPcf()] as const].map((method) =>
      game.light({ ...LAMP, method }, AT_ONCE),
    );
    const values = () => {
      game.frame();
      return lamps.map((lamp) => texel(game, lamp).raw);
    };
    const unregistered = game.box([5, 0, -10], [10, 10, 0.001], { solid: false });
    const onlyDrawn = values();
    unregistered.remove();
    const undrawn = addEntity(game.core.world);
    ef.addOccluder(game.core, undrawn, {
      mesh: ef.createMesh(game.core, QUAD),
      position: [5, 0, -10],
      scale: [5, 5, 1],
    });
    const onlyRegistered = values();
    game.box([5, 0, -11], [10, 10, 0.001], { solid: false });
    return { onlyDrawn, onlyRegistered, both: values() };
  });

export const pcfSettings = () =>
  play(createPlainGame({}), (game) => {
    game.setTarget('rgba8');
    const settings = [{}, { range: 2 }, { pixelRadius: 40 }, { taps: 1 }];
    const lamps = settings.map((options) => game.light({ ...LAMP, method: depthPcf(options) }, AT_ONCE));
    game.box([7.3, 0, -10], [10, 40, 0.001], { solid: false });
    const before = game.device.drawCalls;
    game.frame();
    return { values: lamps.map((lamp) => texel(game, lamp).raw), draws: game.device.drawCalls - before };
  });

export const probesShown = (showProbes: boolean) =>
  play(createPlainGame({}), (game) => {
    game.light({ ...LAMP, method: occlusionQuery({ showProbes }), alwaysMeasure: true }, { ...AT_ONCE, intensity: 0 });
    return difference(shoot(game), shoot(game, false));
  });

/** A light behind a box that holds the eye, by each side, with sun maps and with rays; then mirrored. */
export const sides = () =>
  play(createPlainGame({}), (game) => {
    const lights = [null, ef.rayCast()].map((method) => game.light({ toLight: [0, 0, -1], method }, AT_ONCE));
    const box = game.box([0, 0, 0], [4, 4, 4]).entity();
    return [2, -2].flatMap((x) =>
      (['both', 'front', 'back'] as const).map((side) => {
        ef.setOccluder(game.core, box, { side, scale: [x, 2, 2] });
        game.gl.frontFace(game.gl.CW);
        game.frame();
        return lights.map((light) => texel(game, light).raw);
      }),
    );
  });
