import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { browserBundleOptions, bundle } from '../build/bundle.js';
import { type LaunchOptions, launchBrowser } from './launch.js';
import { leavesLoopback, refusalOf } from './loopback.js';
import { type SiteFiles, serve } from './serve.js';

/** A browser page that has loaded one module. */
export interface ModulePage {
  page: Page;
  /** Uncaught errors, console errors, WebGL warnings and refused requests so far. */
  problems: string[];
  /** Calls an export of the module in the page. Arguments and the result travel as JSON. */
  call<Result = unknown>(name: string, ...args: unknown[]): Promise<Result>;
  /** Loads the page and the module afresh. */
  reload(): Promise<void>;
  close(): Promise<void>;
}

/** What any browser offers of that. */
export type CalledPage = Pick<ModulePage, 'problems' | 'call' | 'close'>;

/** Collects a page's uncaught errors, console errors, WebGL and WebGPU errors, and requests that leave loopback into the returned array. */
export function watchProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const text = message.text();
    if (
      message.type() === 'error' ||
      /INVALID_(ENUM|VALUE|OPERATION|FRAMEBUFFER)|While (calling|encoding|validating)|Error while parsing WGSL/.test(
        text,
      )
    )
      problems.push(text);
  });
  const checkRequest = (request: { url(): string }): void => {
    if (leavesLoopback(request.url())) problems.push(refusalOf(request.url()));
  };
  page.context().on('request', checkRequest);
  page.on('websocket', checkRequest);
  return problems;
}

/** A page, and what `watchProblems` has found on it. */
export type WatchedPage = Pick<ModulePage, 'page' | 'problems'>;

/** Opens an empty page of 1280 by 720 pixels in a new context. */
export async function openPage(browser: Browser): Promise<WatchedPage> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  return { page, problems: watchProblems(page) };
}

/** Serves some files on loopback, and loads their `/module.js` in a page. Closing that leaves the page empty. */
export async function loadModule({ page, problems }: WatchedPage, files: SiteFiles): Promise<ModulePage> {
  const site = await serve(new Map([['/index.html', '<!doctype html><body style="margin:0">'], ...files]));
  const close = async (): Promise<void> => void (await page.goto('about:blank').finally(site.close));
  const reload = async (): Promise<void> => {
    await page.goto(site.url);
    // Scripts go as text, because test runners rewrite import() inside functions.
    await page.evaluate('import("/module.js").then((module) => { globalThis.loaded = module; })');
  };
  const call = async <Result>(name: string, ...args: unknown[]): Promise<Result> => {
    const argsText = JSON.stringify(JSON.stringify(args));
    const script = `(async () => JSON.stringify(await loaded.${name}(...JSON.parse(${argsText}))) ?? "null")()`;
    return JSON.parse(await page.evaluate<string>(script));
  };
  try {
    await reload();
  } catch (error) {
    await site.close();
    throw error;
  }
  return { page, problems, call, reload, close };
}

/** Bundles `entry`, by default against the packages' sources, and loads it in a browser of its own, beside some `files`. */
export async function openModule(
  entry: URL,
  options = browserBundleOptions,
  launch: LaunchOptions = {},
  files: SiteFiles = new Map(),
): Promise<ModulePage> {
  const code = await bundle(fileURLToPath(entry), options);
  const browser = await launchBrowser(launch);
  try {
    const loaded = await loadModule(await openPage(browser), new Map([['/module.js', code], ...files]));
    return { ...loaded, close: () => loaded.close().finally(() => browser.close()) };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
