import { createHorizon } from 'ecs-flare';
import { type GameOptions, HEIGHT, WIDTH } from '../games/game.js';
import { METHODS } from '../games/methods.js';
import { AT_ONCE, runUntilSettled, texel } from '../games/probe.js';
import { type Host, inGame, LAMP, measureWithEach, ready } from '../games/rig.js';

export const depthEncodings = (host: Host, depth: GameOptions['depth'], leftHanded: boolean) =>
  inGame(host, { depth, leftHanded }, async (game) => {
    const lamp = { position: [10, 5, -40], radius: 2 };
    const wall = game.box([9, 4.5, -36], [20, 20, 0.1]);
    const before = await measureWithEach(game, lamp);
    wall.move([11, 5.5, -44]);
    const behind = await measureWithEach(game, lamp);
    wall.move([-10, 0, -36]);
    return { before, behind, sun: await measureWithEach(game, { toLight: [0, 0, -1], angularDiameterDeg: 30 }) };
  });

export async function skies(host: Host) {
  const sun = { toLight: [0.2, 0.1, -1], angularDiameterDeg: 10 };
  const withBox = (options: GameOptions, source: object, position: number[], size: number[], solid: boolean) =>
    inGame(host, options, (game) => {
      game.box(position, size, { solid });
      return measureWithEach(game, source);
    });
  return {
    skyBox: await withBox({}, sun, [0, 0, -200.49], [900, 900, 1], false),
    dome: await withBox({ view: { skyDistance: 90 } }, sun, [0, 0, 0], [200, 200, 200], false),
    bulb: await withBox({}, LAMP, LAMP.position, [2.3, 2.3, 2.3], true),
  };
}

export const jitter = (host: Host, method: keyof typeof METHODS) =>
  inGame(host, {}, async (game) => {
    game.setTarget('rgba8');
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 30, method: METHODS[method]() }, AT_ONCE);
    game.box([-20, 0, -10], [40.1, 40, 0.001]);
    const values = [];
    for (const [x, y] of [
      [0, 0],
      [0.5, 0.5],
      [-0.5, 0.25],
      [0.25, -0.5],
      [-0.25, -0.25],
    ]) {
      game.setEyes([{ shift: [(x * 2) / WIDTH, (y * 2) / HEIGHT] }]);
      await runUntilSettled(game, 4);
      values.push(texel(game, sun).raw);
    }
    return values;
  });

/** A sun 10° wide at some heights over a horizon. */
export const horizon = (host: Host, heightsDeg: number[]) =>
  inGame(host, { view: { horizon: createHorizon([0, 1, 0, 2]) } }, async (game) => {
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 10 }, AT_ONCE);
    await ready(game);
    return heightsDeg.map((degrees) => {
      sun.move([0, Math.tan((degrees * Math.PI) / 180), -1]);
      game.frame();
      return texel(game, sun).raw;
    });
  });
