import { setImage } from '@ecs-flare/renderer';
import { query } from 'bitecs';
import { createFlare, readVisibility } from 'ecs-flare';
import { METHODS } from '../games/methods.js';
import {
  AT_ONCE,
  difference,
  GREEN_SPOT,
  RED_SPOT,
  shoot,
  spot,
  texel,
  trackObjects,
  visibilitiesOf,
} from '../games/probe.js';
import { trackGpuObjects } from '../games/webgpu-probe.js';
import { type Host, halfWall, inGame, LAMP, loseAndGoOn, methodsIn, ready } from './rig.js';

export async function createAndDispose(host: Host, cycles: number) {
  let live = host.endsWith('WebGPU') ? trackGpuObjects() : new Set();
  return inGame(host, { prepare: (gl) => (live = trackObjects(gl)) }, async (game) => {
    game.setTarget('rgba8');
    game.box([10, 2.5, -10], [10, 10, 0.001], { solid: false });
    await ready(game);
    const before = shoot(game, false);
    const counts = [];
    const methods = methodsIn(game).map((name) => METHODS[name]);
    for (let cycle = 0; cycle < cycles; cycle++) {
      const things = [game.light({ ...LAMP, method: methods[cycle % methods.length]() }, AT_ONCE), halfWall(game)];
      game.frame();
      readVisibility(game.core, things[0].entity(), game.viewOf(0));
      game.frame();
      for (const thing of things) thing.remove();
      game.detach();
      counts.push(live.size);
      game.attach();
    }
    await ready(game);
    return { counts, difference: difference(before, shoot(game)) };
  });
}

export const lostContext = (host: Host) =>
  inGame(host, {}, async (game) => {
    const picture = new ImageData(new Uint8ClampedArray([0, 0, 255, 255]), 1);
    setImage(game.device, 'blue', picture);
    const flare = createFlare({
      version: 1,
      elements: [RED_SPOT, GREEN_SPOT, { kind: 'image', image: 'blue', position: 1 }],
    });
    const lamp = game.light(LAMP, { flare, fadeInSeconds: 1, fadeOutSeconds: 1 });
    const wall = halfWall(game);
    await ready(game);
    const settled = shoot(game, true, 9);
    wall.move([5, 2.5, -10]);
    game.frame(0.2);
    const midFade = texel(game, lamp).faded;
    wall.move([10, 2.5, -10]);
    await loseAndGoOn(host, game);
    await ready(game);
    return { midFade, peak: spot(settled, 0).peak, difference: difference(settled, shoot(game, true, 9)) };
  });

export const removal = (host: Host) =>
  inGame(host, {}, async (game) => {
    const lights = Array.from({ length: 9 }, (_, i) => game.light({ position: [i - 4, 0, -9] }, AT_ONCE));
    const wall = game.box([0, 0, -5], [20, 20, 1]);
    await ready(game);
    for (const thing of [wall, ...lights.filter((_, i) => i % 3)]) thing.remove();
    game.frame();
    const { data } = visibilitiesOf(game);
    return {
      lit: Array.from(data)
        .slice(0, 36)
        .filter((_, i) => i % 4 === 0),
      counts: [game.core.components.LightSource, game.core.components.Occluder].map(
        (kind) => query(game.core.world, [kind]).length,
      ),
    };
  });

export const badData = (host: Host) => {
  const problems: string[] = [];
  return inGame(host, { onProblem: ({ message }) => problems.push(message) }, async (game) => {
    const good = game.light(LAMP, AT_ONCE);
    const bad = game.light({ position: [Number.NaN, 0, -9] }, AT_ONCE);
    const wall = game.box([Number.NaN, 0, -10], [6, 6, 0.1]);
    await ready(game);
    const unharmed = texel(game, good).raw;
    bad.move([-9, 0, -9]);
    wall.move([5, 2.5, -10]);
    game.frame();
    return { problems, unharmed, mended: [texel(game, bad).raw, texel(game, good).raw] };
  });
};
