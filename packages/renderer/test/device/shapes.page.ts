import { addEntity, removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import { mat4, quat } from 'gl-matrix';
import { CUBE } from '../../../ecs-flare/test/rig.js';
import type { Game } from '../games/game.js';
import { METHODS } from '../games/methods.js';
import { AT_ONCE, runUntilSettled, texel } from '../games/probe.js';
import { type Host, inGame, methodsIn, ready } from '../games/rig.js';

const POSITION = [4, 2, -10];

/** A bar that is drawn and is an occluder itself: in the open, with its right end hidden, and behind a near board. */
async function measureBar(game: Game, names: (keyof typeof METHODS)[], depth: number, byEngine = false) {
  const lamps = names.map((name) => game.light({ position: POSITION, radius: 1, method: METHODS[name]() }, AT_ONCE));
  const things = [...lamps, game.box(POSITION, [8, 2, Math.max(depth * 2, 1e-5)], { byEngine })];
  await ready(game);
  for (const lamp of lamps)
    ef.addLampShape(game.core, lamp.entity(), {
      form: 'box',
      axisX: [4, 0, 0],
      axisY: [0, 1, 0],
      axisZ: [0, 0, depth],
    });
  const values = [];
  for (const board of [null, [8, 0, -5], [4, 0, -9.7 + depth]]) {
    if (board) things.push(game.box(board, [10, 10, 0.001], { byEngine }));
    await runUntilSettled(game);
    values.push(Object.fromEntries(lamps.map((lamp, i) => [names[i], texel(game, lamp).raw])));
  }
  for (const thing of things) thing.remove();
  return values;
}

export const inEach = (host: Host, depth: number, ortho: boolean) =>
  inGame(host, {}, (game) => {
    game.setTarget('rgba8');
    game.setEyes([{ ortho }]);
    return measureBar(game, methodsIn(game), depth);
  });

export const byEngine = (host: Host, depth: number) =>
  inGame(host, {}, (game) => measureBar(game, ['texture-mask'], depth, true));

/** For turned and mirrored boxes, near and far, in their own faces and behind a board: what sun maps and rays find. */
export const turned = (host: Host) =>
  inGame(host, {}, (game) => {
    const random = seededRandom(5);
    const mesh = ef.createMesh(game.core, CUBE);
    return Array.from({ length: 24 }, (_, trial) => {
      const position = [1, 0.5, trial % 4 ? -8 : -180];
      const turn = quat.normalize(
        [],
        [0, 0, 0, 0].map(() => random() - 0.5),
      );
      const size = [trial % 2 ? 1 : -1, 0.3, [0.2, 0.01, 1e-6][trial % 3]];
      const matrix = mat4.fromRotationTranslationScale([], turn, position, size) as number[];
      const [axisX, axisY, axisZ] = [0, 4, 8].map((at) => matrix.slice(at, at + 3));
      const lamps = [null, ef.rayCast()].map((method) => game.light({ position, method }, AT_ONCE));
      for (const lamp of lamps) ef.addLampShape(game.core, lamp.entity(), { form: 'box', axisX, axisY, axisZ });
      const body = addEntity(game.core.world);
      ef.addOccluder(game.core, body, { mesh, matrix });
      const board = game.box([5.6, 0, position[2] / 2], [10, 10, 0.01]);
      ef.setOccluder(game.core, board.entity(), { side: 'front' });
      game.frame();
      const values = lamps.map((lamp) => texel(game, lamp).raw);
      for (const thing of [...lamps, board]) thing.remove();
      removeEntity(game.core.world, body);
      return values;
    });
  });
