import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { watchProblems } from '../../../tools/src/browser/module-page.js';
import { type Site, serve } from '../../../tools/src/browser/serve.js';
import { buildSite } from '../../../tools/src/build/site.js';
import { sharedBrowser } from '../../../tools/test/shared-browser.js';

export const PATIENCE = { timeout: 60_000, interval: 150 };

/** Serves some pages of the site for one test file. A console or GL error, or a refused request, fails the test that caused it. */
export function useSite(names?: string[]) {
  let site: Site;
  let browser: Browser;
  const opened: [Page, string[]][] = [];
  beforeAll(async () => {
    site = await serve(await buildSite(names));
    browser = await sharedBrowser();
  });
  afterEach(async () => {
    const pages = opened.splice(0);
    for (const [page] of pages) await page.context().close();
    expect(pages.flatMap(([, problems]) => problems)).toEqual([]);
  });
  afterAll(() => site?.close());
  return async (path: string, options: BrowserContextOptions = {}, initScript = '') => {
    const page = await (await browser.newContext({ viewport: { width: 960, height: 540 }, ...options })).newPage();
    opened.push([page, watchProblems(page)]);
    page.setDefaultTimeout(PATIENCE.timeout);
    if (initScript) await page.addInitScript(initScript);
    await page.goto(site.url + path);
    return page;
  };
}

/** The mean brightness of a part of the page, from 0 to 255. */
export async function brightness(page: Page, [x, y, width, height]: number[]) {
  const { data } = PNG.sync.read(await page.screenshot({ clip: { x, y, width, height } }));
  return data.reduce((sum, value, i) => sum + (i % 4 < 3 ? value : 0), 0) / (width * height * 3);
}

/** The input of a row of a lil-gui panel. */
export const control = (page: Page, name: string) =>
  page
    .locator('.lil-controller', { has: page.locator('.lil-name').getByText(name, { exact: true }) })
    .locator('input, select')
    .first();

/** Drops some files on the page together. */
export function dropFiles(page: Page, files: [name: string, type: string, bytes: Uint8Array][]) {
  const added = files.map(([name, type, bytes]) => {
    const contents = `Uint8Array.from(atob('${Buffer.from(bytes).toString('base64')}'), (c) => c.charCodeAt(0))`;
    return `dataTransfer.items.add(new File([${contents}], ${JSON.stringify(name)}, { type: '${type}' }));`;
  });
  return page.evaluate(
    `{ const dataTransfer = new DataTransfer(); ${added.join('')} dispatchEvent(new DragEvent('drop', { dataTransfer })); }`,
  );
}

export const drop = (page: Page, name: string, type: string, bytes: Uint8Array) =>
  dropFiles(page, [[name, type, bytes]]);

/** Types into such a row, and leaves it. */
export async function type(page: Page, name: string, text: string) {
  await control(page, name).fill(text);
  await control(page, name).press('Enter');
}

/** The keys and flare files in the editor's database, from old to new. */
export const storedTexts = (page: Page): Promise<Record<string, string>> =>
  page.evaluate(`new Promise((resolve) => {
    const opening = indexedDB.open('ecs-flare');
    opening.onupgradeneeded = () => opening.result.createObjectStore('editor');
    opening.onsuccess = () => {
      const store = opening.result.transaction('editor').objectStore('editor');
      const [keys, values] = [store.getAllKeys(), store.getAll()];
      values.onsuccess = () => {
        const texts = keys.result.map((key, i) => [key, values.result[i].text]);
        resolve(Object.fromEntries(texts.filter(([, text]) => text)));
      };
      opening.result.close();
    };
  })`);

/** The stored flare that the editor had open last, or null. */
export async function openFlare(page: Page): Promise<any> {
  const texts = await storedTexts(page);
  const keys: string = await page.evaluate("sessionStorage['ecs-flare.open'] ?? ''");
  return JSON.parse(keys.split(' ').flatMap((key) => texts[key] ?? [])[0] ?? 'null');
}

/** Every flare in the editor's database. */
export const storedFlares = async (page: Page): Promise<any[]> =>
  Object.values(await storedTexts(page)).map((text) => JSON.parse(text));
