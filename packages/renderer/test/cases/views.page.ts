import type { GameOptions } from '../games/game.js';
import { AT_ONCE, difference, SPOTS, shoot, spot, texel } from '../games/probe.js';
import { fullWall, type Host, inGame, LAMP, measureWithEach, ready } from '../games/rig.js';

export async function handedness(host: Host) {
  const pictures = [];
  for (const leftHanded of [false, true]) {
    pictures.push(
      await inGame(host, { leftHanded }, async (game) => {
        game.light(LAMP, AT_ONCE);
        game.light({ toLight: [-1, 0.3, -1], angularDiameterDeg: 5 }, AT_ONCE);
        game.box([10, 2.5, -10], [10, 9.3, 0.001]);
        await ready(game);
        return shoot(game);
      }),
    );
  }
  return { difference: difference(pictures[0], pictures[1]), peak: spot(pictures[1], 1).peak };
}

export const stereo = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.setEyes(
      [-1, 1].map((side) => ({
        area: [(side + 1) / 4, 0, 0.5, 1],
        position: [side * 0.3, 0, 0],
        shift: [side * -0.2, 0.1],
      })),
    );
    const lamp = game.light(LAMP, { flare: SPOTS, fadeInSeconds: 1, fadeOutSeconds: 1 });
    await ready(game);
    const picture = shoot(game);
    const disparity = ([0, 1] as const).map(
      (channel) => spot(picture, channel, (x) => x < 128).y - spot(picture, channel, (x) => x > 128).y,
    );
    fullWall(game);
    game.frame(0.25);
    return { disparity, faded: [0, 1].map((eye) => texel(game, lamp, eye).faded) };
  });

export const resizing = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.light({ position: [4, 5, -20] }, AT_ONCE);
    await ready(game);
    const sizes = [
      [280, 160, 1],
      [280, 160, 0.9],
      [280, 160, 1.25],
      [280, 160, 2],
      [280, 160, 3],
      [160, 280, 1],
      [0, 0, 1],
      [512, 144, 1],
    ];
    return sizes.flatMap(([width, height, ratio]) => {
      game.resize(width, height, ratio);
      const picture = shoot(game);
      const { x, y, wide, high } = spot(picture, 0);
      const unit = picture.height;
      return width
        ? [{ x: (x - picture.width / 2) / unit, y: y / unit, size: high / unit, roundness: wide / high }]
        : [];
    });
  });

export const orthographic = (host: Host, depth: GameOptions['depth']) =>
  inGame(host, { depth }, async (game) => {
    game.setEyes([{ ortho: true }]);
    const lamp = game.light(LAMP, AT_ONCE);
    // This one would hide the lamp from a perspective eye.
    game.box([2.5, 1.25, -5], [3, 3, 0.1]);
    await ready(game);
    const open = { ...spot(shoot(game), 0), ...texel(game, lamp) };
    lamp.remove();
    game.box([15, 5, -10], [10, 10, 0.1]);
    game.box([10, 5, -30], [10, 10, 0.1]);
    return { open, half: await measureWithEach(game, LAMP) };
  });
