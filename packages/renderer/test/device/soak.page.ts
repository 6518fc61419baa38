import { seededRandom } from 'ecs-flare/internal';
import * as presets from 'ecs-flare/presets';
import { type Host, inGame, methodsIn } from '../cases/rig.js';
import type { Game, Thing } from '../games/game.js';
import { METHODS } from '../games/methods.js';
import { AT_ONCE, difference, loseAndRestore, pause, shoot, spot, trackObjects } from '../games/probe.js';
import { trackGpuObjects } from '../games/webgpu-probe.js';
import { LAMP } from './rig.js';

function populateForSoak(game: Game, random: () => number, things: Thing[]) {
  const place = (far: number) => [(random() - 0.5) * far * 2, (random() - 0.5) * far, -far * (0.5 + random() / 2)];
  const methods = methodsIn(game)
    .filter((name) => game.webgpu || name !== 'depth-pcf')
    .map((name) => METHODS[name]);
  const flares = [AT_ONCE.flare, presets.classic];
  things.push(
    game.light(
      { position: place(30), radius: 1, method: methods[Math.floor(random() ** 3 * methods.length)]() },
      { flare: flares[+(random() < 0.2)] },
    ),
  );
  things.push(game.box(place(15), [2, 2, 2]));
  return place;
}

export function soak(host: Host, frames: number) {
  let live = host === 'plain' ? new Set() : trackGpuObjects();
  const last = (game: Game) => {
    game.resize(96, 64, 1);
    game.setEyes([{}]);
    game.light(LAMP);
    game.box([5, 0, -10], [10, 10, 0.001]);
    return shoot(game, true, 9);
  };
  return inGame(host, { prepare: (gl) => (live = trackObjects(gl)) }, async (game) => {
    const random = seededRandom(11);
    const things: Thing[] = [];
    const counts: number[] = [];
    const errors: number[] = [];
    game.resize(64, 48, 1);
    for (let frame = 1; frame <= frames; frame++) {
      const roll = random();
      if (roll < 0.3 && things.length < 16) {
        const place = populateForSoak(game, random, things);
        things[Math.floor(random() * things.length)].move(place(20));
      } else if (roll < 0.6) things.splice(Math.floor(random() * things.length), 1)[0]?.remove();
      else if (roll < 0.61) game.resize(Math.floor(random() * 96), Math.floor(random() * 64), 1);
      else if (roll < 0.63)
        game.setEyes(
          Array.from({ length: 1 + Math.floor(random() * 3) }, (_, i) => ({
            area: [i / 3, 0, 1 / 3, 1],
            position: [i, 0, 0],
          })),
        );
      game.frame(random() / 30);
      if (frame % 10 === 0) {
        errors.push(game.gl?.getError());
        await game.webgpu?.device().queue.onSubmittedWorkDone();
        await pause(0);
      }
      // The losses come early, since each frees everything and would hide a leak.
      if (frame % 250 === 0 && frame <= 1000) {
        await (game.webgpu ? game.webgpu.lose(game.frame) : loseAndRestore(game.gl, game.frame));
        while (game.gl?.getError());
      }
      if (frame % 1000 === 0 && frame > 1000) {
        for (const thing of things.splice(0)) thing.remove();
        game.setEyes([]);
        counts.push(live.size);
        game.setEyes([{}]);
      }
    }
    const picture = last(game);
    return {
      counts,
      errors: errors.filter(Boolean),
      difference: difference(picture, await inGame(host, {}, last)),
      peak: spot(picture, 0).peak,
    };
  });
}
