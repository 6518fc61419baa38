// npm run bench -- [--quick] [--against REVISION [--paired SAMPLES]] [--json] [--only street,games,...] [--lights 1,1024] [--cpu-ms 0,20,60]
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { numberIn, oneOf } from 'ecs-flare/internal';
import { type Figure, median, toFigure } from '../../../packages/demo-terrain/src/bench/figure.js';
import type { FirstFrame, GameResult, Start } from '../../../packages/demo-terrain/src/bench/game-suite.js';
import { ENGINES } from '../../../packages/demo-terrain/src/bench/games.js';
import type { SearchResult } from '../../../packages/demo-terrain/src/bench/lamps.js';
import type { Cost } from '../../../packages/demo-terrain/src/bench/measure.js';
import {
  COLUMNS,
  describeMaughan,
  formatFigure,
  GAME_COLUMNS,
  gameRow,
  sceneRows,
} from '../../../packages/demo-terrain/src/bench/report.js';
import type { MaughanResult, SceneResult } from '../../../packages/demo-terrain/src/bench/suite.js';
import { type ModulePage, openModule } from '../browser/module-page.js';
import { bundle, publishedBundleOptions } from '../build/bundle.js';
import { buildPackages } from '../build/packages.js';
import { printPairs } from './pairs.js';
import { casesOf, FULL, PARTS, type Plan, QUICK } from './plan.js';
import { revisionBundleOptions } from './revision.js';
import { runScaling } from './scaling.js';
import { printHead, printRow } from './table.js';

async function runScenes(page: ModulePage, plan: Plan): Promise<SceneResult[]> {
  const cases = await casesOf(page, plan);
  const results: SceneResult[] = [];
  for (const [i, [name, lights]] of cases.entries()) {
    const seconds = Math.round(process.uptime());
    console.error(`[${i + 1}/${cases.length}] ${name}, ${lights} light${lights > 1 ? 's' : ''} (${seconds} s so far)`);
    await page.reload();
    results.push(await page.call<SceneResult>('runScene', name, lights, plan.effort, plan.revision));
  }
  return results;
}

function printJson(results: SceneResult[]): void {
  const round = (value: number): number => Number(value.toFixed(3));
  const rows = results.flatMap(({ scene, lights, costs }) =>
    Object.entries(costs).map(([system, { mainThreadMs, frameMs, drawCalls }]) => ({
      scene,
      system,
      lights,
      mainThreadMs: round(mainThreadMs.value),
      frameMs: round(frameMs.value),
      drawCalls,
    })),
  );
  console.log(JSON.stringify(rows));
}

function printTable(results: SceneResult[]): void {
  console.log('\nWhat the flares add to a frame: a figure ± the gap between two halves of its samples.');
  console.log(
    'A ratio says how many times as fast as the faster of three.js and Babylon.js. Light is in white pixels.',
  );
  printHead(COLUMNS);
  for (const cells of results.flatMap(sceneRows)) printRow(cells);
  for (const { psnrDb } of results)
    if (psnrDb) console.log(`\nReduced against full resolution: ${psnrDb.toFixed(1)} dB PSNR.`);
}

/** In a page of its own, since the suite must also bundle with revisions that have no such plugin. */
async function printHighlights({ effort }: Plan): Promise<void> {
  const entry = new URL('../../../packages/demo-terrain/src/bench/highlights.ts', import.meta.url);
  const page = await openModule(entry, publishedBundleOptions);
  try {
    printHead(['32 bright spots', 'Main thread, ms', 'Finished frame, ms', 'Draws']);
    for (const [name, cost] of Object.entries(await page.call<Record<string, Cost>>('runHighlights', effort)))
      printRow([name, formatFigure(cost.mainThreadMs), formatFigure(cost.frameMs), `${cost.drawCalls}`]);
  } finally {
    await page.close();
  }
}

/** In a page of its own, for the same reason. */
async function printLamps({ effort, revision }: Plan, files: Map<string, string>): Promise<void> {
  const entry = new URL('../../../packages/demo-terrain/src/bench/lamps.ts', import.meta.url);
  const page = await openModule(entry, publishedBundleOptions, {}, files);
  try {
    const { lamps, frames, medianMs, worstMs } = await page.call<SearchResult>('runSearch');
    const times = `a median of ${medianMs.toFixed(1)} ms and at most ${worstMs.toFixed(1)}`;
    console.log(`\nFinding ${lamps} lamps on 200,000 triangles with a 2K map took ${frames} frames, of ${times}.`);
    printHead(['1,024 lamps in three.js', 'Main thread, ms']);
    for (const [name, cost] of Object.entries(await page.call<Record<string, Figure>>('runLamps', effort, revision)))
      printRow([name, formatFigure(cost)]);
  } finally {
    await page.close();
  }
}

async function printGames(page: ModulePage, { games, effort, revision }: Plan): Promise<void> {
  printHead(GAME_COLUMNS);
  for (const game of games) {
    for (const engine of ENGINES) {
      // Code that has met both engines is slower than it is in any game.
      await page.reload();
      for (const result of await page.call<GameResult[]>('runGame', game, engine, effort, revision))
        printRow(gameRow(result));
    }
  }
}

async function printFirstFrames(page: ModulePage): Promise<void> {
  printHead(['Engine', 'Start', 'First, main thread', 'First, finished', 'Steady, main thread', 'Steady, finished']);
  for (const engine of ENGINES) {
    for (const start of ['own flare', 'cold', 'prepared'] satisfies Start[]) {
      const runs: number[][] = [];
      while (runs.length < 3) {
        await page.reload();
        const result = await page.call<FirstFrame | null>('runFirstFrame', engine, start);
        if (!result) break;
        runs.push([...result.first, ...result.steady]);
      }
      const cells = runs[0]?.map((_, i) =>
        formatFigure(
          toFigure(
            runs.map((run) => run[i]),
            median,
          ),
        ),
      );
      if (cells) printRow([engine, start, ...cells]);
    }
  }
}

function printScaling(): void {
  const [small, large] = runScaling();
  for (const { lights, occluders, occludersInEachFrustum, frameMs, megabytes } of [small, large]) {
    const world = `${lights} lights, ${occluders} occluders, ${occludersInEachFrustum.toFixed(1)} in each frustum`;
    console.log(`Systems alone, ${world}: ${formatFigure(frameMs)} ms, ${megabytes.toFixed(1)} MB.`);
  }
  const time = (large.frameMs.value / small.frameMs.value).toFixed(1);
  console.log(
    `Ten times both takes ${time}× the time and ${(large.megabytes / small.megabytes).toFixed(1)}× the memory.`,
  );
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      quick: { type: 'boolean' },
      against: { type: 'string' },
      paired: { type: 'string' },
      json: { type: 'boolean' },
      only: { type: 'string' },
      lights: { type: 'string' },
      'cpu-ms': { type: 'string', default: '0,20,60' },
    },
  });
  const plan = { ...(values.quick ? QUICK : FULL) };
  plan.parts = values.only?.split(',') ?? plan.parts;
  plan.lights = values.lights?.split(',').map(Number) ?? plan.lights;
  const { parts } = plan;
  const workloads = values['cpu-ms'].split(',').map(Number);
  for (const part of parts) oneOf(...PARTS)(part, '--only');
  for (const milliseconds of workloads) numberIn(0, 1000)(milliseconds, '--cpu-ms');
  if (values.paired !== undefined) {
    numberIn(2, 100)(Number(values.paired), '--paired');
    if (values.against === undefined) throw new Error('--paired needs a git revision to compare with, from --against.');
    await buildPackages();
    return printPairs(plan, values.against, Number(values.paired));
  }
  const entry = new URL('../../../packages/demo-terrain/src/bench/suite.ts', import.meta.url);
  await buildPackages();
  const files = new Map<string, string>();
  if (values.against !== undefined) {
    plan.revision = { name: values.against, url: '/revision.js' };
    files.set(plan.revision.url, await bundle(fileURLToPath(entry), revisionBundleOptions(values.against)));
  }
  const page = await openModule(entry, publishedBundleOptions, { flags: ['--enable-precise-memory-info'] }, files);
  try {
    const hardware = `${await page.call<string>('rendererName')}\nProcessor: ${cpus().length} × ${cpus()[0]?.model}`;
    (values.json ? console.error : console.log)(`Renderer: ${hardware}`);
    const results = await runScenes(page, plan);
    if (page.problems.length) throw new Error(page.problems.join('\n'));
    if (values.json) return printJson(results);
    if (results.length) printTable(results);
    if (parts.includes('highlights')) await printHighlights(plan);
    if (parts.includes('lamps')) await printLamps(plan, files);
    if (parts.includes('games')) await printGames(page, plan);
    if (parts.includes('first-frame')) await printFirstFrames(page);
    await page.reload();
    for (const milliseconds of parts.includes('maughan') ? workloads : []) {
      console.log(describeMaughan(await page.call<MaughanResult>('runMaughan', milliseconds)));
    }
    for (const lights of parts.includes('allocation') ? [16, 256, 1024] : []) {
      console.log(
        `Allocation with ${lights} lights: ${Math.round(await page.call<number>('runAllocation', lights))} bytes a frame.`,
      );
    }
  } finally {
    await page.close();
  }
  if (parts.includes('scaling')) printScaling();
}

await main().catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
