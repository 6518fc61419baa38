import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { readReleased, releasedFiles } from '../../../tools/test/releases.js';
import { cards, openCard, save, thumbnailOf, title } from './editor-page.js';
import { PATIENCE, storedTexts, type, useSite } from './use-site.js';

const open = useSite(['editor']);

/** A page of the site that is not the editor, in a browser whose `localStorage` is as a release left it. */
async function openAfterRelease(storage: Record<string, string>, initScript = '') {
  const page = await open('site.css', { viewport: { width: 1130, height: 600 } }, initScript);
  await page.evaluate(`Object.assign(localStorage, ${JSON.stringify(storage)}).length`);
  return page;
}

const goToEditor = (page: Page, from = page) => page.goto(new URL('editor.html', from.url()).href);
const leftInLocalStorage = (page: Page) => expect.poll(() => page.evaluate('Object.keys(localStorage)'), PATIENCE);

test.each(releasedFiles('editor-storage.txt'))('the single flare in %s moves over, and shows whole', async (file) => {
  const text = readReleased(file);
  const { name, elements } = JSON.parse(text);
  // Those releases put work that they could not read aside.
  const storage = { 'ecs-flare.editor': text, 'ecs-flare.editor.unread': '{"version":7}' };
  const page = await openAfterRelease(storage);
  await goToEditor(page);
  await expect
    .poll(() => page.locator('#elements button').allTextContents(), PATIENCE)
    .toEqual([`Whole flare: ${name}`, ...elements.map(({ name, kind }: any) => (name ? `${name} (${kind})` : kind))]);

  if (file.startsWith('0.1.0/')) {
    // Its picture is a green square in the middle of the view.
    const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
    const greenOverRed = async () => {
      const clip = { x: x + width / 2, y: y + height / 2, width: 1, height: 1 };
      const { data } = PNG.sync.read(await page.screenshot({ clip }));
      return data[1] - data[0];
    };
    await expect.poll(greenOverRed, PATIENCE).toBeGreaterThan(30);
  }
  expect(await save(page)).toBe(text);
  expect(await storedTexts(page)).toEqual(storage);
  await leftInLocalStorage(page).toEqual(['ecs-flare.open']);
});

/** While the tab's `fault` says so, the database is blocked, or a second flare's write fails, or nothing leaves `localStorage`. */
const FAULTS = `{
  const { fault } = sessionStorage;
  if (fault === 'blocked') IDBFactory.prototype.open = () => { throw new DOMException('no', 'SecurityError'); };
  if (fault === 'cut short') {
    Storage.prototype.removeItem = () => {};
    const { put } = IDBObjectStore.prototype;
    let count = 0;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      if (++count > 3) this.transaction.abort();
      return request;
    };
  }
}`;

// Each file is all that the release's editor left in `localStorage`.
for (const file of releasedFiles('editor-library.json.txt')) {
  const storage: Record<string, string> = JSON.parse(readReleased(file));
  const keys = Object.keys(storage).filter((key) => key.startsWith('ecs-flare.editor'));
  const texts = Object.fromEntries(keys.map((key) => [key, storage[key]]));
  const newestFirst = [...keys].sort().reverse();
  const nameOf = (key: string): string => JSON.parse(storage[key]).name;

  async function expectWholeLibrary(page: Page) {
    await title(page).toContain(nameOf(storage['ecs-flare.open']));
    await page.click('#library');
    await expect.poll(() => cards(page), PATIENCE).toEqual(newestFirst.map(nameOf));
    const thumbnails = await page.locator('#own-flares img').evaluateAll((all) => all.map((img: any) => img.src));
    expect(thumbnails).toEqual(newestFirst.map((key) => storage[`ecs-flare.thumbnail:${key}`]));
    await page.keyboard.press('Escape');
  }

  test(`the library in ${file} moves over with its names, thumbnails and order, as two tabs start at once`, async () => {
    const one = await openAfterRelease(storage);
    const two = await one.context().newPage();
    await Promise.all([goToEditor(two, one), goToEditor(one)]);
    for (const tab of [one, two]) await expectWholeLibrary(tab);
    expect(await storedTexts(one)).toEqual(texts);
    await leftInLocalStorage(one).toEqual(['ecs-flare.open']);
    expect(keys.length).toBeGreaterThan(1);
    for (const key of keys) {
      await openCard(one, nameOf(key));
      expect(await save(one)).toBe(storage[key]);
    }
  });

  test(`the library in ${file} stays whole if its move is refused or cut short, and so does an edit meanwhile`, async () => {
    const page = await openAfterRelease(storage, FAULTS);
    async function startWith(fault: string) {
      await page.evaluate(`sessionStorage.fault = '${fault}'`);
      await goToEditor(page);
    }
    for (const fault of ['blocked', 'cut short', 'blocked']) {
      await startWith(fault);
      await expectWholeLibrary(page);
    }
    for (const name of ['edited', 'edited again']) {
      await type(page, 'name', name);
      await startWith('blocked');
      await title(page).toContain(name);
    }
    await startWith('none');
    await title(page).toContain('edited again');
    const edited = storage['ecs-flare.open'];
    expect(await storedTexts(page)).toEqual({
      ...texts,
      [edited]: texts[edited].replace(nameOf(edited), 'edited again'),
    });
    await leftInLocalStorage(page).toEqual(['ecs-flare.open']);
  });
}

test.each(releasedFiles('editor-database.json.txt'))('the library in %s opens, and saves as it was', async (file) => {
  const { localStorage, records } = JSON.parse(readReleased(file));
  const page = await openAfterRelease(localStorage);
  await page.evaluate(`new Promise((resolve) => {
    const opening = indexedDB.open('ecs-flare');
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('editor');
      for (const [key, value] of ${JSON.stringify(Object.entries(records))}) store.put(value, key);
    };
    opening.onsuccess = () => resolve(opening.result.close());
  })`);
  await goToEditor(page);
  const flares = Object.entries<any>(records).filter(([, record]) => record.text);
  expect(flares.length).toBeGreaterThan(1);
  await title(page).toContain(JSON.parse(flares.at(-1)![1].text).name);
  for (const [key, { text }] of flares) {
    const { name } = JSON.parse(text);
    expect(await thumbnailOf(page, name)).toBe(records[`ecs-flare.thumbnail:${key}`]);
    await openCard(page, name);
    expect(await save(page)).toBe(text);
  }
});
