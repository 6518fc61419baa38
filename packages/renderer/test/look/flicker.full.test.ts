import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('flicker.page.ts', import.meta.url));

test('no preset flickers more at the centre of the picture than elsewhere', async () => {
  const steps: { light: number; centre: number; aside: number }[] = await call('sway');
  expect(steps).toHaveLength(13);
  expect(steps.filter(({ light, centre, aside }) => light < 100 || centre > aside + 4)).toEqual([]);
});
