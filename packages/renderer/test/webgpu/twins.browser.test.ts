import { test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { expectPreset, QUICK_PRESETS } from './twins.js';

const call = useModule(new URL('twins.page.ts', import.meta.url));

test.each(QUICK_PRESETS)('%s looks the same on both devices, and as in the gallery', async (name) => {
  expectPreset(name, await call('comparePreset', name));
});
