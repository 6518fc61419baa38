import { configureFlares, needsFrame } from 'ecs-flare';
import { AT_ONCE, pause, shoot, spot } from '../games/probe.js';
import { type Host, inGame, LAMP, ready } from '../games/rig.js';

/** Under a budget of one: the red and green that are drawn once a strong lamp, which only the GPU can find hidden, has given way. */
export const underBudget = (host: Host) =>
  inGame(host, {}, async (game) => {
    configureFlares(game.core, { maxFlares: 1, intensity: 0.5, tint: '#f00' });
    const hidden = game.light({ ...LAMP, intensity: 100 }, AT_ONCE);
    game.light({ ...LAMP, position: [-10, 5, -20] }, AT_ONCE);
    // Neither covers it alone.
    for (const x of [3.6, 6.4]) game.box([x, 2.5, -10], [3, 6, 0.1], { byEngine: true });
    await ready(game);
    for (let i = 0; i < 300 && needsFrame(game.core, game.viewOf(0)); i++) {
      await pause();
      game.frame(0.1);
    }
    const picture = shoot(game);
    const { flares } = game as any;
    const object = flares?.sync.lights.owners.of(hidden.entity()).node;
    const explained = await flares?.explain(object);
    return {
      red: spot(picture, 0),
      green: spot(picture, 1),
      explained: explained && [explained.reason, explained.occluders.length],
    };
  });
