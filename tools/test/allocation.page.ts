import { setPosition } from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import { createPlainGame } from '../../packages/renderer/test/games/plain.js';
import { AT_ONCE, stubDraws } from '../../packages/renderer/test/games/probe.js';
import { createThreeGame } from '../../packages/renderer/test/games/three.js';

const GAMES = { plain: createPlainGame, three: createThreeGame };
let frame: () => void;

/** Builds a street of lamps behind a wall's edge. The eye and the lamps move, so that nothing can be reused. */
export function build(host: keyof typeof GAMES, lamps: number) {
  const [game, random] = [GAMES[host]({ prepare: stubDraws }), seededRandom(1)];
  game.box([0, -5, -10], [40, 10, 0.1]);
  const scatter = () => Array.from({ length: lamps }, () => [random() * 40 - 20, 0, -20]);
  let [places, next] = [scatter(), scatter()];
  const lights = places.map((position) => game.light({ position, radius: 1 }, AT_ONCE));
  frame = () => {
    game.setEyes([{ position: [random() * 0.01, 0, 0] }]);
    [places, next] = [next, places];
    for (let i = 0; i < lamps; i++) {
      if (host === 'plain') setPosition(game.core, lights[i].entity(), places[i]);
      else lights[i].move(places[i]);
    }
    game.frame();
  };
}

export async function run(frames: number) {
  for (let i = 0; i < frames; i++) {
    frame();
    await null;
  }
}
