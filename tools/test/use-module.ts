import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { type CalledPage, loadModule } from '../src/browser/module-page.js';
import { otherBrowser } from '../src/browser/other-browsers.js';
import { openByRelay } from '../src/browser/relay-page.js';
import { publishedBundleOptions } from '../src/build/bundle.js';
import { bundlePage } from './bundle-page.js';
import { sharedPage } from './shared-browser.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** Packages to bundle in place of others, such as an engine's oldest version. */
    alias?: Record<string, string>;
  }
}

/** Loads a page module for one test file and returns its `call`. A console or GL error, or a refused request, fails the test that caused it. */
export function useModule(entry: URL, alias = inject('alias') ?? {}) {
  let opened: CalledPage;
  beforeAll(async () => {
    const other = otherBrowser();
    opened = other
      ? await openByRelay(entry, { ...publishedBundleOptions, alias }, other)
      : await loadModule(await sharedPage(), await bundlePage(entry, alias));
  });
  afterEach(() => expect(opened.problems.splice(0)).toEqual([]));
  afterAll(() => opened?.close());
  return (name: string, ...args: unknown[]): Promise<any> => opened.call(name, ...args);
}

/** False only for a second driver that is known to have none. Anywhere else, a lack of WebGPU fails the tests. */
export const HAS_WEBGPU = !['gl', 'vulkan', 'firefox', 'webkit'].includes(process.env.FLARE_DRIVER ?? '');

/** Matches a number no farther than `tolerance` from `value`. */
export const within = (value: number, tolerance: number) =>
  expect.toSatisfy((actual: number) => Math.abs(actual - value) <= tolerance, `${value} ± ${tolerance}`);
