import { sun } from 'ecs-flare/presets';
import { createBabylonGame } from './babylon-game.js';
import { breathe, type Contender, discard, finish } from './contender.js';
import { median } from './figure.js';
import { type EngineName, GAMES, type GamePlan, type GameStage, isLevel } from './games.js';
import { type Effort, type MainThreadCost, measureMainThread, type Revision } from './measure.js';
import { benchFlare } from './ours.js';
import { createThreeGame } from './three-game.js';

/** Main-thread times of one game's frame, in milliseconds. */
export interface GameResult extends MainThreadCost {
  game: string;
  engine: EngineName;
  /** How its occluders are marked, or the other revision that it ran on. */
  variant: string;
}

/** How the first frame with flares comes about. */
export type Start = 'own flare' | 'cold' | 'prepared';

/** The main thread's and the finished frame's time in milliseconds, of the first frame and of a steady one. */
export interface FirstFrame {
  first: number[];
  steady: number[];
}

const createGame = (engine: EngineName, plan: GamePlan): GameStage | Promise<GameStage> =>
  engine === 'three' ? createThreeGame(plan) : createBabylonGame(plan);

function time({ gl, render }: GameStage, number: number): number[] {
  const start = performance.now();
  render(number);
  const issued = performance.now();
  finish(gl);
  return [issued - start, performance.now() - start];
}

/** A game with one sun. Another revision is asked for this too, so without `isStatic` it keeps to the released API. */
export async function createGameContender(game: string, engine: EngineName, isStatic = false): Promise<Contender> {
  const { gl, render, attach } = await createGame(engine, GAMES[game]);
  const flares = attach(sun, isStatic);
  return {
    gpu: gl,
    frame(number, withFlares): void {
      flares.enabled = withFlares;
      render(number);
    },
  };
}

/** What one sun adds to a game's main thread: as it is, with a level that stands still marked so, and in another revision. */
export async function runGame(
  game: string,
  engine: EngineName,
  effort: Effort,
  revision?: Revision,
): Promise<GameResult[]> {
  const variants: Record<string, Contender> = { '': await createGameContender(game, engine) };
  if (isLevel(GAMES[game])) variants.static = await createGameContender(game, engine, true);
  if (revision) {
    const other: { createGameContender: typeof createGameContender } = await import(revision.url);
    variants[`@ ${revision.name}`] = await other.createGameContender(game, engine);
  }
  try {
    const costs = await measureMainThread(Object.values(variants), effort);
    return Object.keys(variants).map((variant, i) => ({ game, engine, variant, ...costs[i] }));
  } finally {
    for (const { gpu } of Object.values(variants)) discard(gpu);
  }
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
  return { first, steady: [0, 1].map((i) => median(later.map((times) => times[i]))) };
}
