// What the editor's browser tests do on its page, and see there.
import { readFile } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { drop, openFlare, PATIENCE } from './use-site.js';

export const message = (page: Page) => expect.poll(() => page.textContent('#message'), PATIENCE);

/** The first row of the list, which has the flare's name. */
export const title = (page: Page) =>
  expect.poll(() => page.locator('#elements button').first().textContent(), PATIENCE);

/** A part of the open flare, as the database has it. */
export const stored = (page: Page, pick: (flare: any) => unknown) =>
  expect.poll(async () => pick(await openFlare(page)), PATIENCE);

/** Drops a flare file, named "mine" unless it has a name, and waits until it shows and is stored. */
export async function dropFlare(page: Page, fields: object) {
  const flare = { version: 1, name: 'mine', ...fields };
  await drop(page, 'a.json', '', Buffer.from(JSON.stringify(flare)));
  await stored(page, (opened) => opened?.name).toBe(flare.name);
}

/** The hash of a link to a flare. */
export const hashOf = (flare: object) => `#flare=${deflateSync(JSON.stringify(flare)).toString('base64url')}`;

/** The editor with an empty flare, which a software renderer draws seconds sooner than the first preset. */
export const EMPTY_EDITOR = `editor.html${hashOf({ version: 1, elements: [] })}`;

/** Presses Save, and returns the file's text. */
export async function save(page: Page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  return readFile(await download.path(), 'utf8');
}

/** The names in the Library dialog, in order. */
export const cards = (page: Page) => page.locator('#own-flares .card').allTextContents();

export const card = (page: Page, name: string) => page.locator('#own-flares .card', { hasText: name });

export async function openCard(page: Page, name: string) {
  await page.click('#library');
  await card(page, name).click();
  await title(page).toContain(name);
}

/** Waits until a flare's card has a thumbnail, and returns its data URL. */
export async function thumbnailOf(page: Page, name: string) {
  let url: string | undefined;
  const look = async () => {
    await page.click('#library');
    await card(page, name).waitFor();
    url = await card(page, name).evaluate((button: any) => button.querySelector('img')?.src);
    await page.keyboard.press('Escape');
    return url;
  };
  await expect.poll(look, PATIENCE).toMatch(/^data:image\/jpeg/);
  return url as string;
}
