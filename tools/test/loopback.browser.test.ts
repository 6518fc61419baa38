import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type CalledPage, openModule } from '../src/browser/module-page.js';
import { otherBrowser } from '../src/browser/other-browsers.js';
import { openByRelay } from '../src/browser/relay-page.js';
import { browserBundleOptions } from '../src/build/bundle.js';
import { MAP_OUTSIDE_HOST, OUTSIDE_HOST, startOutsideServer } from './outside-server.js';

const entry = new URL('loopback.page.ts', import.meta.url);
const server = await startOutsideServer();
let page: CalledPage;

beforeAll(async () => {
  const other = otherBrowser({ 'network.dns.localDomains': OUTSIDE_HOST });
  page = await (other
    ? openByRelay(entry, browserBundleOptions, other)
    : openModule(entry, browserBundleOptions, { flags: [MAP_OUTSIDE_HOST] }));
});
afterAll(async () => {
  await page?.close();
  server.close();
});

describe.each([
  ['fetchInPage', 'http'],
  ['loadImage', 'http'],
  ['openSocket', 'ws'],
  ['fetchInWorker', 'http'],
  ['openSocketInWorker', 'ws'],
])('%s', (request, scheme) => {
  test('a request on loopback is answered, and is no problem', async () => {
    const path = `/near/${request}`;
    expect(await page.call(request, `${scheme}://127.0.0.1:${server.port}${path}`)).toBe('answered');
    expect(server.paths).toContain(path);
    expect(page.problems.filter((problem) => problem.includes(path))).toEqual([]);
  });

  test('a request for another host never arrives, and is reported with its URL', async () => {
    const path = `/far/${request}`;
    const url = `${scheme}://${OUTSIDE_HOST}:${server.port}${path}`;
    expect(await page.call(request, url)).toBe('failed');
    expect(server.paths).not.toContain(path);
    await expect
      .poll(() => page.problems, { timeout: 10_000 })
      .toContain(`A request that leaves loopback was refused: ${url}`);
  });
});
