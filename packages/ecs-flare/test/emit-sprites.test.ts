import * as ef from 'ecs-flare';
import { classic, wicked } from 'ecs-flare/definitions';
import { includeSprite, placeSprite, seededRandom } from 'ecs-flare/internal';
import * as presets from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createRig, flareOf, IDENTITY, PERSPECTIVE } from './rig.js';

/** The light is 180 pixels right of the centre and 72 above it. */
function spritesOf(flare: ef.Flare, source: ef.LightSourceOptions = {}, emitter = {}) {
  const rig = createRig();
  rig.light({ position: [5, 2, -10], ...source }, { flare, ...emitter });
  ef.measureFlares(rig.flares, rig.view);
  ef.emitSprites(rig.flares, rig.view);
  ef.submitSprites(rig.flares, rig.view);
  return rig.device.drawn[0];
}
const one = (element: object, source = {}) => spritesOf(flareOf(element), source)[0];
const near = (fields: Record<string, number>) =>
  Object.fromEntries(Object.entries(fields).map(([key, n]) => [key, expect.closeTo(n, 2)]));

test('classic is a glow and ten ghosts in three shapes, on the line through the centre', () => {
  const [glow, ...ghosts] = classic.elements;
  expect([glow.kind, ghosts.length, new Set(ghosts.map((ghost) => ghost.kind)).size]).toEqual(['glow', 10, 3]);
  const sprites = spritesOf(presets.classic);
  expect(sprites).toHaveLength(11);
  for (const { x, y } of sprites) expect(y - 360).toBeCloseTo((x - 640) * 0.4, 2);
});

test('wicked has the seven places of its engine, each dimmed by 1.1 less its distance from the light', () => {
  const plain = {
    ...wicked,
    elements: wicked.elements.map((part) => ({ ...part, tint: [1, 1, 1], intensity: 1, resolution: 'full' })),
  };
  const places = [1, 0.55, 0.4, 0.1, -0.1, -0.3, -0.5];
  const sprites = spritesOf(ef.createFlare(plain as any), { position: [0, 8, -10] });
  expect(sprites.map(({ y }) => (y - 360) / 288)).toEqual(places.map((place) => expect.closeTo(place)));
  expect(sprites.map(({ color }) => color[0])).toEqual(
    places.map((place) => expect.closeTo(1.1 - Math.min(0.8 * (1 - place), 1))),
  );
});

test.each([
  [{}, { x: 820, y: 432, width: 144, height: 144, rotationDeg: 0 }],
  [{ position: 1 }, { x: 640, y: 360 }],
  [{ position: 2 }, { x: 460, y: 288 }],
  [{ offset: [0.1, -0.2] }, { x: 892, y: 288 }],
  [
    { position: 1, angleOffsetDeg: 90 },
    { x: 892, y: 252 },
  ],
  [
    { position: 2, movement: [1, 0] },
    { x: 460, y: 360 },
  ],
  [{ size: [0.5, 0.1] }, { width: 360, height: 72 }],
  [
    { size: [0.5, 0.1], sizeUnit: 'width' },
    { width: 640, height: 128 },
  ],
  [
    { size: [50, 10], sizeUnit: 'pixels' },
    { width: 50, height: 10 },
  ],
  [{ rotationDeg: 30 }, { rotationDeg: 30 }],
  [{ alignToAxis: true, rotationDeg: 180 }, { rotationDeg: 21.801 }],
])('an element with %j is placed at %j', (element, expected) => {
  expect(one(element)).toMatchObject(near(expected));
});

test('a sprite stretches along the axis as its light nears the edge', () => {
  const element = { position: 1, edgeStretch: [1, 0] };
  expect(one(element, { position: [0, 0, -10] })).toMatchObject(near({ width: 144, height: 144 }));
  expect(one(element, { position: [0, 10, -10] })).toMatchObject(near({ width: 144, height: 288 }));
});

test("tint, intensity, the light's colour and the emitter multiply", () => {
  const flare = flareOf({ tint: [1, 0.5, 1], intensity: 2, lightColor: 0.5 });
  expect(spritesOf(flare, { color: [1, 1, 0] }, { intensity: 3, scale: 2 })).toMatchObject([
    { color: [6, 3, 3], width: expect.closeTo(288) },
  ]);
});

test('a series repeats evenly, along a curve, or at random from its seed', () => {
  const places = (series: object) =>
    spritesOf(flareOf({ resolution: 'full', series: { count: 3, spread: 2, ...series } })).map(
      ({ x }) => (820 - x) / 180,
    );
  expect(places({})).toEqual([0, 1, 2].map((n) => expect.closeTo(n)));
  expect(
    places({
      layout: 'curve',
      curve: [
        [0, 0],
        [0.5, 0.1],
        [1, 1],
      ],
    }),
  ).toEqual([0, 0.2, 2].map((n) => expect.closeTo(n)));
  expect(places({ layout: 'random', seed: 4, sizeVariation: 1 })).toEqual(places({ layout: 'random', seed: 4 }));
  expect(places({ layout: 'random', seed: 4 })).not.toEqual(places({ layout: 'random', seed: 5 }));
  const varied = spritesOf(
    flareOf({ tint: [1, 0, 0], series: { count: 4, sizeVariation: 0.3, hueVariation: 0.3, rotationVariationDeg: 90 } }),
  );
  for (const key of ['width', 'color', 'rotationDeg'] as const)
    expect(new Set(varied.map((sprite) => `${sprite[key]}`)).size).toBe(4);
});

test('scatter changes nothing else of a series, and a random copy takes the colour of its place', () => {
  const series = {
    count: 6,
    layout: 'random',
    sizeVariation: 0.5,
    gradient: [
      [0, 0, 0, 0],
      [1, 1, 1, 1],
    ],
  };
  const [row, scattered] = [0, 0.3].map((scatter) =>
    spritesOf(flareOf({ size: 0.05, series: { ...series, scatter } })),
  );
  expect(scattered.map(({ width, color }) => [width, color])).toEqual(row.map(({ width, color }) => [width, color]));
  for (const { x, color } of row) expect(color[0]).toBeCloseTo((820 - x) / 180, 4);
});

test("an element's curves multiply the flare's, and one that shrinks is soft only if it is so at its smallest", () => {
  const byScreen = {
    brightnessByScreen: [[0, 3]],
    scaleByScreen: [
      [0, 0],
      [0.5625, 4],
    ],
  };
  const [sprite] = spritesOf(flareOf({ size: 1, ...byScreen }, { curves: byScreen }));
  expect([sprite.color[0], sprite.width, sprite.soft]).toEqual([9, 4 * 720, false]);
  expect(
    one({
      size: 1,
      scaleByScreen: [
        [0, 1],
        [1, 2],
      ],
    }).soft,
  ).toBe(true);
  expect(one({ brightnessByScreen: [[0, 0]] }).color).toEqual([0, 0, 0]);
});

test.each([
  ['a sun', { type: 'directional', toLight: [0, 0, -1], angularDiameterDeg: 2 }, PERSPECTIVE, Math.tan(Math.PI / 180)],
  ['a lamp that is near', { position: [0, 0, -5], radius: 3 }, PERSPECTIVE, 0.75],
  ['a lamp off the axis', { position: [4, 2, -5], radius: 3 }, PERSPECTIVE, 0.75],
  ['a lamp with no perspective', { position: [0, 0, -50], radius: 3 }, mat4.ortho([], -16, 16, -9, 9, 0, 99), 1 / 3],
])("a flare's size follows the disc of %s, also under zoom and in a tile", (_, source, projection, disc) => {
  const rig = createRig();
  rig.light(source as ef.LightSourceOptions, {
    flare: flareOf({ size: 0.1 }, { referenceDisc: 0.1, offScreenMargin: 9 }),
  });
  const widthAt = (zoom: number, tile: number[] | null) => {
    ef.configureView(rig.view, { tile });
    ef.setCamera(rig.view, IDENTITY, mat4.multiply([], mat4.fromScaling([], [zoom, zoom, 1]), projection));
    return rig.frame().sprites[0].width / 720;
  };
  expect([widthAt(1, null), widthAt(2, null), widthAt(2, [0.25, 0.25, 0.5, 0.5])]).toEqual(
    [1, 2, 2].map((zoom) => expect.closeTo(disc * zoom, 4)),
  );
});

test('a flare that follows the disc grows at most a hundredfold, as with the eye inside its lamp', () => {
  const [{ width }] = spritesOf(flareOf({ size: 0.01 }, { referenceDisc: 1 }), { position: [0, 0, -1], radius: 2 });
  expect(width).toBeCloseTo(720);
});

test('sprites outside the picture and disabled ones are left out, and large soft ones are marked', () => {
  expect([one({ position: 9 }), one({ enabled: false })]).toEqual([undefined, undefined]);
  const soft = [
    { size: [2, 2] },
    { size: [0.1, 0.1] },
    { size: [2, 2], resolution: 'full' },
    { kind: 'starburst', size: [2, 2] },
  ];
  expect(soft.map((element) => one(element).soft)).toEqual([true, false, false, false]);
});

test("in an asymmetric frustum, ghosts line up through the lens's axis", () => {
  const rig = createRig();
  ef.setCamera(rig.view, IDENTITY, mat4.frustum([], -1, 3, -1, 1, 1, 100));
  rig.light({ toLight: [1, 0.5, -1] }, { flare: flareOf({ position: 1 }) });
  expect(rig.frame().sprites).toMatchObject([near({ x: 320, y: 360 })]);
});

test('the cheap bound of a sprite holds all that the placed sprite can reach', () => {
  const random = seededRandom(2);
  const some = (most: number) => (random() < 0.5 ? 0 : random() * most);
  for (let i = 0; i < 200; i++) {
    const rig = createRig();
    const element = {
      size: [0.01 + some(1), 0.01 + some(1)],
      position: some(2),
      angleOffsetDeg: some(90),
      movement: [1 + some(1), 1 - some(1)],
      offset: [some(0.2), some(0.2)],
      rotationDeg: some(90),
      alignToAxis: random() < 0.3,
      edgeStretch: [some(2), some(1)],
      scaleByScreen: [
        [0, 0.1 + some(3)],
        [1, 0.1 + some(3)],
      ],
    };
    rig.light({ position: [random() * 20 - 10, random() * 10, -20], radius: 2 }, { flare: flareOf(element) });
    rig.frame();
    const { frame } = rig.view as any;
    const list = frame.sprites.lists.find(({ count }: any) => count);
    const box = Float64Array.of(9, 9, -9, -9);
    includeSprite(box, frame, list, 0);
    const { centre, reach } = placeSprite(frame, list, 0);
    for (const axis of [0, 1]) {
      expect(box[axis]).toBeLessThan(centre[axis] - reach[axis] + 1e-6);
      expect(box[2 + axis]).toBeGreaterThan(centre[axis] + reach[axis] - 1e-6);
      expect((box[axis] + box[2 + axis]) / 2).toBeCloseTo(centre[axis], 5);
    }
  }
});
