import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { control, drop, PATIENCE, storedFlares, type, useSite } from './use-site.js';

const open = useSite(['editor']);
const title = (page: Page) => expect.poll(() => page.locator('#elements button').first().textContent(), PATIENCE);
const library = (page: Page, pick: (flare: any) => unknown = ({ name }) => name) =>
  expect.poll(async () => (await storedFlares(page)).map(pick).sort(), PATIENCE);

test('a preset, a file and a link each leave the work in the library, which shows it after a reload', async () => {
  const page = await open('editor.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  await type(page, 'name', 'first');
  await expect.poll(() => page.evaluate('Object.keys(localStorage).join()'), PATIENCE).toContain('thumbnail');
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
  expect(await page.locator('#preset-flares img').count()).toBe(13);
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByLabel('Delete third').click();
  const first = page.locator('#own-flares .card', { hasText: 'first' });
  expect(await first.locator('img').getAttribute('src')).toMatch(/^data:image\/jpeg/);
  await first.click();
  await title(page).toContain('first');
  await library(page).toEqual(['first', 'fourth', 'second']);
});

test('two tabs that edit one flare both keep their work, and each reloads its own', async () => {
  const one = await open('editor.html');
  await one.selectOption('#preset', 'streetlamp');
  await type(one, 'name', 'shared');
  const two = await one.context().newPage();
  await two.goto(one.url());
  await type(two, 'intensity', '2');
  await type(one, 'intensity', '3');
  expect(await one.textContent('#message')).toContain('Another tab');
  await type(two, 'intensity', '4');
  await library(one, ({ intensity }) => intensity).toEqual([3, 4]);
  for (const tab of [one, two]) await tab.reload();
  expect(await Promise.all([one, two].map((tab) => control(tab, 'intensity').inputValue()))).toEqual(['3', '4']);
});

test.each([
  ['full', "Storage.prototype.setItem = () => { throw new DOMException('full', 'QuotaExceededError'); }"],
  [
    'blocked',
    "for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get() { throw new Error('no'); } })",
  ],
])('a %s storage gives a message, and an offer to save a file', async (_, script) => {
  const page = await open('editor.html', {}, script);
  await type(page, 'name', 'precious');
  expect(await page.getByRole('alert').textContent()).toContain('will not survive a reload');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save it as a file').click()]);
  expect(JSON.parse(await readFile(await download.path(), 'utf8')).name).toBe('precious');
  expect(await page.isHidden('#unstored')).toBe(true);
});

test('work that cannot be read is named, and never written over', async () => {
  const page = await open('editor.html', {}, `localStorage['ecs-flare.editor'] ??= '{"version":7}'`);
  expect(await page.textContent('#message')).toContain('newer format');
  await type(page, 'name', 'new');
  await library(page, ({ version }) => version).toEqual([1, 7]);
});

test('what is half typed stays with its flare, and Undo does not reach into the edits of another', async () => {
  const page = await open('editor.html');
  await page.click('#new');
  await type(page, 'name', 'first');
  await control(page, 'intensity').fill('7');
  const file = Buffer.from('{"version":1,"name":"second","intensity":2,"elements":[]}');
  await drop(page, 'a.json', '', file);
  await title(page).toContain('second');
  const both = () => library(page, ({ name, intensity }) => `${name} ${intensity}`);
  await both().toEqual(['first 7', 'second 2']);
  for (let i = 0; i < 2; i++) await page.keyboard.press('Control+z');
  await title(page).toContain('sun');
  await both().toEqual(['first 7', 'second 2']);
  await drop(page, 'a.json', '', file);
  await title(page).toContain('second');
  await type(page, 'name', 'third');
  await both().toEqual(['first 7', 'second 2', 'third 2']);
});

test('an edit that the storage has refused outlasts a visit to another flare, and is stored once there is room', async () => {
  const page = await open('editor.html');
  for (const name of ['old', 'precious']) {
    await page.click('#new');
    await type(page, 'name', name);
  }
  await page.evaluate(`{
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, text) {
      if (Object.values(localStorage).join().includes('"old"')) throw new DOMException('full', 'QuotaExceededError');
      setItem.call(this, key, text);
    };
  }`);
  await type(page, 'intensity', '3');
  await page.click('#new');
  expect(await page.isVisible('#unstored')).toBe(true);
  await page.click('#library');
  await page.locator('#own-flares .card', { hasText: 'precious' }).click();
  expect(await control(page, 'intensity').inputValue()).toBe('3');
  await page.click('#library');
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByLabel('Delete old').click();
  await library(page, ({ intensity }) => intensity).toEqual([3]);
  expect(await page.isHidden('#unstored')).toBe(true);
});
