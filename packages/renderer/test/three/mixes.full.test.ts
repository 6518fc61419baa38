import { test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { expectMixes, seedsOf } from '../games/expect-mixes.js';

const call = useModule(new URL('mixes.page.ts', import.meta.url));

test("random mixes of geometry, materials and transforms agree with the engine's picture, and leave it as it was", async () => {
  expectMixes(await call('mixes', seedsOf(30)));
});
