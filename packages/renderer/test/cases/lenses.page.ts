import { createFlare } from 'ecs-flare';
import { wide } from 'ecs-flare/definitions';
import { AT_ONCE, difference, shoot } from '../games/probe.js';
import { fullWall, type Host, inGame, LAMP, loseAndGoOn, ready } from '../games/rig.js';

/** One of the wide angle's ghosts, which lies half as far past the centre as the light is before it. */
const flare = createFlare({
  version: 1,
  elements: [{ ...wide.elements.at(-1)!, ghosts: [[4, 12, 1]], intensity: 1, tint: [1, 0, 0], standIn: 0 }],
});

/** Where the ghost is in an offset viewport, what it changes outside that, and what is left of it behind a wall. */
export const traced = (host: Host) =>
  inGame(host, { lenses: true }, async (game) => {
    game.setEyes([{ area: [0.25, 0.25, 0.75, 0.75], scissor: true }]);
    game.light(LAMP, { ...AT_ONCE, flare });
    await ready(game);
    const [plain, lit] = [shoot(game, false), shoot(game)];
    let [sum, x, y] = [0, 0, 0];
    for (let pixel = 0; pixel < lit.width * lit.height; pixel++) {
      const value = +(lit.data[pixel * 4] - plain.data[pixel * 4] > 8);
      [sum, x, y] = [sum + value, x + value * (pixel % lit.width), y + value * Math.floor(pixel / lit.width)];
    }
    const outside = difference(plain, lit, (across, up) => across < 64 || up < 36);
    fullWall(game);
    await ready(game);
    return {
      fromCentre: [x / sum - 159.5, y / sum - 89.5],
      outside,
      hidden: difference(shoot(game, false), shoot(game)),
    };
  });

/** How far the picture is from the one before, after the context or the GPU device was lost. */
export const afterLoss = (host: Host) =>
  inGame(host, { lenses: true }, async (game) => {
    game.light(LAMP, { ...AT_ONCE, flare });
    await ready(game);
    const before = shoot(game);
    await loseAndGoOn(host, game);
    await ready(game);
    return [difference(before, shoot(game)), difference(before, shoot(game, false)) > 8];
  });

/** What is reported without the plugin. */
export async function untraced(host: Host) {
  const { error } = console;
  const messages: string[] = [];
  console.error = ({ message }) => messages.push(message);
  await inGame(host, {}, async (game) => {
    game.light(LAMP, { flare });
    await ready(game);
  }).finally(() => Object.assign(console, { error }));
  return messages;
}
