import { addNavigation, byId, element, tableRow } from '../app/page.js';
import { runGame } from './game-suite.js';
import { ENGINES, GAMES } from './games.js';
import { COLUMNS, describeMaughan, GAME_COLUMNS, gameRow, sceneRows } from './report.js';
import { CASES, rendererName, runMaughan, runScene, type SceneResult } from './suite.js';

const MEASURES = { mainThreadMs: 'main thread', frameMs: 'finished frame' } as const;

/** For each system and measure. */
const MILLISECONDS = 2000;

function chart({ scene, lights, costs }: SceneResult, measure: keyof typeof MEASURES): HTMLElement {
  const longest = Math.max(...Object.values(costs).map((cost) => cost[measure].value), 1e-3);
  const bars = Object.entries(costs).flatMap(([system, cost]) => {
    const bar = element('div', { className: system.startsWith('ecs-flare') ? 'ours' : '' });
    bar.style.width = `${Math.max(0, cost[measure].value / longest) * 100}%`;
    return [element('span', {}, system), bar, element('span', {}, `${cost[measure].value.toFixed(3)} ms`)];
  });
  const title = `${scene}, ${lights} light${lights > 1 ? 's' : ''}: ${MEASURES[measure]}`;
  return element('section', { className: 'chart' }, element('h3', {}, title), ...bars);
}

async function runAll(signal: AbortSignal): Promise<void> {
  const chosen = byId<HTMLSelectElement>('scenes').value;
  const cases = CASES.filter((parts) => !chosen || parts.join() === chosen);
  byId('charts').replaceChildren();
  byId('table').replaceChildren(tableRow('th', COLUMNS));
  for (const [i, [name, lights]] of cases.entries()) {
    byId('status').textContent = `Running ${name} with ${lights} lights`;
    const result = await runScene(name, lights, {
      milliseconds: MILLISECONDS,
      signal,
      onProgress(done): void {
        byId<HTMLProgressElement>('progress').value = (i + done) / cases.length;
      },
    });
    byId('charts').append(chart(result, 'mainThreadMs'), chart(result, 'frameMs'));
    byId('table').append(...sceneRows(result).map((cells) => tableRow('td', cells)));
    if (result.psnrDb)
      byId('notes').append(element('p', {}, `Reduced against full resolution: ${result.psnrDb.toFixed(1)} dB PSNR.`));
  }
}

async function runGames(signal: AbortSignal): Promise<void> {
  byId('charts').replaceChildren();
  byId('table').replaceChildren(tableRow('th', GAME_COLUMNS));
  for (const game of Object.keys(GAMES)) {
    for (const engine of ENGINES) {
      byId('status').textContent = `Running ${game} in ${engine}`;
      const results = await runGame(game, engine, { milliseconds: MILLISECONDS, signal });
      byId('table').append(...results.map((result) => tableRow('td', gameRow(result))));
    }
  }
}

async function runExperiment(signal: AbortSignal): Promise<void> {
  const input = byId<HTMLInputElement>('cpu');
  if (!input.reportValidity()) return;
  byId('status').textContent = "Running Maughan's experiment";
  byId('notes').append(element('p', {}, describeMaughan(await runMaughan(input.valueAsNumber, signal))));
}

addNavigation();
byId('scenes').append(
  ...CASES.map(([name, lights]) => element('option', { value: `${name},${lights}` }, `${name}, ${lights}`)),
);
const buttons = ['run', 'maughan', 'games'].map((id) => byId<HTMLButtonElement>(id));
const stop = byId<HTMLButtonElement>('stop');

/** Runs one piece of work, with the buttons that start another turned off, and the one that stops it turned on. */
async function exclusively(work: (signal: AbortSignal) => unknown, done: string): Promise<void> {
  const stopper = new AbortController();
  for (const button of buttons) button.disabled = true;
  stop.disabled = false;
  stop.onclick = (): void => {
    stopper.abort(new Error('Stopped'));
    byId('status').textContent = 'Stopping';
  };
  try {
    await work(stopper.signal);
    byId('status').textContent = done;
  } catch (error) {
    byId('status').textContent = (error as Error).message;
  }
  byId<HTMLProgressElement>('progress').value = 0;
  stop.disabled = true;
  for (const button of buttons) button.disabled = false;
}
buttons[0].addEventListener('click', () => exclusively(runAll, 'Done'));
buttons[1].addEventListener('click', () => exclusively(runExperiment, 'Done'));
buttons[2].addEventListener('click', () => exclusively(runGames, 'Done'));
void exclusively(() => byId('renderer').append(rendererName()), '');
