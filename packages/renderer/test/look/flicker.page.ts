import { tracedLenses } from '@ecs-flare/renderer';
import * as presets from 'ecs-flare/presets';
import { createPlainGame } from '../games/plain.js';
import { difference, play, shoot } from '../games/probe.js';

/** For each preset, the largest step between frames while the sun sways by a twentieth of a pixel: at the centre, and aside. */
export const sway = () =>
  play(createPlainGame({ plugins: [tracedLenses()] }), (game) =>
    Object.entries(presets).map(([name, flare]) => {
      const sun = game.light({ toLight: [0, 0, -1] }, { flare });
      const [centre, aside] = [0, 0.2].map((x) => {
        const frames = [
          [1, 0],
          [0, 1],
          [-1, 0],
        ].map(([dx, dy]) => {
          sun.move([x + dx * 7e-4, dy * 7e-4, -1]);
          return shoot(game);
        });
        return Math.max(difference(frames[0], frames[1]), difference(frames[1], frames[2]));
      });
      const light = difference(shoot(game), shoot(game, false));
      sun.remove();
      return { name, light, centre, aside };
    }),
  );
