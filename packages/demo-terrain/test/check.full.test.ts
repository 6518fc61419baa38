import * as presets from 'ecs-flare/presets';
import { expect, test } from 'vitest';
import { referenceNames } from '../../../tools/src/scene/accuracy.js';
import { useSite } from './use-site.js';

const PRESETS = Object.keys(presets).length;
const open = useSite(['check']);
const UNTIL_DONE = { timeout: 240_000, interval: 500 };

test('every scene and preset passes, and the report is copied', async () => {
  const page = await open('check.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  await expect.poll(() => page.getByRole('status').textContent(), UNTIL_DONE).toMatch(/checks (pass|fail)/);
  await page.getByText('Copy the report').click();
  await page.getByText('Copied').waitFor();
  const report = await page.evaluate<string>('navigator.clipboard.readText()');
  expect(report).toMatch(/^All \d+ checks pass.*\nGPU: .+\npass {2}WebGPU, preset zoom/s);
  for (const name of referenceNames)
    for (const device of ['WebGL2', 'WebGPU']) expect(report).toContain(`pass  ${device}, scene ${name}:`);
  expect(await page.locator('figure canvas').count()).toBe(PRESETS * 2);
});

test('a GPU that draws no triangles fails each check, and a lack of WebGPU is no failure', async () => {
  const page = await open(
    'check.html',
    {},
    'WebGL2RenderingContext.prototype.drawArrays = () => {}; delete Navigator.prototype.gpu;',
  );
  await expect
    .poll(() => page.getByRole('status').textContent(), UNTIL_DONE)
    .toBe(`${14 + PRESETS} of ${14 + PRESETS} checks fail. This browser offers no WebGPU.`);
  expect(await page.getByLabel('Report').inputValue()).toContain('FAIL  WebGL2, preset sun: mean');
});
