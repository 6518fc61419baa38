import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../tools/src/browser/launch.js';
import { watchProblems } from '../../../tools/src/browser/module-page.js';
import { type Site, serve } from '../../../tools/src/browser/serve.js';
import { publishedBundleOptions } from '../../../tools/src/build/bundle.js';
import { buildSite } from '../../../tools/src/build/site.js';
import { brightness, PATIENCE } from './use-site.js';

const released = (name: string) => readFile(new URL(`released/0.1.0/${name}`, import.meta.url), 'utf8');

/** Where each example's light is. None draws a sun of its own, so only a flare makes that place white. */
const LIGHTS = { webgl2: [312, 158], three: [306, 172], babylon: [288, 161] };

let site: Site;
let browser: Browser;
let page: Page;
let problems: string[];

beforeAll(async () => {
  const files = await buildSite(['editor']);
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  for (const name of Object.keys(LIGHTS)) {
    const stdin = { contents: await released(`${name}.ts.txt`), loader: 'ts', resolveDir } as const;
    const { outputFiles } = await build({ ...publishedBundleOptions, stdin, write: false });
    files.set(`/${name}.js`, outputFiles[0].contents);
    files.set(
      `/${name}.html`,
      `<!doctype html><body style="margin:0"><canvas width="960" height="540"></canvas><script type="module" src="${name}.js"></script>`,
    );
  }
  site = await serve(files);
  browser = await launchBrowser();
});
afterEach(async () => {
  await page.context().close();
  expect(problems).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});

async function open(path: string, [width, height]: number[], stored: Record<string, string> = {}) {
  const { origin } = new URL(site.url);
  const localStorage = Object.entries(stored).map(([name, value]) => ({ name, value }));
  const storageState = { cookies: [], origins: [{ origin, localStorage }] };
  const context = await browser.newContext({ viewport: { width, height }, storageState });
  page = await context.newPage();
  problems = watchProblems(page);
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      problems.push(`A request left the site: ${route.request().url()}`);
      return route.abort();
    },
  );
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.goto(site.url + path);
}

test.each(Object.entries(LIGHTS))('the released %s example runs unchanged and shows a flare', async (name, [x, y]) => {
  await open(`${name}.html`, [960, 540]);
  // A page that has drawn nothing yet is white too, so the dark sky must show first.
  await expect.poll(() => brightness(page, [940, 10, 6, 6]), PATIENCE).toBeLessThan(120);
  await expect.poll(() => brightness(page, [x - 3, y - 3, 6, 6]), PATIENCE).toBeGreaterThan(220);
});

test("the editor opens the released editor's stored work whole, with its picture", async () => {
  const text = (await released('editor-storage.txt')).replaceAll('\r\n', '\n');
  const { name, elements } = JSON.parse(text);
  await open('editor.html', [1130, 600], { 'ecs-flare.editor': text });
  await expect
    .poll(() => page.locator('#elements button').allTextContents(), PATIENCE)
    .toEqual([`Whole flare: ${name}`, ...elements.map(({ name, kind }: any) => (name ? `${name} (${kind})` : kind))]);

  // The picture is a green square in the middle of the view.
  const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
  const greenOverRed = async () => {
    const clip = { x: x + width / 2, y: y + height / 2, width: 1, height: 1 };
    const { data } = PNG.sync.read(await page.screenshot({ clip }));
    return data[1] - data[0];
  };
  await expect.poll(greenOverRed, PATIENCE).toBeGreaterThan(30);

  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  expect(await readFile(await download.path(), 'utf8')).toBe(text);
  expect(await page.evaluate('({ ...localStorage })')).toEqual({ 'ecs-flare.editor': text });
});
