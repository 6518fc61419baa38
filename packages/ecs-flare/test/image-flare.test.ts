import { expect, test } from 'vitest';
import { createFlare } from '../src/flare/create-flare.js';
import { createImageFlare, type ImageFlareDefinition, type PlainImage } from '../src/flare/image-flare.js';

const FIXED = { kind: 'image', colorManaged: false, blend: 'add', sizeUnit: 'width', lightColor: 0 } as const;
const image = (name: string, position: number, useAlpha = false): PlainImage => ({
  ...FIXED,
  image: name,
  colorSpace: useAlpha ? 'srgb' : 'linear',
  useAlpha,
  position,
  size: [0.25, 0.25],
  tint: [1, 0.5, 0.25],
});
const define = (edgeFadePixels: number, elements: PlainImage[]): ImageFlareDefinition => ({
  version: 1,
  offScreenMargin: 0,
  edgeFade: 0,
  edgeFadePixels,
  followVisiblePart: 0,
  elements,
});

/** Its numbers to nine places, with -0 as 0. */
const rounded = (flare: object) =>
  JSON.parse(JSON.stringify(flare, (_, value) => (typeof value === 'number' ? String(+value.toFixed(9) + 0) : value)));

test.each([define(300, [image('a', 0), image('b', -1.5), image('a', 2), image('a', 1, true)]), define(0, [])])(
  'a flare of plain images is what createFlare makes of it: %#',
  (definition) => {
    expect(rounded(createImageFlare(definition))).toEqual(rounded(createFlare(definition)));
  },
);

test('a wrong number is named', () => {
  expect(() => createImageFlare(define(0, [image('a', Number.NaN)]))).toThrow('flare.elements[0].position');
});
