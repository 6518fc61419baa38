import { SPOTS, texel } from '../games/probe.js';
import { type Host, inGame, ready } from '../games/rig.js';

/** The faded value at each frame of a drive past pickets that come `perSecond`. */
export const fence = (host: Host, framesPerSecond: number, perSecond: number, flashLimit: boolean) =>
  inGame(host, { flashLimit }, async (game) => {
    const sun = game.light(
      { toLight: [0, 0, -1], angularDiameterDeg: 1 },
      { flare: SPOTS, fadeInSeconds: 0.1, fadeOutSeconds: 0.2 },
    );
    for (let picket = 0; picket < 3 * perSecond; picket++) game.box([picket + 0.75, 0, -5], [0.5, 9, 0.001]);
    await ready(game);
    game.frame(1);
    return Array.from({ length: framesPerSecond * 2 }, (_, frame) => {
      game.setEyes([{ position: [((frame + 1) / framesPerSecond) * perSecond, 0, 0] }]);
      game.frame(1 / framesPerSecond);
      return texel(game, sun).faded;
    });
  });
