import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceRoot } from '../src/build/bundle.js';

export const readText = (path: string) => readFileSync(join(workspaceRoot, path), 'utf8');

export const PAGES = [
  'README.md',
  'packages/ecs-flare/README.md',
  'packages/renderer/README.md',
  ...readdirSync(join(workspaceRoot, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The fenced blocks of one language on a page. */
export const samplesOf = (page: string, language: string) =>
  [...readText(page).matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
