import { setImage } from '@ecs-flare/renderer';
import { query } from 'bitecs';
import { createFlare, needsFrame, readVisibility, resetFades } from 'ecs-flare';
import type { Game } from '../games/game.js';
import { METHODS } from '../games/methods.js';
import {
  AT_ONCE,
  difference,
  GREEN_SPOT,
  RED_SPOT,
  SPOTS,
  shoot,
  spot,
  texel,
  trackObjects,
  visibilitiesOf,
} from '../games/probe.js';
import { fullWall, type Host, halfWall, inGame, LAMP, loseAndGoOn, methodsIn, ready } from '../games/rig.js';
import { trackGpuObjects } from '../games/webgpu-probe.js';

/** Attaches and detaches three times, with every method. It counts the GPU objects that each detach frees and leaves. */
export async function createAndDispose(host: Host) {
  let live = host.endsWith('WebGPU') ? trackGpuObjects() : new Set();
  return inGame(host, { prepare: (gl) => (live = trackObjects(gl)) }, async (game) => {
    game.setTarget('rgba8');
    game.box([10, 2.5, -10], [10, 10, 0.001], { solid: false });
    await ready(game);
    const before = shoot(game, false);
    const counts = [];
    for (let cycle = 0; cycle < 3; cycle++) {
      const lights = methodsIn(game).map((name) => game.light({ ...LAMP, method: METHODS[name]() }, AT_ONCE));
      const wall = halfWall(game);
      game.frame();
      readVisibility(game.core, lights[0].entity(), game.viewOf(0));
      game.frame();
      for (const thing of [wall, ...lights]) thing.remove();
      const attached = live.size;
      game.detach();
      counts.push({ left: live.size, freed: attached - live.size });
      game.attach();
    }
    await ready(game);
    const after = shoot(game);
    game.light(LAMP, AT_ONCE);
    halfWall(game);
    await ready(game);
    return { peak: spot(shoot(game), 0).peak, counts, difference: difference(before, after) };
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

/** An adapter has these calls itself, and a plain game takes them from the core. */
const callsOf = (game: Game & { flares?: { resetFades(): void; needsFrame(): boolean } }) =>
  game.flares ?? {
    resetFades: () => resetFades(game.viewOf(0)),
    needsFrame: () => needsFrame(game.core, game.viewOf(0)),
  };

/** The flare's peak just after the camera jumps behind a wall, without and with the call. The second pair is with the clock stopped. */
export const cut = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.light(LAMP, { flare: SPOTS });
    fullWall(game);
    await ready(game);
    const peakAfter = (seconds: number, resets: boolean) => {
      game.setEyes([{ position: [20, 0, 0] }]);
      game.frame(1);
      game.setEyes([{}]);
      if (resets) callsOf(game).resetFades();
      return spot(shoot(game, true, seconds), 0).peak;
    };
    return [1 / 60, 0].map((seconds) => [false, true].map((resets) => peakAfter(seconds, resets)));
  });

/** Renders only while asked to, after nothing has changed and after a wall has come. */
export const onDemand = (host: Host) =>
  inGame(host, {}, async (game) => {
    const lamp = game.light(LAMP, { flare: SPOTS, fadeOutSeconds: 0.2 });
    const wall = game.box([50, 0, -10], [6, 6, 0.1]);
    await ready(game);
    const settle = () => {
      let frames = 0;
      do game.frame(1 / 60);
      while (++frames < 100 && callsOf(game).needsFrame());
      return { frames, faded: texel(game, lamp).faded };
    };
    settle();
    const still = settle();
    wall.move([5, 2.5, -10]);
    return { still, hidden: settle() };
  });
