import * as presets from 'ecs-flare/definitions';
import { expect, test } from 'vitest';
import { useDrawing } from './rig.js';

const { call, draw } = useDrawing();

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

test.each(Object.entries(presets))(
  '%s, as the build compiles it, draws what its definition does',
  async (name, definition) => {
    const setting = { light: { position: [-4, 3, -10] }, occluder: { position: [-3, 1.5, -5] } };
    const [built, made] = [await call('draw', name, setting), await call('draw', definition, setting)].map(
      ({ pixels }) => Buffer.from(pixels, 'base64'),
    );
    expect(made.filter((value, i) => i % 4 < 3 && value > 100).length).toBeGreaterThan(50);
    // The dither's pattern follows a sprite's tint, and so each sprite may round the other way.
    const differences = Array.from(built, (value, i) => Math.abs(value - made[i]));
    expect(differences.reduce((most, value) => Math.max(most, value))).toBeLessThanOrEqual(3);
  },
);

test('with no extension, a lens draws the polygons that stand in for it', async () => {
  const lens = { ...presets.wide.elements.at(-1)!, position: 2, series: {}, intensity: 1, standIn: 0.5 };
  const picture = await draw([lens], {}, { light: { position: [-4, 3, -10] }, bare: true });
  expect(picture.at(80, -60)).toBeGreaterThan(60);
});
