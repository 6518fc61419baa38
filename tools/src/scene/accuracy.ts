import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceRoot } from '../build/bundle.js';
import { parseScene } from './parse-scene.js';
import type { Scene } from './scene.js';

const folder = join(workspaceRoot, 'scenes');

/** The names of the scenes that have ray-traced answers. */
export const referenceNames: string[] = readdirSync(folder)
  .filter((file) => file.endsWith('.scene.json'))
  .map((file) => file.replace('.scene.json', ''));

/** A reference scene and its answers. */
export function readReference(name: string): { scene: Scene; expected: number[] } {
  return {
    scene: parseScene(readFileSync(join(folder, `${name}.scene.json`))),
    expected: JSON.parse(readFileSync(join(folder, `${name}.expected.json`), 'utf8')),
  };
}

/** The mean and the worst absolute error over the lights that were measured, and how many those were. */
export function errorOf(values: (number | null)[], expected: number[]): { mean: number; worst: number; count: number } {
  const errors = values.flatMap((value, i) => (value === null ? [] : [Math.abs(value - expected[i])]));
  const mean = errors.reduce((sum, error) => sum + error, 0) / errors.length;
  return { mean, worst: Math.max(...errors), count: errors.length };
}
