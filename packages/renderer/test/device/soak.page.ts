import { createFlare } from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import type { Game, Thing } from '../games/game.js';
import { survivesLoss } from '../games/loss.js';
import { METHODS } from '../games/methods.js';
import { AT_ONCE, difference, pause, shoot, spot, trackObjects } from '../games/probe.js';
import { type Host, inGame, loseAndGoOn, methodsIn, ready } from '../games/rig.js';
import { trackGpuObjects } from '../games/webgpu-probe.js';
import { LAMP } from './rig.js';

/** What an adapter has not used for this many frames is freed within as many again. A game's are hundreds. */
const KEEP_FRAMES = 10;

/** It comes and goes, and each time the atlas is baked again, so its shapes are small. */
const SHAPES = createFlare({
  version: 1,
  elements: (['glow', 'polygon', 'ring', 'streak'] as const).map((kind, i) => ({ kind, size: 0.1, position: i / 2 })),
});

const MOST_THINGS = 16;

/** Only these can sample the depth buffer of their canvas. */
const READS_CANVAS_DEPTH: Host[] = ['plain on WebGPU', 'three on WebGPU'];

/** Returns a function that makes one random change to a game, or none. */
function randomChanges(host: Host, game: Game, random: () => number, things: Thing[]) {
  const below = (limit: number) => Math.floor(random() * limit);
  const place = (far: number) => [(random() - 0.5) * far * 2, (random() - 0.5) * far, -far * (0.5 + random() / 2)];
  const methods = methodsIn(game)
    .filter((name) => name !== 'depth-pcf' || READS_CANVAS_DEPTH.includes(host))
    .map((name) => METHODS[name]);
  function addThings() {
    const method = methods[Math.floor(random() ** 3 * methods.length)]();
    const flare = random() < 0.2 ? SHAPES : AT_ONCE.flare;
    things.push(game.light({ position: place(30), radius: 1, method }, { flare }));
    things.push(game.box(place(15), [2, 2, 2], { byEngine: random() < 0.3 }));
    things[below(things.length)].move(place(20));
  }
  const eyeAt = (_: unknown, i: number) => ({ area: [i / 3, 0, 1 / 3, 1], position: [i, 0, 0] });
  return () => {
    const roll = random();
    if (roll < 0.3 && things.length < MOST_THINGS) addThings();
    else if (roll < 0.6) things.splice(below(things.length), 1)[0]?.remove();
    else if (roll < 0.61) game.resize(below(96), below(64), 1);
    else if (roll < 0.63) game.setEyes(Array.from({ length: 1 + below(3) }, eyeAt));
  };
}

/** Lets the GPU catch up, and late results arrive. */
async function catchUp(game: Game) {
  await game.webgpu?.device().queue.onSubmittedWorkDone();
  await pause(0);
}

/** Takes everything out of a game, its views too. An engine's game drops its cameras, and tells the adapter nothing. */
async function empty(game: Game & { cameras?: unknown[] }, things: Thing[]) {
  for (const thing of things.splice(0)) thing.remove();
  game.setEyes([]);
  game.setEyes([{}]);
  if (!game.cameras) return;
  game.cameras.length = 0;
  game.resize(64, 48, 1);
  for (let frame = 0; frame <= 2 * KEEP_FRAMES; frame++) game.frame();
  await catchUp(game);
}

/** three's fallback leaks a framebuffer of its own when it clears a resized canvas, with flares or without. */
function forgiveClears({ renderer }: any, live: Set<object>) {
  const { clear } = renderer;
  renderer.clear = () => {
    const { size } = live;
    clear.call(renderer);
    if (live.size === size) return;
    for (const object of [...live].slice(size)) if (object instanceof WebGLFramebuffer) live.delete(object);
  };
}

/** `WebGPURenderer` keeps buffers for each mesh that it has drawn, so the game reuses its meshes. This draws them all. */
async function useEachMesh(game: Game) {
  const boxes = Array.from({ length: MOST_THINGS }, () => game.box([0, 0, -10], [2, 2, 2], { byEngine: true }));
  const lamp = game.light(LAMP, AT_ONCE);
  await ready(game);
  for (const thing of [lamp, ...boxes]) thing.remove();
}

/** Where the engine cannot go on after a loss, the game renders a few more frames, and then detaches. */
async function endInLoss(game: Game) {
  (game as any).renderer.onDeviceLost = () => undefined;
  if (game.webgpu) game.webgpu.device().destroy();
  else game.gl.getExtension('WEBGL_lose_context')!.loseContext();
  for (let frame = 0; frame < 5; frame++) {
    game.frame();
    await pause();
  }
  game.detach();
  while (game.gl?.getError());
}

async function lastPicture(game: Game) {
  game.resize(96, 64, 1);
  game.setEyes([{}]);
  game.light(LAMP, AT_ONCE);
  game.box([5, 0, -10], [10, 10, 0.001]);
  game.box([0, 5, -10], [10, 10, 0.001], { byEngine: true });
  await ready(game);
  return shoot(game, true, 9);
}

/** Plays random changes for five equal rounds. The first has losses, and each other ends with a count of GPU objects. */
export function soak(host: Host, frames: number) {
  let live = host.endsWith('WebGPU') ? trackGpuObjects() : new Set<object>();
  return inGame(host, { prepare: (gl) => (live = trackObjects(gl)) }, async (game) => {
    const random = seededRandom(11);
    const things: Thing[] = [];
    const change = randomChanges(host, game, random, things);
    const round = frames / 5;
    const counts: number[] = [];
    let most = 0;
    const errors: number[] = [];
    const adapter = (game as any).flares;
    if (adapter) adapter.passes.keepFrames = adapter.sync.occluders.keepFrames = KEEP_FRAMES;
    if (host === "three's fallback") {
      forgiveClears(game, live);
      await useEachMesh(game);
    }
    game.resize(64, 48, 1);
    for (let frame = 1; frame <= frames; frame++) {
      change();
      game.frame(random() / 30);
      most = Math.max(most, live.size);
      if (frame % 10 === 0) {
        errors.push(game.gl?.getError());
        await catchUp(game);
      }
      // The losses come early, since each frees everything and would hide a leak.
      if (frame % (round / 4) === 0 && frame <= round && survivesLoss(host)) {
        await loseAndGoOn(host, game);
        while (game.gl?.getError());
      }
      if (frame % round === 0 && frame > round) {
        await empty(game, things);
        counts.push(live.size);
      }
    }
    const picture = await lastPicture(game);
    if (!survivesLoss(host)) await endInLoss(game);
    return {
      counts,
      most,
      errors: errors.filter(Boolean),
      difference: difference(picture, await inGame(host, {}, lastPicture)),
      peak: spot(picture, 0).peak,
    };
  });
}
