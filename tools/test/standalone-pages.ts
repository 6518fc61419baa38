import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../src/browser/launch.js';
import type { SiteFiles } from '../src/browser/serve.js';
import { workspaceRoot } from '../src/build/bundle.js';
import { readReleased } from './releases.js';
import { findFlare } from './show-page.js';
import { within } from './use-module.js';

/** three's builds import each other. */
const THREE_BUILDS = readdirSync(join(workspaceRoot, 'node_modules/three/build')).map(
  (file) => `/node_modules/three/build/${file}`,
);

/** A page and the files that it names, as in a game's folder. No other file of ours is served. */
function siteOf(html: string): SiteFiles {
  const named = [...html.matchAll(/"\.(\/node_modules\/[^"]+)"/g)].map(([, path]) => path);
  const files = [...named, ...THREE_BUILDS].map((path) => {
    const inWorkspace = path
      .replace('node_modules/@ecs-flare', 'packages')
      .replace('node_modules/babylonjs', 'tools/$&');
    return [path, readFileSync(join(workspaceRoot, inWorkspace))] as const;
  });
  return new Map<string, string | Uint8Array>([['/index.html', html], ...files]);
}

/** The released page for a standalone file, as a title and its HTML. */
export const releasedPage = (name: string): [string, string] => [
  `the released page for the standalone ${name} file`,
  readReleased(`0.2.0/standalone-${name}.html.txt`),
];

/** Runs pages that load a standalone file. Each is a title and its HTML. */
export function testStandalonePages(pages: [string, string][]): void {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test.each(pages)('%s shows a flare at its sun, with no bundler', async (_, html) => {
    // The sun is at (-0.3, 0.2) on the plane at distance 1, under a vertical field of view of 46 to 50 degrees.
    expect(await findFlare(browser, siteOf(html))).toMatchObject({ x: within(0.31, 0.03), y: within(0.275, 0.03) });
  });
}
