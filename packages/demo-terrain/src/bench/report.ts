import type { GameResult } from './game-suite.js';
import type { Figure } from './measure.js';
import type { MaughanResult, SceneResult } from './suite.js';

const PEERS = ['three', 'babylon'];

/** A median with its spread. */
export const formatFigure = ({ median, spread }: Figure): string => {
  const digits = Math.abs(median) < 10 ? 2 : 1;
  return `${median.toFixed(digits)} ± ${(spread / 2).toFixed(digits)}`;
};

/** How many times as fast as the faster of three.js and Babylon.js a system is. Costs that the noise hides give no ratio. */
function ratio({ costs }: SceneResult, system: string, measure: 'mainThreadMs' | 'frameMs'): string {
  if (!system.startsWith('ecs-flare')) return '';
  const own = costs[system][measure];
  const [peer] = PEERS.map((name) => costs[name][measure]).sort((a, b) => a.median - b.median);
  const overlap = Math.abs(peer.median - own.median) <= (own.spread + peer.spread) / 2;
  return overlap || own.median <= 0 || peer.median <= 0
    ? 'within the spread'
    : `${(peer.median / own.median).toFixed(1)}×`;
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
  `blocking readback ${formatFigure(readback)}, ratio ${(textureMask.median / readback.median).toFixed(2)}.`;

/** The head of the table that `gameRow` fills. */
export const GAME_COLUMNS = ['Game', 'Engine', 'Its own time, ms', 'One sun adds, ms', 'Share'];

/** One row of text for a game in an engine. */
export const gameRow = ({ game, engine, engineMs, addedMs }: GameResult): string[] => [
  game,
  engine,
  formatFigure(engineMs),
  formatFigure(addedMs),
  `${((addedMs.median / engineMs.median) * 100).toFixed(0)}%`,
];
