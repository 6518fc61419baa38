import type { Browser } from 'playwright-core';
import { launchBrowser } from '../src/browser/launch.js';
import { openPage, type WatchedPage } from '../src/browser/module-page.js';

let launched: Promise<Browser> | undefined;
let shared: WatchedPage | undefined;

/** The one browser of a test worker. It ends with the worker. */
export async function sharedBrowser(): Promise<Browser> {
  if (!(await launched)?.isConnected()) launched = launchBrowser();
  return launched as Promise<Browser>;
}

/** The page that a worker's files load their modules in, one after another. A new page takes half a second. */
export async function sharedPage(): Promise<WatchedPage> {
  if (!shared || shared.page.isClosed()) {
    shared = await openPage(await sharedBrowser());
    shared.page.on('crash', (page) => page.close());
  }
  return shared;
}
