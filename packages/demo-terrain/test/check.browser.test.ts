import { expect, test } from 'vitest';
import { referenceNames } from '../../../tools/src/scene/accuracy.js';
import { useSite } from './use-site.js';

const open = useSite(['check']);
const UNTIL_DONE = { timeout: 240_000, interval: 500 };

test('every scene and preset passes, and the report is copied', async () => {
  const page = await open('check.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  await expect.poll(() => page.getByRole('status').textContent(), UNTIL_DONE).toMatch(/checks (pass|fail)/);
  await page.getByText('Copy the report').click();
  await page.getByText('Copied').waitFor();
  const report = await page.evaluate<string>('navigator.clipboard.readText()');
  expect(report).toMatch(/^All 23 checks pass.*\nGPU: .+\npass {2}Preset wicked/s);
  for (const name of referenceNames) expect(report).toContain(`pass  Scene ${name}:`);
  expect(await page.locator('figure canvas').count()).toBe(9);
});

test('a GPU that draws no triangles fails each check', async () => {
  const page = await open('check.html', {}, 'WebGL2RenderingContext.prototype.drawArrays = () => {};');
  await expect.poll(() => page.getByRole('status').textContent(), UNTIL_DONE).toBe('23 of 23 checks fail.');
  expect(await page.getByLabel('Report').inputValue()).toContain('FAIL  Preset sun: mean');
});
