import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('react.page.tsx', import.meta.url));

test('under StrictMode and on demand, a change in the panel gets its frame, and the panel goes with the canvas', async () => {
  expect(await call('turnOff')).toEqual({ before: expect.toSatisfy((red: number) => red > 20), after: 0, panels: 1 });
});
