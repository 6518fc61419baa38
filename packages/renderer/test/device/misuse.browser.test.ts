import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('misuse.page.ts', import.meta.url));

test('wrong arguments of the renderer are named', async () => {
  expect(await call('misuse')).toEqual(
    [
      'FlareRenderer.plugins is [a function], but must be a list such as [restoreState()]',
      'flare is an object, but must be a preset, or from createFlare',
      'renderer is an object, but must be from createFlareRenderer',
    ].map((message) => expect.stringContaining(message)),
  );
});

test('readVisibility answers on a renderer with no plugin', async () => {
  expect(await call('readWithNoPlugin')).toBe(1);
});
