import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { DEVICES } from '../lens/rig.js';

const call = useModule(new URL('stereo.page.ts', import.meta.url));

test.each(DEVICES)(
  "on %s, canted eyes see a lamp's glow, ghost and traced ghosts at the lamp's depth",
  async (device) => {
    const atLamp = [within(3.45, 0.25), within(0, 0.1)];
    expect(await call('vergences', device, 5)).toEqual({ glow: atLamp, ghost: atLamp, traced: atLamp });
  },
);
