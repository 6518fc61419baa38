import type { Page } from 'playwright-core';
import { brightness } from './use-site.js';

/** Where the examples' suns are: right of the picture's centre and below it, in half heights. */
export const SUN = { plain: [-0.622, -0.415], three: [-0.644, -0.363], babylon: [-0.711, -0.404] };

/** The brightness at such a place in an example's picture, from 0 to 255. It is 0 while the place is outside the picture. */
export async function brightnessAt(page: Page, [right, down]: number[], side = 4) {
  const box = await page.locator('#picture').boundingBox();
  if (!box || Math.abs(right) * box.height > box.width) return 0;
  const [x, y] = [box.x + (box.width + right * box.height) / 2, box.y + ((1 + down) * box.height) / 2];
  return brightness(page, [Math.round(x - side / 2), Math.round(y - side / 2), side, side]);
}
