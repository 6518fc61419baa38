import { expect, onTestFinished, test } from 'vitest';
import { loadModule } from '../src/browser/module-page.js';
import { bundlePage } from './bundle-page.js';
import { sharedPage } from './shared-browser.js';

const [LAMPS, FRAMES] = [500, 20];

const bytesIn = ({ selfSize, children }: any): number =>
  children.reduce((sum: number, child: any) => sum + bytesIn(child), selfSize);

// The whole frame counts, with the game's and the engine's part. A plain one has no room for a boxed number a light.
test.each([
  ['plain', 9_000],
  ['three', 130_000],
])(`in %s, a steady frame of ${LAMPS} lights allocates at most %i bytes`, async (host, most) => {
  const files = await bundlePage(new URL('allocation.page.ts', import.meta.url), {});
  const { page, call, close, problems } = await loadModule(await sharedPage(), files);
  onTestFinished(close);
  const profiler = await page.context().newCDPSession(page);
  async function bytesPerFrame() {
    await call('run', 5 * FRAMES);
    await profiler.send('HeapProfiler.startSampling', {
      samplingInterval: 256,
      includeObjectsCollectedByMinorGC: true,
      includeObjectsCollectedByMajorGC: true,
    });
    await call('run', FRAMES);
    return bytesIn((await profiler.send('HeapProfiler.stopSampling')).profile.head) / FRAMES;
  }
  await call('build', host, LAMPS);
  // Code that is not yet optimized boxes its numbers, so the frames go on until it is.
  let bytes = Infinity;
  for (let batch = 0; batch < 30 && bytes > most; batch++) bytes = await bytesPerFrame();
  await profiler.detach();
  expect(problems.splice(0)).toEqual([]);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(most);
});
