import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('highlights.page.ts', import.meta.url));

test.each([
  ['plain', [256, 144], 24, 16],
  ['plain on WebGPU', [256, 144], 12, 16],
  ['plain', [256, 144], 8, 2],
  ['plain', [180, 330], 8, 16],
  ['plain', [1500, 840], 5, 16],
])(
  '%s at %j, in %i steps with %i slots: more light never gives less flare, at any angle',
  async (host, size, steps, slots) => {
    const { more, wire, byAngle } = await call('sweeps', host, size, steps, slots);
    for (const [name, { kept, rise }] of Object.entries<{ kept: number; rise: number }>(more)) {
      expect(kept, name).toBeGreaterThan(0.95);
      expect(rise, name).toBeGreaterThan(1);
    }
    expect(byAngle).toBeGreaterThan(0.95);
    // A wire adds next to no light to a lamp, and must not make it count as thin.
    expect(wire.kept).toBeGreaterThan(0.9);
  },
);
