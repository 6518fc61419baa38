// The slow tier drives each page. This only shows that the site builds and opens.
import { expect, test } from 'vitest';
import { brightnessAt, SUN } from './picture.js';
import { PATIENCE, useSite } from './use-site.js';

const open = useSite(['example-webgl2']);

test('the plain example opens with a flare on its sun', async () => {
  const page = await open('example-webgl2.html');
  await expect.poll(() => brightnessAt(page, SUN.plain), PATIENCE).toBeGreaterThan(220);
});
