import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { type CalledPage, openModule } from '../src/browser/module-page.js';
import { otherBrowser } from '../src/browser/other-browsers.js';
import { openByRelay } from '../src/browser/relay-page.js';
import { publishedBundleOptions } from '../src/build/bundle.js';

/** Loads a page module for one test file and returns its `call`. A console or GL error, or a refused request, fails the test that caused it. */
export function useModule(entry: URL, alias: Record<string, string> = {}) {
  let opened: CalledPage;
  beforeAll(async () => {
    const [options, other] = [{ ...publishedBundleOptions, alias }, otherBrowser()];
    opened = await (other ? openByRelay(entry, options, other) : openModule(entry, options));
  });
  afterEach(() => expect(opened.problems.splice(0)).toEqual([]));
  afterAll(() => opened?.close());
  return (name: string, ...args: unknown[]): Promise<any> => opened.call(name, ...args);
}

/** False only for a second driver that is known to have none. Anywhere else, a lack of WebGPU fails the tests. */
export const HAS_WEBGPU = !['gl', 'firefox', 'webkit'].includes(process.env.FLARE_DRIVER ?? '');

/** Matches a number no farther than `tolerance` from `value`. */
export const within = (value: number, tolerance: number) =>
  expect.toSatisfy((actual: number) => Math.abs(actual - value) <= tolerance, `${value} ± ${tolerance}`);

/** The newest and the oldest version of each engine that we support, as aliases for `useModule`. */
export const VERSIONS: [string, Record<string, string>][] = [
  ['newest', {}],
  ['oldest', { three: 'three-oldest', '@babylonjs/core': 'babylon-oldest' }],
];
