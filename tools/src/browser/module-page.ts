import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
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

/** Bundles `entry`, by default against the packages' sources, serves it on loopback, and loads it in a new browser. */
export async function openModule(
  entry: URL,
  options = browserBundleOptions,
  launch: LaunchOptions = {},
): Promise<ModulePage> {
  const files: SiteFiles = new Map();
  files.set('/index.html', '<!doctype html><body style="margin:0">');
  files.set('/module.js', await bundle(fileURLToPath(entry), options));
  const browser = await launchBrowser(launch);
  const site = await serve(files);
  const close = async (): Promise<void> => {
    await browser.close();
    await site.close();
  };
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const problems = watchProblems(page);
    const reload = async (): Promise<void> => {
      await page.goto(site.url);
      // Scripts go as text, because test runners rewrite import() inside functions.
      await page.evaluate('import("/module.js").then((module) => { globalThis.loaded = module; })');
    };
    await reload();
    const call = async <Result>(name: string, ...args: unknown[]): Promise<Result> => {
      const argsText = JSON.stringify(JSON.stringify(args));
      const script = `(async () => JSON.stringify(await loaded.${name}(...JSON.parse(${argsText}))) ?? "null")()`;
      return JSON.parse(await page.evaluate<string>(script));
    };
    return { page, problems, call, reload, close };
  } catch (error) {
    await close();
    throw error;
  }
}
