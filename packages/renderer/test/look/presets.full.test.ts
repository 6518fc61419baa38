import * as presets from 'ecs-flare/definitions';
import { expect, test } from 'vitest';
import { useDrawing } from './rig.js';

const { draw } = useDrawing();

test.each(Object.entries(presets))(
  '%s is the same at reduced resolution to 40 dB, and with no extension',
  async (_name, { elements, ...rest }) => {
    const setting = { light: { position: [-4, 3, -10] }, background: 0.1 };
    const full = await draw([...elements], rest, { ...setting, reducedResolution: false });
    expect(full.at(-80, 60)).toBeGreaterThan(240);
    // With no extension there are no half floats, and a lens gives way to its polygons.
    for (const bare of elements.some(({ kind }) => kind === 'lens') ? [false] : [false, true]) {
      const { bytes } = await draw([...elements], rest, { ...setting, bare });
      const squares = bytes.reduce((sum, value, i) => sum + (value - full.bytes[i]) ** 2, 0);
      expect(10 * Math.log10((255 * 255 * 400 * 400 * 3) / squares)).toBeGreaterThanOrEqual(40);
    }
  },
);
