import { highlights, tracedLenses } from '@ecs-flare/renderer/three-webgpu';
import { createBabylonGame } from './babylon.js';
import { createBabylonWebGPUGame } from './babylon-webgpu.js';
import type { Game, GameOptions } from './game.js';
import { METHODS } from './methods.js';
import { createPlainGame } from './plain.js';
import { createPlainWebGPUGame } from './plain-webgpu.js';
import { AT_ONCE, loseAndRestore, play, runUntilSettled, texel } from './probe.js';
import { createThreeGame } from './three.js';
import { createThreeWebGPUGame } from './three-webgpu.js';

const GAMES = {
  plain: createPlainGame,
  three: createThreeGame,
  babylon: createBabylonGame,
  'plain on WebGPU': createPlainWebGPUGame,
  'three on WebGPU': createThreeWebGPUGame,
  "three's fallback": (options: GameOptions) => createThreeWebGPUGame(options, true),
  'babylon on WebGPU': createBabylonWebGPUGame,
};

/** What draws the game. */
export type Host = keyof typeof GAMES;

/** Runs `body` on a new game of that host. */
export const inGame = <Result>(host: Host, options: GameOptions, body: (game: Game) => Result) => {
  // This entry's plugins serve both devices.
  const plugins = [options.lenses && tracedLenses(), options.highlights && highlights(options.highlights)].filter(
    Boolean,
  );
  return play<Game, Result>(GAMES[host]({ ...options, plugins, attach: { ...options.attach, plugins } }), body);
};

/** Runs the first frames, in which an engine loads its shaders. */
export const ready = (game: Game) => runUntilSettled(game, 2);

/** Loses the context or the device, renders while it is gone if the engine lets a game, and brings it back. */
export async function loseAndGoOn(host: Host, game: Game) {
  const meanwhile = () => host.startsWith('babylon') || game.frame();
  await (game.webgpu ? game.webgpu.lose(meanwhile) : loseAndRestore(game.gl, meanwhile));
  // three.js forgets its clear colour with the context.
  (game as any).renderer?.setClearColor(0x1a1a1a, 1);
}

/** In the picture it is at 164, 90, and its green spot at 92, 54. */
export const LAMP = { position: [10, 5, -20], radius: 2 };

/** A thin wall whose left edge lies on the plane through the eye and the lamp's centre. */
export const halfWall = (game: Game) => game.box([10, 2.5, -10], [10, 10, 0.001]);

/** A wall that hides the whole lamp. */
export const fullWall = (game: Game) => game.box([5, 2.5, -10], [6, 6, 0.1]);

/** The methods that a game's device has. */
export const methodsIn = (game: Game) =>
  Object.keys(METHODS).filter((name) => !game.webgpu || name !== 'readback') as (keyof typeof METHODS)[];

/** A light's raw visibility by each method, under the method's name. */
export async function measureWithEach(game: Game, source: object) {
  game.setTarget('rgba8');
  const lights = methodsIn(game).map(
    (name) => [name, game.light({ ...source, method: METHODS[name]() }, AT_ONCE)] as const,
  );
  await runUntilSettled(game);
  const values = Object.fromEntries(lights.map(([name, light]) => [name, texel(game, light).raw]));
  for (const [, light] of lights) light.remove();
  return values;
}
