import { describe, expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

// Each has a page of its own, in which the fallback's code has not yet loaded.
describe.each([
  ['needsFrame asks for frames until the flare is drawn', false],
  ['prepare waits for it, so the first frame has the flare', true],
])("while the fallback's device loads", (title, prepares) => {
  const call = useModule(new URL('three-fallback.page.ts', import.meta.url));
  test(title, async () => {
    const { first, last } = await call('firstFrames', prepares);
    expect([first > 0, last > 0]).toEqual([prepares, true]);
  });
});
