import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { workspaceRoot } from '../src/build/bundle.js';

export const readText = (path: string) => readFileSync(join(workspaceRoot, path), 'utf8');

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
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

const proseOf = (page: string) => readText(page).replace(/^```[\s\S]*?^```/gm, '');

/** A page's links within the repository, each with its path from the workspace's top. */
export const linksOf = (page: string) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    path: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

/** The anchors of a page's headings, as GitHub makes them. */
export const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
