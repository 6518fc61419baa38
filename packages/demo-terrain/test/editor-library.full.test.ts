import { randomBytes } from 'node:crypto';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { card, cards, EMPTY_EDITOR, hashOf, message, openCard, save, thumbnailOf, title } from './editor-page.js';
import { control, drop, PATIENCE, storedFlares, type, useSite } from './use-site.js';

const open = useSite(['editor']);
const library = (page: Page, pick: (flare: any) => unknown = ({ name }) => name) =>
  expect.poll(async () => (await storedFlares(page)).map(pick).sort(), PATIENCE);

async function remove(page: Page, name: string) {
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByLabel(`Delete ${name}`).click();
  await card(page, name).waitFor({ state: 'detached' });
}

/** Whether the page would have the browser ask before it is left. */
const guardsLeaving = (page: Page) => page.evaluate("!dispatchEvent(new Event('beforeunload', { cancelable: true }))");

/** While `isFull` is set, the database aborts each write, as it does over its quota. */
const FILLABLE = `{
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...args) {
    const request = put.apply(this, args);
    if (window.isFull) this.transaction.abort();
    return request;
  };
}`;

/** Keeps the database busy until the page closes, so that no later write is done by then. */
const STALL = `new Promise((resolve) => {
  indexedDB.open('ecs-flare').onsuccess = ({ target }) => {
    const store = target.result.transaction('editor', 'readwrite').objectStore('editor');
    const spin = () => { store.count().onsuccess = spin; };
    resolve(spin());
  };
})`;

test('a preset, a file and a link each leave the work in the library, which shows it after a reload', async () => {
  const page = await open('editor.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  await type(page, 'name', 'first');
  await thumbnailOf(page, 'first');
  await page.click('#link');
  await expect.poll(() => page.textContent('#message'), PATIENCE).toContain('clipboard');
  const link: string = await page.evaluate('navigator.clipboard.readText()');
  await page.selectOption('#preset', 'streetlamp');
  await type(page, 'name', 'second');
  for (let times = 0; times < 2; times++)
    await drop(page, 'a.json', '', Buffer.from('{"version":1,"name":"third","elements":[]}'));
  await title(page).toContain('third');
  await page.goto(link);
  await title(page).toContain('first');
  await type(page, 'name', 'fourth');
  await page.reload();
  await title(page).toContain('fourth');
  await library(page).toEqual(['first', 'fourth', 'second', 'third']);

  await page.click('#library');
  await remove(page, 'third');
  expect(await page.locator('#preset-flares img').count()).toBe(13);
  await expect.poll(() => cards(page), PATIENCE).toEqual(['fourth', 'second', 'first']);
  await card(page, 'first').click();
  await title(page).toContain('first');
  await library(page).toEqual(['first', 'fourth', 'second']);
});

test('two tabs that edit one flare both keep their work, and each reloads its own', async () => {
  const one = await open('editor.html');
  await one.selectOption('#preset', 'streetlamp');
  await type(one, 'name', 'shared');
  await library(one).toEqual(['shared']);
  const two = await one.context().newPage();
  await two.goto(one.url());
  await type(two, 'intensity', '2');
  await library(one, ({ intensity }) => intensity).toEqual([2]);
  await type(one, 'intensity', '3');
  await message(one).toContain('Another tab');
  await type(two, 'intensity', '4');
  await library(one, ({ intensity }) => intensity).toEqual([3, 4]);
  for (const tab of [one, two]) await tab.reload();
  expect(await Promise.all([one, two].map((tab) => control(tab, 'intensity').inputValue()))).toEqual(['3', '4']);
});

test('a preset or a link is still there after a reload, and enters the library only with an edit', async () => {
  const page = await open(EMPTY_EDITOR);
  await type(page, 'name', 'mine');
  await page.selectOption('#preset', 'streetlamp');
  await page.reload();
  await title(page).toContain('streetlamp');
  const link = page.url() + hashOf({ version: 1, name: 'linked', elements: [] });
  await page.goto(link);
  await title(page).toContain('linked');
  await page.reload();
  await title(page).toContain('linked');
  expect(page.url()).toBe(link);
  await library(page).toEqual(['mine']);
  await type(page, 'name', 'edited');
  await page.reload();
  await title(page).toContain('edited');
  await library(page).toEqual(['edited', 'mine']);
});

test('an edit that the database has not finished outlasts a reload or a closed tab, even beside that of another tab', async () => {
  const one = await open(EMPTY_EDITOR);
  await type(one, 'name', 'shared');
  await library(one).toEqual(['shared']);
  const two = await one.context().newPage();
  await two.goto(one.url());
  await title(two).toContain('shared');
  await one.evaluate(STALL);
  await type(two, 'name', 'closed');
  await two.close();
  await control(one, 'name').fill('half typed');
  await one.reload();
  await title(one).toContain('half typed');
  await library(one).toEqual(['closed', 'half typed']);
  expect(await one.evaluate('Object.keys(localStorage)')).toEqual(['ecs-flare.open']);
});

test('a picture of 4.3 MB is kept, with each later edit, and leaving is guarded until the database has it', async () => {
  const page = await open(EMPTY_EDITOR, {}, 'navigator.storage.persist = async () => (window.isAsked = true)');
  async function addPicture() {
    const buffer = PNG.sync.write(
      Object.assign(new PNG({ width: 1040, height: 1040 }), { data: randomBytes(4326400) }),
    );
    await page.setInputFiles('#file', { name: 'big.png', mimeType: 'image/png', buffer });
    return `data:image/png;base64,${buffer.toString('base64')}`;
  }
  const image = await addPicture();
  await library(page, ({ elements }) => elements.length).toEqual([1]);
  await expect.poll(() => guardsLeaving(page), PATIENCE).toBe(false);
  expect(await page.evaluate('window.isAsked')).toBe(true);
  await save(page);
  await page.evaluate(STALL);
  await type(page, 'name', 'renamed');
  expect(await guardsLeaving(page)).toBe(false);
  await page.reload();
  const [reloaded] = JSON.parse(await save(page)).elements;
  expect([reloaded.name, reloaded.image === image]).toEqual(['renamed', true]);

  await page.evaluate(STALL);
  await addPicture();
  await expect.poll(() => guardsLeaving(page), PATIENCE).toBe(true);
});

test.each([
  ['full', `${FILLABLE}; window.isFull = true`],
  [
    'blocked',
    "for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) Object.defineProperty(window, name, { get() { throw new Error('no'); } })",
  ],
])('a %s storage gives a warning and offers a file, and a refused download ends neither', async (_, script) => {
  const page = await open(EMPTY_EDITOR, { acceptDownloads: false }, script);
  await type(page, 'name', 'precious');
  expect(await page.getByRole('alert').textContent()).toContain('may not survive a reload');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save it as a file').click()]);
  expect([download.suggestedFilename(), await download.failure()]).toEqual(['precious.flare.json', expect.any(String)]);
  await message(page).toContain('was asked to download');
  expect([await page.isVisible('#unstored'), await guardsLeaving(page)]).toEqual([true, true]);
});

test('work that cannot be read is named, and never written over', async () => {
  const page = await open('editor.html', {}, `localStorage['ecs-flare.editor'] ??= '{"version":7}'`);
  await message(page).toContain('newer format');
  await type(page, 'name', 'new');
  await library(page, ({ version }) => version).toEqual([1, 7]);
});

test('what is half typed stays with its flare, and each flare has its own undo list', async () => {
  const page = await open(EMPTY_EDITOR);
  await type(page, 'name', 'first');
  await control(page, 'intensity').fill('7');
  const file = Buffer.from('{"version":1,"name":"second","intensity":2,"elements":[]}');
  await drop(page, 'a.json', '', file);
  await title(page).toContain('second');
  const all = () => library(page, ({ name, intensity }) => `${name} ${intensity}`);
  await all().toEqual(['first 7', 'second 2']);
  await type(page, 'intensity', '3');
  for (let i = 0; i < 3; i++) await page.keyboard.press('Control+z');
  await title(page).toContain('second');
  await all().toEqual(['first 7', 'second 2']);

  for (const name of ['second', 'first', 'first']) await openCard(page, name);
  await page.click('#undo');
  await all().toEqual(['first undefined', 'second 2']);
  await openCard(page, 'second');
  await page.click('#redo');
  await all().toEqual(['first undefined', 'second 3']);
  await page.click('#undo');
  await all().toEqual(['first undefined', 'second 2']);
  expect(await page.textContent('#message')).toBe('');

  await drop(page, 'a.json', '', file);
  await expect.poll(() => page.isDisabled('#redo'), PATIENCE).toBe(true);
  await type(page, 'name', 'third');
  await all().toEqual(['first undefined', 'second 2', 'third 2']);
});

test('with full storage, a refused edit outlasts a visit to another flare, and a deleted flare stays deleted', async () => {
  const page = await open(EMPTY_EDITOR, {}, FILLABLE);
  for (const name of ['precious', 'old']) {
    await page.click('#new');
    await type(page, 'name', name);
  }
  await library(page).toEqual(['old', 'precious']);
  await page.evaluate('window.isFull = true');
  for (const name of ['precious', 'old']) {
    await openCard(page, name);
    await type(page, 'intensity', '3');
  }
  await page.click('#new');
  await type(page, 'name', 'never stored');
  await openCard(page, 'old');
  expect([await control(page, 'intensity').inputValue(), await page.isVisible('#unstored')]).toEqual(['3', true]);
  await page.click('#library');
  await expect.poll(() => cards(page), PATIENCE).toEqual(['never stored', 'old', 'precious']);
  await page.evaluate('window.isFull = false');
  await remove(page, 'old');
  await title(page).toContain('sun');
  expect([await page.isVisible('#unstored'), await guardsLeaving(page)]).toEqual([false, false]);
  await page.reload();
  await title(page).toContain('sun');
  await library(page, ({ name, intensity }) => `${name} ${intensity}`).toEqual([
    'never stored undefined',
    'precious 3',
  ]);
});

test('a page that Back wakes shows the flare as it has been stored since', async () => {
  const one = await open(EMPTY_EDITOR);
  await type(one, 'name', 'before');
  await library(one).toEqual(['before']);
  const two = await one.context().newPage();
  await two.goto(one.url());
  await type(two, 'name', 'after');
  await library(one).toEqual(['after']);
  await one.evaluate("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))");
  await title(one).toContain('after');
});
