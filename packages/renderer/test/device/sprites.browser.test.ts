import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { DEVICES } from '../games/hosts.js';

const call = useModule(new URL('sprites.page.ts', import.meta.url));

describe.each(DEVICES)('%s', (host) => {
  test('the shader places a sprite where the CPU does', async () => {
    const { drawn, cpu } = await call('placed', host);
    expect(drawn).toEqual([within(cpu[0], 0.2), within(cpu[1], 0.2), within(cpu[2], cpu[2] / 30)]);
  });

  test('a moving light uploads one record however many sprites it has, and a frame at rest nothing', async () => {
    expect(await call('uploads', host)).toEqual({ moving: within(64, 1), atRest: 0 });
  });
});
