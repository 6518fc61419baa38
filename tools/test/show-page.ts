import type { Browser } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { watchProblems } from '../src/browser/module-page.js';
import { type SiteFiles, serve } from '../src/browser/serve.js';

const [WIDTH, HEIGHT] = [320, 180];

/** The middle of a picture's white pixels, as parts of its width and height from the top left, and how many there are. */
function findWhite(png: Buffer) {
  const { data } = PNG.sync.read(png);
  const white = Array.from({ length: WIDTH * HEIGHT }, (_, pixel) => pixel).filter(
    (pixel) => data[pixel * 4 + 1] > 240,
  );
  const mean = (of: (pixel: number) => number) => white.reduce((sum, pixel) => sum + of(pixel), 0) / white.length;
  return {
    count: white.length,
    x: mean((pixel) => pixel % WIDTH) / WIDTH,
    y: mean((pixel) => Math.floor(pixel / WIDTH)) / HEIGHT,
  };
}

/** Opens a site's index, and waits until it shows a small white spot. Returns the spot's place. Any error of the page fails. */
export async function findFlare(browser: Browser, files: SiteFiles) {
  const site = await serve(files);
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  try {
    const problems = watchProblems(page);
    await page.goto(site.url);
    let spot = { count: 0, x: NaN, y: NaN };
    const isSettled = async () => {
      spot = findWhite(await page.screenshot());
      return problems.length > 0 || (spot.count > 4 && spot.count < 2200);
    };
    await expect.poll(isSettled, { timeout: 60_000 }).toBe(true);
    expect(problems).toEqual([]);
    return spot;
  } finally {
    await page.close();
    await site.close();
  }
}
