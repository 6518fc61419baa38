import type { Figure } from './figure.js';
import type { GameResult } from './game-suite.js';
import type { MaughanResult, SceneResult } from './suite.js';

const PEERS = ['three', 'babylon'];

/** A value with its spread. */
export const formatFigure = ({ value, spread }: Figure): string => {
  const digits = Math.abs(value) < 1 ? 3 : Math.abs(value) < 10 ? 2 : 1;
  return `${value.toFixed(digits)} ± ${spread.toFixed(digits)}`;
};

/** How many times as fast as the faster of three.js and Babylon.js a system is. Costs that the noise hides give no ratio. */
function ratio({ costs }: SceneResult, system: string, measure: 'mainThreadMs' | 'frameMs'): string {
  if (PEERS.includes(system) || !costs.three || (system === 'fill alone' && measure === 'mainThreadMs')) return '';
  const own = costs[system][measure];
  const [peer] = PEERS.map((name) => costs[name][measure]).sort((a, b) => a.value - b.value);
  const overlap = Math.abs(peer.value - own.value) <= own.spread + peer.spread;
  return overlap || own.value <= 0 || peer.value <= 0 ? 'within the spread' : `${(peer.value / own.value).toFixed(2)}×`;
}

/** The head of the table that `sceneRows` fills. */
export const COLUMNS = [
  'Scene',
  'Lights',
  'System',
  'Main thread, ms',
  'Ratio',
  'Finished frame, ms',
  'Ratio',
  'Draws',
  'Light added',
];

/** One row of text for each system. */
export const sceneRows = (result: SceneResult): string[][] =>
  Object.entries(result.costs).map(([system, cost]) => [
    result.scene,
    `${result.lights}`,
    system,
    formatFigure(cost.mainThreadMs),
    ratio(result, system, 'mainThreadMs'),
    formatFigure(cost.frameMs),
    ratio(result, system, 'frameMs'),
    `${cost.drawCalls}`,
    cost.light.toFixed(0),
  ]);

/** One sentence for a run of Maughan's experiment. */
export const describeMaughan = ({ cpuWorkMs, textureMask, readback }: MaughanResult): string =>
  `With ${cpuWorkMs} ms of CPU work: texture masking ${formatFigure(textureMask)} frames a second, ` +
  `blocking readback ${formatFigure(readback)}, ratio ${(textureMask.value / readback.value).toFixed(2)}.`;

/** The head of the table that `gameRow` fills. */
export const GAME_COLUMNS = ['Game', 'Engine', 'Its own time, ms', 'One sun adds, ms', 'Share'];

/** One row of text for a game in an engine. */
export const gameRow = ({ game, engine, variant, ownMs, addedMs }: GameResult): string[] => [
  game,
  `${engine} ${variant}`.trim(),
  formatFigure(ownMs),
  formatFigure(addedMs),
  `${((addedMs.value / ownMs.value) * 100).toFixed(0)}%`,
];
