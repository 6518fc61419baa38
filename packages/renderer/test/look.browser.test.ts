import * as presets from 'ecs-flare/definitions';
import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../tools/test/use-module.js';

const call = useModule(new URL('look.page.ts', import.meta.url));

/** Places are in pixels from the centre of the 400-pixel canvas, y up. A sprite of size 1 has a radius of 200. */
async function draw(element: object | object[], rest: object = {}, setting: object = {}) {
  const elements = [element].flat().map((fields) => ({ size: [1, 1], ...fields }));
  const { pixels, errors } = await call('draw', { version: 1, elements, ...rest }, setting);
  const bytes = Buffer.from(pixels, 'base64');
  const rgb = (x: number, y: number) => [
    ...bytes.subarray((Math.floor(y + 200) * 400 + Math.floor(x + 200)) * 4).subarray(0, 3),
  ];
  const at = (x: number, y: number) => rgb(x, y)[1];
  const polar = (radius: number, degrees: number) =>
    at(radius * Math.cos((degrees * Math.PI) / 180), radius * Math.sin((degrees * Math.PI) / 180));
  const around = (radius: number) => Array.from({ length: 720 }, (_, i) => polar(radius, i / 2));
  const reach = (degrees: number) =>
    Array.from({ length: 199 }, (_, radius) => polar(radius, degrees)).findLastIndex((value) => value > 128);
  return { bytes, errors, rgb, at, polar, around, reach };
}

/** How often a closed curve rises from its lowest third to above its middle. */
function countPeaks(values: number[]): number {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const states = values
    .map((value) => (value - low) / (high - low))
    .filter((part) => part < 0.33 || part > 0.55)
    .map((part) => part > 0.5);
  return states.filter((isHigh, i) => isHigh && !states.at(i - 1)).length;
}

const FLAT = { rim: 0, grain: 0, softness: 0.03 };
const toLinear = (byte: number) => ((byte / 255 + 0.055) / 1.055) ** 2.4;

describe('each kind of element', () => {
  test('an image is drawn upright, with its alpha', async () => {
    const { rgb } = await draw({ kind: 'image', image: 'quarters', size: [0.5, 0.5] });
    const corners = [
      [-95, 95],
      [95, 95],
      [-95, -95],
      [95, -95],
      [105, 95],
    ].map(([x, y]) => rgb(x, y));
    const expected = [
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
      [188, 188, 188],
      [0, 0, 0],
    ];
    expect(corners).toEqual(expected.map((color) => color.map((value) => within(value, 1))));
  });

  test('a glow falls with its power of distance, and reaches black before its edge', async () => {
    const { at } = await draw({ kind: 'glow', core: 0.02, falloff: 2, intensity: 9 });
    expect(toLinear(at(19, 0)) / toLinear(at(39, 0))).toEqual(within(4.4, 0.3));
    expect(at(190, 0)).toBe(0);
  });

  test('a circle is as wide in every direction', async () => {
    const { reach } = await draw({ kind: 'circle', ...FLAT, size: [0.8, 0.8] });
    expect([0, 17, 45, 100, 222].map(reach)).toEqual(Array(5).fill(within(157, 1.5)));
  });

  test("a polygon has the aperture's sides, until roundness takes them away", async () => {
    const sides = async (element: object, aperture: object) => {
      const { reach } = await draw({ kind: 'polygon', ...FLAT, ...element }, { aperture });
      return Array.from({ length: 180 }, (_, i) => reach(i * 2));
    };
    const pentagon = await sides({}, { blades: 5 });
    expect([countPeaks(pentagon), Math.min(...pentagon) / Math.max(...pentagon)]).toEqual([
      5,
      within(Math.cos(Math.PI / 5), 0.02),
    ]);
    expect(countPeaks(await sides({ blades: 8 }, { blades: 5 }))).toBe(8);
    expect(await sides({ roundness: 1 }, { blades: 5 })).toEqual(Array(180).fill(within(196, 2)));
  });

  test('a ring is dark inside and bright on its band, and an arc is part of it', async () => {
    const ring = await draw({ kind: 'ring', thickness: 0.2 });
    expect([ring.at(0, 0), ring.at(110, 0), Math.min(...ring.around(160))]).toEqual([0, 0, within(255, 2)]);
    const arc = await draw({ kind: 'ring', thickness: 0.2, arc: 0.5 });
    expect([arc.at(160, 0), arc.at(-160, 0)]).toEqual([within(255, 2), 0]);
  });

  test('a streak is a thin line along x', async () => {
    const { at } = await draw({ kind: 'streak', core: 0.03, falloff: 0.5, grain: 0 });
    expect(Math.min(at(100, 0), at(-100, 0))).toBeGreaterThan(170);
    expect(at(0, 100)).toBeLessThan(10);
  });

  test('rays fan out, as many as asked for', async () => {
    expect(countPeaks((await draw({ kind: 'rays', count: 11, variation: 0, falloff: 0 })).around(100))).toBe(11);
  });

  test.each([
    [6, 6],
    [7, 14],
    [5, 10],
    [8, 8],
  ])('a starburst of %i blades has %i spikes', async (blades, spikes) => {
    const { around } = await draw({ kind: 'starburst', grain: 0, reach: 3 }, { aperture: { blades } });
    expect(countPeaks(around(70))).toBe(spikes);
  });

  test("a starburst's spikes stand square to the sides of the aperture's ghosts, and redden outward", async () => {
    const aperture = { blades: 6, rotationDeg: 10 };
    const burst = await draw({ kind: 'starburst', grain: 0, reach: 3 }, { aperture });
    const ghost = await draw({ kind: 'polygon', ...FLAT }, { aperture });
    expect(ghost.reach(40)).toBeLessThan(ghost.reach(10) - 15);
    const ring = burst.around(70).slice(0, 120);
    expect(ring.indexOf(Math.max(...ring)) / 2).toEqual(within(40, 1));
    const [red, , blue] = burst.rgb(120 * Math.cos(0.698), 120 * Math.sin(0.698));
    expect(red).toBeGreaterThan(blue);
  });
});

describe('what any element can do', () => {
  test('a gradient runs from the centre to the rim', async () => {
    const { rgb } = await draw({
      kind: 'circle',
      ...FLAT,
      gradient: [
        [0.2, 1, 0, 0],
        [0.7, 0, 0, 1],
      ],
    });
    expect([rgb(20, 0), rgb(0, 170)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  test('a fringe draws blue smaller than red', async () => {
    const { rgb } = await draw({ kind: 'circle', ...FLAT, fringe: 0.3 });
    const [red, , blue] = rgb(172, 0);
    expect(red - blue).toBeGreaterThan(120);
    expect(rgb(0, 0)).toEqual([255, 255, 255]);
  });

  test("the cut-off bites a ghost's outer side, and only away from the centre", async () => {
    const ghost = { kind: 'circle', ...FLAT, size: [0.2, 0.2], edgeCutoff: 0.9 };
    const { at } = await draw(ghost, {}, { light: { position: [7, 0, -10] } });
    expect([at(110, 0), at(170, 0)]).toEqual([255, 0]);
    expect((await draw(ghost)).at(30, 0)).toBe(255);
  });

  test.each([
    ['add', 230],
    ['screen', 179],
    ['alpha', 128],
  ])('the blend %s puts a grey of 0.5 over one of 0.4 as %i', async (blend, value) => {
    const { at } = await draw(
      { kind: 'circle', ...FLAT, blend, tint: Array(3).fill(toLinear(127.5)) },
      {},
      { background: 0.4 },
    );
    expect([at(0, 0), at(190, 190)]).toEqual([within(value, 1.5), 102]);
  });

  test('a linear target gets linear light', async () => {
    expect(
      (await draw({ kind: 'circle', ...FLAT, intensity: 0.2 }, {}, { linear: true, background: 0.4 })).at(0, 0),
    ).toEqual(within(153, 1));
  });

  test('a small sprite, drawn as a point, matches the same sprite as a quad, also in an offset viewport', async () => {
    const sprite = { kind: 'polygon', size: [40, 40], sizeUnit: 'pixels', softness: 0.4, offset: [0.1013, 0.0507] };
    const setting = { viewport: [60, 30, 300, 300] };
    const [point, quad] = [await draw(sprite, {}, setting), await draw({ ...sprite, rotationDeg: 1e-3 }, {}, setting)];
    expect(point.at(40, -5)).toBeGreaterThan(150);
    expect(
      point.bytes.reduce((most, value, i) => Math.max(most, Math.abs(value - quad.bytes[i])), 0),
    ).toBeLessThanOrEqual(3);
  });

  test('curves over visibility shape brightness and size', async () => {
    const curves = {
      brightnessByVisibility: [
        [0, 0],
        [0.5, 1],
      ],
      scaleByVisibility: [
        [0, 0],
        [1, 1],
      ],
    };
    const { at, reach } = await draw(
      { kind: 'circle', ...FLAT },
      { curves },
      { occluder: { position: [0, 0, -2], opacity: 0.5 } },
    );
    expect([at(0, 0), reach(0)]).toEqual([within(255, 1), within(98, 2)]);
  });

  test('dirt lights up near the light, and stays put on the screen', async () => {
    const dirt = { intensity: 20, radius: 0.7 };
    const [left, right] = [
      await draw([], { dirt }, { light: { position: [-5, 0, -10] } }),
      await draw([], { dirt }, { light: { position: [5, 0, -10] } }),
    ];
    const column = (picture: typeof left, x: number) => Array.from({ length: 200 }, (_, y) => picture.at(x, y - 100));
    expect(Math.max(...column(left, -100))).toBeGreaterThan(100);
    expect(Math.max(...column(left, 190))).toBe(0);
    expect(column(left, 0)).toEqual(column(right, 0).map((value) => within(value, 3)));
  });
});

describe.each([false, true])('what the sun map adds, by ray casting: %s', (method) => {
  test('a sun behind red glass flares red', async () => {
    const occluder = { position: [0, 0, -2], opacity: 0, tint: [1, 0.2, 0] };
    expect((await draw({ kind: 'circle', ...FLAT }, {}, { occluder, method })).rgb(0, 0)).toEqual([
      255,
      within(124, 2),
      0,
    ]);
  });

  test('the origin moves to the middle of the part that is still visible', async () => {
    const centre = async (followVisiblePart: number) => {
      const occluder = { position: [0, -5, -5], scale: [5, 5, 1] };
      const { at } = await draw(
        { kind: 'circle', ...FLAT, size: [0.2, 0.2] },
        { followVisiblePart },
        { occluder, method },
      );
      const lit = Array.from({ length: 200 }, (_, y) => y - 100).filter((y) => at(0, y) > 90);
      return (lit[0] + lit.at(-1)! + 1) / 2;
    };
    // The centroid of half a disc is 4 / 3π of its radius from the cut, and this disc's radius is 40.8 pixels.
    expect([await centre(1), await centre(0)]).toEqual([within(17.3, 1), within(0, 0.6)]);
  });
});

test.each(['full', 'reduced'])('a faint gradient has no bands at %s resolution', async (resolution) => {
  const { at } = await draw({ kind: 'glow', size: [4, 4], core: 1, intensity: 0.02, resolution });
  // Averaged over a few rows, a band would be a level stretch and then a whole step. This slope is 0.03 a pixel.
  const profile = Array.from(
    { length: 130 },
    (_, x) => Array.from({ length: 24 }, (_, y) => at(x + 65, y - 12)).reduce((sum, value) => sum + value) / 24,
  );
  expect(profile[0] - profile[129]).toBeGreaterThan(2);
  expect(Math.max(...profile.slice(2).map((value, i) => Math.abs(value - profile[i])))).toBeLessThan(0.3);
});

test.each(Object.entries(presets))(
  '%s is the same at reduced resolution to 40 dB, and with no extension',
  async (_name, { elements, ...rest }) => {
    const setting = { light: { position: [-4, 3, -10] }, background: 0.1 };
    const full = await draw([...elements], rest, { ...setting, reducedResolution: false });
    expect(full.at(-80, 60)).toBeGreaterThan(240);
    for (const bare of [false, true]) {
      const { bytes } = await draw([...elements], rest, { ...setting, bare });
      const squares = bytes.reduce((sum, value, i) => sum + (value - full.bytes[i]) ** 2, 0);
      expect(10 * Math.log10((255 * 255 * 400 * 400 * 3) / squares)).toBeGreaterThanOrEqual(40);
    }
  },
);

test('an image that is broken or too large is reported, and the other elements still draw', async () => {
  const images = ['data:image/png;base64,AAAA', await call('imageUrl', 2049, 1)].map((image) => ({
    kind: 'image',
    image,
  }));
  const { errors, at } = await draw([...images, { kind: 'circle', ...FLAT, size: [0.5, 0.5] }]);
  expect(errors.sort()).toEqual([
    expect.stringContaining('did not load'),
    expect.stringContaining('is 2049 by 1, but must be a loaded picture of 1 to 2048'),
  ]);
  expect([at(0, 0), at(150, 150)]).toEqual([255, 0]);
});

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

test('an image that the game has not loaded is reported once, and the other elements still draw', async () => {
  const images = [0, 1].map((position) => ({ kind: 'image', image: 'art/ghost.png', position }));
  const { errors, at } = await draw(
    [...images, { kind: 'circle', ...FLAT, size: [0.5, 0.5] }],
    {},
    { skipsLoading: true },
  );
  expect(errors).toEqual(['ecs-flare: image "art/ghost.png" needs loadImages or setImage.']);
  expect([at(0, 0), at(150, 150)]).toEqual([255, 0]);
});

test('pictures with and without colour management draw side by side', async () => {
  const picture = { kind: 'image', image: 'quarters', colorSpace: 'linear', size: [0.2, 0.2], intensity: 0.2 };
  const { rgb } = await draw([
    { ...picture, offset: [-0.2, 0] },
    { ...picture, offset: [0.2, 0], colorManaged: false },
  ]);
  expect([rgb(-115, 35)[0], rgb(45, 35)[0]]).toEqual([within(124, 2), within(51, 2)]);
});
