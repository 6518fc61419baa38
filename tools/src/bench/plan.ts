import { GAMES } from '../../../packages/demo-terrain/src/bench/games.js';
import type { CaseName } from '../../../packages/demo-terrain/src/bench/line-up.js';
import type { Effort, Revision } from '../../../packages/demo-terrain/src/bench/measure.js';
import type { ModulePage } from '../browser/module-page.js';

/** What `--only` takes. */
export const PARTS = [
  'lamp',
  'street',
  'cinematic',
  'sun',
  'street-webgpu',
  'lens',
  'highlights',
  'lamps',
  'games',
  'first-frame',
  'maughan',
  'allocation',
  'scaling',
];

/** What to run, and for how long. */
export interface Plan {
  parts: string[];
  /** The numbers of lights; all without it. */
  lights?: number[];
  games: string[];
  effort: Effort;
  revision?: Revision;
}

/** Every row. */
export const FULL: Plan = { parts: PARTS, games: Object.keys(GAMES), effort: { milliseconds: 3000 } };

/** What `--quick` runs. */
export const QUICK: Plan = {
  parts: ['lamp', 'street', 'games'],
  lights: [1, 1024],
  games: ['10,000 meshes'],
  effort: { milliseconds: 1000 },
};

/** Those of a page's scenes that a plan asks for, each with its number of lights. */
export async function casesOf({ page }: ModulePage, { parts, lights }: Plan): Promise<[CaseName, number][]> {
  const cases = await page.evaluate<[CaseName, number][]>('loaded.CASES');
  return cases.filter(([name, count]) => parts.includes(name) && (lights?.includes(count) ?? true));
}
