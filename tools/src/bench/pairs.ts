import { fileURLToPath } from 'node:url';
import { ENGINES, GAMES, isLevel } from '../../../packages/demo-terrain/src/bench/games.js';
import type { Row } from '../../../packages/demo-terrain/src/bench/pairs.js';
import { type ModulePage, openModule } from '../browser/module-page.js';
import { bundle, publishedBundleOptions } from '../build/bundle.js';
import { casesOf, type Plan } from './plan.js';
import { revisionBundleOptions } from './revision.js';
import { printHead, printRow } from './table.js';

const URLS = ['/module.js', '/revision.js'];

async function rowsOf(page: ModulePage, plan: Plan): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [scene, lights] of await casesOf(page, plan)) {
    await page.reload();
    for (const system of await page.call<string[]>('systemsOf', scene, lights)) rows.push({ scene, lights, system });
  }
  for (const game of plan.parts.includes('games') ? plan.games : [])
    for (const engine of ENGINES)
      for (const isStatic of isLevel(GAMES[game]) ? [false, true] : [false]) rows.push({ game, engine, isStatic });
  return rows;
}

const nameOf = (row: Row): string =>
  'game' in row
    ? `${row.game}, ${row.engine}${row.isStatic ? ', static' : ''}`
    : `${row.scene}, ${row.lights}, ${row.system}`;

/** What a page sets up first can be a fifth slower, even with the same code. So a sample is two loads, one in each order. */
async function takeSample(page: ModulePage, row: Row, { effort }: Plan): Promise<number[]> {
  const loads: number[][] = [];
  for (const urls of [URLS, [...URLS].reverse()]) {
    await page.reload();
    loads.push(await page.call<number[]>('runPair', row, urls, { milliseconds: effort.milliseconds / 2 }));
  }
  return loads[0].map((ratio, i) => Math.sqrt(ratio / loads[1][i]));
}

/** The geometric mean of some ratios, and its standard error. */
function formatRatios(ratios: number[]): string {
  const logs = ratios.map(Math.log);
  const mean = logs.reduce((sum, log) => sum + log) / logs.length;
  const variance = logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) / (logs.length - 1);
  return `${Math.exp(mean).toFixed(3)} ± ${(Math.exp(mean) * Math.sqrt(variance / logs.length)).toFixed(3)}`;
}

/** Prints each row's whole frame over that of a git revision, from `count` samples. */
export async function printPairs(plan: Plan, revision: string, count: number): Promise<void> {
  const entry = new URL('../../../packages/demo-terrain/src/bench/pairs.ts', import.meta.url);
  const files = new Map([[URLS[1], await bundle(fileURLToPath(entry), revisionBundleOptions(revision))]]);
  const page = await openModule(entry, publishedBundleOptions, {}, files);
  try {
    printHead([`The whole frame, over ${revision}'s`, 'Main thread', 'Finished frame']);
    for (const row of await rowsOf(page, plan)) {
      const samples: number[][] = [];
      while (samples.length < count) samples.push(await takeSample(page, row, plan));
      printRow([nameOf(row), ...samples[0].map((_, i) => formatRatios(samples.map((ratios) => ratios[i])))]);
    }
    if (page.problems.length) throw new Error(page.problems.join('\n'));
  } finally {
    await page.close();
  }
}
