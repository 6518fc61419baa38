import { expect, test } from 'vitest';
import { control, drop, openFlare, PATIENCE, useSite } from './use-site.js';

const open = useSite(['editor']);

test('the editor opens a file with shorthands, shows them in its controls, and stores the full form', async () => {
  const page = await open('editor.html', { viewport: { width: 1130, height: 600 } });
  const flare = {
    version: 1,
    elements: [{ kind: 'glow', name: 'short', size: 0.3, tint: '#ffaa0a', gradient: [[0, '#f00']] }],
  };
  await drop(page, 'short.json', 'application/json', Buffer.from(JSON.stringify(flare)));
  await page.getByText('short (glow)').click();
  const shown = ['size x', 'size y', 'movement y', 'tint'].map((name) => control(page, name).inputValue());
  expect(await Promise.all(shown)).toEqual(['0.3', '0.3', '1', '#ffaa0a']);

  await page.getByLabel('link sides').uncheck();
  await control(page, 'size y').fill('0.5');
  await control(page, 'size y').press('Enter');
  const stored = async () => (await openFlare(page))?.elements[0];
  await expect.poll(stored, PATIENCE).toMatchObject({
    size: [0.3, 0.5],
    tint: [1, expect.closeTo(0.402, 3), expect.closeTo(0.003, 3)],
    gradient: [[0, 1, 0, 0]],
  });
  await page.locator('.gradient .handle').click();
  expect(await page.getByLabel('Colour of the stop').inputValue()).toBe('#ff0000');

  const picked = page.getByLabel('tint', { exact: true });
  await picked.fill('00aaff');
  await picked.blur();
  await expect.poll(stored, PATIENCE).toMatchObject({ tint: [0, 0.402, 1] });
});
