// One row of the benchmark in two revisions at once. This file is bundled once with the packages of each.
import { type Contender, discard } from './contender.js';
import { createGameContender } from './game-suite.js';
import type { EngineName } from './games.js';
import { type CaseName, lineUpOurs } from './line-up.js';
import { type Effort, measureRatio, waitForFlares } from './measure.js';

export { CASES } from './line-up.js';

/** One of our systems on a scene, or a game with one sun. */
export type Row =
  { scene: CaseName; lights: number; system: string } | { game: string; engine: EngineName; isStatic: boolean };

/** The names of our systems that run on a scene. */
export async function systemsOf(scene: CaseName, lights: number): Promise<string[]> {
  return Object.keys(await lineUpOurs(scene, lights));
}

/** Sets a row up, until its flares have faded in. */
export async function createRow(row: Row): Promise<Contender> {
  if ('game' in row) return createGameContender(row.game, row.engine, row.isStatic);
  const { [row.system]: contender, ...others } = await lineUpOurs(row.scene, row.lights);
  for (const { gpu } of Object.values(others)) discard(gpu);
  await waitForFlares(row.system, contender);
  return contender;
}

/** A row's frame in the bundle at the first address, over that in the second: on the main thread, and for a scene also finished. */
export async function runPair(row: Row, urls: string[], effort: Effort): Promise<number[]> {
  const pair: Contender[] = [];
  for (const url of urls) {
    const bundle: { createRow: typeof createRow } = await import(url);
    pair.push(await bundle.createRow(row));
  }
  const ratios = [await measureRatio(pair, effort, false)];
  // A software renderer takes seconds over a game's own meshes.
  if ('scene' in row) ratios.push(await measureRatio(pair, effort, true));
  return ratios;
}
