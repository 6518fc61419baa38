import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../src/browser/launch.js';
import type { SiteFiles } from '../src/browser/serve.js';
import { workspaceRoot } from '../src/build/bundle.js';
import { samplesOf } from './markdown.js';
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

/** Tests the page that docs/install.md gives for each of some standalone files. */
export function testStandalonePages(names: string[]): void {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test.each(names)(
    "the docs' page for the standalone %s file shows a flare at its sun, with no bundler",
    async (name) => {
      const html = samplesOf('docs/install.md', 'html').find((sample) => sample.includes(`standalone/${name}.js`))!;
      // The sun is at (-0.3, 0.2) on the plane at distance 1, under a vertical field of view of 46 to 50 degrees.
      expect(await findFlare(browser, siteOf(html))).toMatchObject({ x: within(0.31, 0.03), y: within(0.275, 0.03) });
    },
  );
}
