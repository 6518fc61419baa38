import { dirname } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../tools/src/browser/launch.js';
import { watchProblems } from '../../../tools/src/browser/module-page.js';
import { serve } from '../../../tools/src/browser/serve.js';
import { publishedBundleOptions } from '../../../tools/src/build/bundle.js';
import { examplesOf, RELEASES, releasedPath } from '../../../tools/test/releases.js';
import { brightness, PATIENCE } from './use-site.js';

const [width, height] = [320, 180];

/** Where each example's light is. None draws a sun of its own, so only a flare makes that place white. */
const LIGHTS: Record<string, number[]> = {
  'webgl2.ts': [104, 53],
  'webgpu.ts': [104, 53],
  'three.ts': [102, 57],
  'three-webgpu.ts': [102, 57],
  'react.tsx': [102, 57],
  'babylon.ts': [96, 54],
  'babylon-webgpu.ts': [96, 54],
};

/** An example that several releases have with the same text runs once. */
const examples = RELEASES.flatMap((release) => examplesOf(release).map((example) => ({ release, ...example }))).filter(
  ({ code }, i, all) => all.findIndex((other) => other.code === code) === i,
);

/** The page of an example. One in React exports its `App`, and any other draws on the page's canvas by itself. */
async function buildPage(release: string, file: string) {
  const isReact = file.endsWith('.tsx');
  const mount = `
    import { createRoot } from 'react-dom/client';
    import { App } from './${file}.txt';
    createRoot(document.querySelector('div')).render(<App />);`;
  const { outputFiles } = await build({
    ...publishedBundleOptions,
    stdin: {
      contents: isReact ? mount : `import './${file}.txt';`,
      loader: 'tsx',
      resolveDir: dirname(releasedPath(release, `${file}.txt`)),
    },
    loader: { '.txt': isReact ? 'tsx' : 'ts' },
    write: false,
  });
  const body = isReact ? '<div style="height:100vh"></div>' : `<canvas width="${width}" height="${height}"></canvas>`;
  return new Map<string, string | Uint8Array>([
    [
      '/index.html',
      `<!doctype html><body style="margin:0;background:black">${body}<script type="module" src="example.js"></script>`,
    ],
    ['/example.js', outputFiles[0].contents],
  ]);
}

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

test.each(examples)(
  'the example $file of release $release runs unchanged and shows a flare',
  async ({ release, file }) => {
    const site = await serve(await buildPage(release, file));
    const page = await browser.newPage({ viewport: { width, height } });
    onTestFinished(async () => {
      await page.close();
      await site.close();
    });
    const problems = watchProblems(page);
    page.setDefaultTimeout(PATIENCE.timeout);
    await page.goto(site.url);
    const [x, y] = LIGHTS[file];
    await expect.poll(() => brightness(page, [x - 1, y - 1, 2, 2]), PATIENCE).toBeGreaterThan(220);
    expect(await brightness(page, [width - 6, 3, 2, 2]), 'the sky').toBeLessThan(120);
    expect(problems).toEqual([]);
  },
);
