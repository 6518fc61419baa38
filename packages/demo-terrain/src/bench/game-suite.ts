import { sun } from 'ecs-flare/presets';
import { createBabylonGame } from './babylon-game.js';
import { breathe, discard, finish, withoutDraws } from './contender.js';
import { GAMES, type GamePlan, type GameStage } from './games.js';
import { type Figure, summarize } from './measure.js';
import { benchFlare } from './ours.js';
import { createThreeGame } from './three-game.js';

/** The engines that have an adapter. */
export const ENGINES = ['three', 'babylon'] as const;

type EngineName = (typeof ENGINES)[number];

/** Main-thread times of one game's frame, in milliseconds. */
export interface GameResult {
  game: string;
  engine: EngineName;
  engineMs: Figure;
  addedMs: Figure;
}

/** How the first frame with flares comes about. */
export type Start = 'own flare' | 'cold' | 'prepared';

/** The main thread's and the finished frame's time in milliseconds, of the first frame and of a steady one. */
export interface FirstFrame {
  first: number[];
  steady: number[];
}

const WARM_UP_MS = 3000;
const SAMPLE_MS = 500;
const SAMPLES = 11;

const createGame = (engine: EngineName, plan: GamePlan): GameStage | Promise<GameStage> =>
  engine === 'three' ? createThreeGame(plan) : createBabylonGame(plan);

function time({ gl, render }: GameStage, number: number): number[] {
  const start = performance.now();
  render(number);
  const issued = performance.now();
  finish(gl);
  return [issued - start, performance.now() - start];
}

/**
 * What one sun adds to a game's main thread. Draw calls are left out on both sides: with them, a software renderer holds
 * the engine up, and makes our share look smaller.
 */
export async function runGame(game: string, engine: EngineName): Promise<GameResult> {
  const stage = await createGame(engine, GAMES[game]);
  const flares = stage.attach(sun);
  let number = 0;
  const sample = (milliseconds: number): number[] => {
    const pairs: number[][] = [];
    for (const end = performance.now() + milliseconds; pairs.length < 2 || performance.now() < end; number++) {
      const pair = [0, 0];
      for (const side of number % 2 ? [0, 1] : [1, 0]) {
        flares.enabled = !!side;
        pair[side] = time(stage, number)[0];
      }
      pairs.push(pair);
    }
    return [pairs.map(([off]) => off), pairs.map(([off, on]) => on - off)].map((list) => summarize(list).median);
  };
  const samples = await withoutDraws(stage.gl, async () => {
    const all: number[][] = [];
    while (all.length <= SAMPLES) {
      all.push(sample(all.length ? SAMPLE_MS : WARM_UP_MS));
      await breathe();
    }
    return all.slice(1);
  });
  discard(stage.gl);
  const [engineMs, addedMs] = [0, 1].map((i) => summarize(samples.map((pair) => pair[i])));
  return { game, engine, engineMs, addedMs };
}

/** Times the frame in which 64 lamps around a large model get their flares. Call it in a page that has run nothing. */
export async function runFirstFrame(engine: EngineName, start: Start): Promise<FirstFrame | null> {
  const stage = await createGame(engine, { model: true });
  if (start === 'own flare' && !stage.addOwnFlares) return null;
  for (let number = 0; number < 3; number++) time(stage, number);
  if (start === 'prepared') await stage.attach(sun).prepare();
  await breathe(100);
  const before = performance.now();
  if (start === 'own flare') stage.addOwnFlares?.();
  if (start === 'cold') stage.attach(benchFlare({ spritePixels: 32, brightness: 0.3 }));
  const setUp = performance.now() - before;
  const first = time(stage, 3).map((milliseconds) => milliseconds + setUp);
  const later = Array.from({ length: 7 }, (_, i) => time(stage, 4 + i));
  discard(stage.gl);
  return { first, steady: [0, 1].map((i) => summarize(later.map((times) => times[i])).median) };
}
