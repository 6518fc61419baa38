import { describe, test } from 'vitest';
import { useModule, VERSIONS } from '../../../../tools/test/use-module.js';
import { expectMixes, seedsOf } from '../games/expect-mixes.js';

describe.each(VERSIONS)('the %s three.js', (_name, alias) => {
  const call = useModule(new URL('mixes.page.ts', import.meta.url), alias);

  test("random mixes of geometry, materials and transforms agree with the engine's picture, and leave it as it was", async () => {
    expectMixes(await call('mixes', seedsOf(30)));
  });
});
