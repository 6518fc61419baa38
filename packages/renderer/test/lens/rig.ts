import { readdirSync, readFileSync } from 'node:fs';
import { parseLens } from 'ecs-flare';
import { expect } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

const LENSES = new URL('../../../../lenses/', import.meta.url);
const sum = (values: number[]) => values.reduce((total, value) => total + value);

export const DEVICES = HAS_WEBGPU ? ['webgl2', 'webgpu'] : ['webgl2'];

/** The reference answers, and among them that of the lens with the fewest ghosts, which is the quickest to draw. */
export const ANSWERS = readdirSync(LENSES).filter((name) => name.endsWith('.ghosts.json'));
export const QUICKEST = 'heliar-100-8deg-f5.6.ghosts.json';

/** Opens the page of ghosts for one test file. */
export function useGhosts() {
  const call = useModule(new URL('ghosts.page.ts', import.meta.url));
  async function expectAnswer(name: string, device: string) {
    const answer = JSON.parse(readFileSync(new URL(name, LENSES), 'utf8'));
    const lens = parseLens(readFileSync(new URL(answer.lens, LENSES)));
    expect([lens.focalLengthMm / answer.focalLengthMm, lens.ghostCount]).toEqual([within(1, 0.001), answer.ghostCount]);
    const cells: number[] = await call('ghostCells', lens, answer.angleDeg, answer.fNumber, device);
    expect(sum(cells.map((cell, i) => Math.abs(cell - answer.cells[i]))) / sum(answer.cells)).toBeLessThanOrEqual(0.05);
  }
  return { call, expectAnswer };
}
