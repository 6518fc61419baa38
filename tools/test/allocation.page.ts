import { seededRandom } from 'ecs-flare/internal';
import { createPlainGame } from '../../packages/renderer/test/games/plain.js';
import { AT_ONCE, stubDraws } from '../../packages/renderer/test/games/probe.js';
import { createThreeGame } from '../../packages/renderer/test/games/three.js';

const GAMES = { plain: createPlainGame, three: createThreeGame };
let frame: () => void;

/** Builds a street of lamps behind a wall's edge. The eye moves, so that nothing can be reused. */
export function build(host: keyof typeof GAMES, lamps: number) {
  const [game, random] = [GAMES[host]({ prepare: stubDraws }), seededRandom(1)];
  game.box([0, -5, -10], [40, 10, 0.1]);
  for (let i = 0; i < lamps; i++) game.light({ position: [random() * 40 - 20, 0, -20], radius: 1 }, AT_ONCE);
  frame = () => {
    game.setEyes([{ position: [random() * 0.01, 0, 0] }]);
    game.frame();
  };
}

export async function run(frames: number) {
  for (let i = 0; i < frames; i++) {
    frame();
    await null;
  }
}
