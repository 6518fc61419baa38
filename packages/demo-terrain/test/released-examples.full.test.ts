import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { build, type Plugin } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../tools/src/browser/launch.js';
import { watchProblems } from '../../../tools/src/browser/module-page.js';
import { serve } from '../../../tools/src/browser/serve.js';
import { publishedBundleOptions } from '../../../tools/src/build/bundle.js';
import { RELEASED_SOURCES, releasedPath } from '../../../tools/test/releases.js';
import { brightness, PATIENCE } from './use-site.js';

const [width, height] = [320, 180];

/** Where each example's light is. None draws a sun of its own, so only a flare makes that place white. */
const LIGHTS: Record<string, number[]> = {
  'webgl2.ts': [104, 53],
  'webgpu.ts': [104, 53],
  'three.ts': [102, 57],
  'three-webgpu.ts': [102, 57],
  'react.tsx': [102, 57],
  'readme.ts': [102, 51],
  'babylon.ts': [96, 54],
  'babylon-webgpu.ts': [96, 54],
};

/** This example has a sky with a sun of its own, and a test of its own. */
const SEASCAPE = '0.2.0/post-processing.ts';

/** The changelog's upgrade steps, for the examples that need one: a line, and what takes its place. */
const UPGRADES: Record<string, [string, string]> = {
  'webgl2.ts.txt': ['  flare.setCamera(', '  gl.disable(gl.SCISSOR_TEST);\n  flare.setCamera('],
};

/** A released module is stored as text, so that no formatter or rename reaches it. */
const storedModules: Plugin = {
  name: 'stored-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/.*\.js$/ }, ({ path, importer, resolveDir }) =>
      importer.endsWith('.txt') ? { path: `${resolveDir}/${path.replace(/js$/, 'ts.txt')}` } : null,
    );
    bundler.onLoad({ filter: /\.txt$/ }, ({ path }) => {
      const step = UPGRADES[basename(path)];
      return step && { contents: readFileSync(path, 'utf8').replace(...step), loader: 'ts' };
    });
  },
};

/** The page of an example. One in React exports its `App`, the README's adds a canvas, and any other takes the page's. */
async function buildPage(file: string) {
  const isReact = file.endsWith('.tsx');
  const entry = `./${basename(file)}.txt`;
  const mount = `
    import { createRoot } from 'react-dom/client';
    import { App } from '${entry}';
    createRoot(document.querySelector('div')).render(<App />);`;
  const { outputFiles } = await build({
    ...publishedBundleOptions,
    stdin: { contents: isReact ? mount : `import '${entry}';`, loader: 'tsx', resolveDir: dirname(releasedPath(file)) },
    loader: { '.txt': isReact ? 'tsx' : 'ts' },
    plugins: [storedModules],
    write: false,
  });
  const canvas = file.endsWith('readme.ts') ? '' : `<canvas width="${width}" height="${height}"></canvas>`;
  const body = isReact ? '<div style="height:100vh"></div>' : canvas;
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

/** Runs an example until `look` is done with its page. Any error of the page fails. */
async function runExample(file: string, look: (page: Page) => Promise<void>) {
  const site = await serve(await buildPage(file));
  const page = await browser.newPage({ viewport: { width, height } });
  onTestFinished(async () => {
    await page.close();
    await site.close();
  });
  const problems = watchProblems(page);
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.goto(site.url);
  await look(page);
  expect(problems).toEqual([]);
}

test.each([...RELEASED_SOURCES.keys()].filter((file) => file !== SEASCAPE && !file.endsWith('seascape.ts')))(
  'the example %s runs and shows a flare',
  (file) =>
    runExample(file, async (page) => {
      const [x, y] = LIGHTS[basename(file)];
      await expect.poll(() => brightness(page, [x - 1, y - 1, 2, 2]), PATIENCE).toBeGreaterThan(220);
      expect(await brightness(page, [width - 6, 3, 2, 2]), 'the sky').toBeLessThan(120);
    }),
);

test(`the example ${SEASCAPE} runs unchanged and shows its small ghost over the water`, () =>
  runExample(SEASCAPE, async (page) => {
    const ghost = async () => (await brightness(page, [195, 100, 2, 2])) - (await brightness(page, [220, 100, 2, 2]));
    await expect.poll(ghost, PATIENCE).toBeGreaterThan(80);
  }));
