import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { readReleased, releasedFiles } from '../../../tools/test/releases.js';
import { PATIENCE, useSite } from './use-site.js';

const open = useSite(['editor']);

// The page is the same for each release, and the tests in Node read the single stored flare of each.
test("the editor's page shows the first release's stored work whole, with its picture", async () => {
  const text = readReleased('0.1.0/editor-storage.txt');
  const { name, elements } = JSON.parse(text);
  const store = `localStorage.setItem('ecs-flare.editor', ${JSON.stringify(text)})`;
  const page = await open('editor.html', { viewport: { width: 1130, height: 600 } }, store);
  await expect
    .poll(() => page.locator('#elements button').allTextContents(), PATIENCE)
    .toEqual([`Whole flare: ${name}`, ...elements.map(({ name, kind }: any) => (name ? `${name} (${kind})` : kind))]);

  // The picture is a green square in the middle of the view.
  const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
  const greenOverRed = async () => {
    const clip = { x: x + width / 2, y: y + height / 2, width: 1, height: 1 };
    const { data } = PNG.sync.read(await page.screenshot({ clip }));
    return data[1] - data[0];
  };
  await expect.poll(greenOverRed, PATIENCE).toBeGreaterThan(30);

  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  expect(await readFile(await download.path(), 'utf8')).toBe(text);
  expect(await page.evaluate('localStorage["ecs-flare.editor"]')).toBe(text);
});

// Each file is all that the release's editor left in `localStorage`.
test.each(releasedFiles('editor-library.json.txt'))(
  'the library in %s shows each flare with its thumbnail, and opens it whole',
  async (file) => {
    const stored: Record<string, string> = JSON.parse(readReleased(file));
    const nameOf = (key: string) => JSON.parse(stored[key]).name;
    const keys = Object.keys(stored).filter((key) => key.startsWith('ecs-flare.editor'));
    const page = await open('editor.html', {}, `Object.assign(localStorage, ${JSON.stringify(stored)})`);
    const title = () => expect.poll(() => page.locator('#elements button').first().textContent(), PATIENCE);
    await title().toContain(nameOf(stored['ecs-flare.open']));
    expect(keys.length).toBeGreaterThan(1);
    for (const key of keys) {
      await page.click('#library');
      const card = page.locator('#own-flares .card', { hasText: nameOf(key) });
      // The editor takes a new thumbnail of the flare that is open.
      const thumbnail = key === stored['ecs-flare.open'] ? 'data:image/' : stored[`ecs-flare.thumbnail:${key}`];
      expect(await card.locator('img').getAttribute('src')).toContain(thumbnail);
      await card.click();
      await title().toContain(nameOf(key));
      const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
      expect(await readFile(await download.path(), 'utf8')).toBe(stored[key]);
    }
  },
);
