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
