import { expect, test } from 'vitest';
import { HAS_WEBGPU, useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('lamps.page.tsx', import.meta.url));

test.each(['WebGLRenderer', ...(HAS_WEBGPU ? ['WebGPURenderer'] : [])])(
  '%s, on demand: a Flare finds the lamps of what it is in',
  async (kind) => {
    const red = { isRed: true, flares: true };
    expect(await call('lampsIn', kind)).toEqual({
      'a model': { xs: [0, 3], ...red },
      Instances: { xs: [0, 3], ...red },
      'one Instance': { xs: [0], ...red },
      'a group of Instance': { xs: [0, 3], ...red },
      'a parent that adds props': { xs: [0], isRed: false, flares: true },
    });
  },
);
