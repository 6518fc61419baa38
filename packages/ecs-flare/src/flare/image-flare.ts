// Compiles the one kind of flare that an adapter makes as the game runs. `createFlare` would add 6 KB to every such game.
import { numberIn, numbers } from '../checks/arguments.js';
import { pack } from '../data/layout.js';
import { CURVE_STEPS, ELEMENT, SHAPE_ROWS, UNMANAGED } from '../device/sprites.js';
import type { FlareDefinition, FlareElement } from '../format/definition.js';
import { type Flare, toFlare } from './flare.js';
import { plainCurves } from './plain-curves.js';
import { respond } from './responses.js';
import { imageShape } from './shape.js';

type Image = Required<Extract<FlareElement, { kind: 'image' }>>;

/** An image that is added to the picture unconverted, in its own colour, and is sized by the view's width. */
export interface PlainImage
  extends Pick<Image, 'kind' | 'image' | 'colorSpace' | 'useAlpha' | 'position' | 'size' | 'tint'> {
  colorManaged: false;
  blend: 'add';
  sizeUnit: 'width';
  lightColor: 0;
}

/** A flare of plain images that stays on its light's centre, and dims only in a straight line toward the picture's edge. */
export interface ImageFlareDefinition extends FlareDefinition {
  offScreenMargin: 0;
  edgeFade: 0;
  edgeFadePixels: number;
  followVisiblePart: 0;
  elements: PlainImage[];
}

/** What `createFlare` makes of such a definition. It throws for a number that no flare may have. */
export function createImageFlare({ edgeFadePixels, elements }: ImageFlareDefinition): Flare {
  numberIn(0, 1e5)(edgeFadePixels, 'flare.edgeFadePixels');
  numberIn(0, 64)(elements.length, 'the number of flare.elements');
  const keys = elements.map((element) => JSON.stringify(imageShape(element)));
  const distinct = [...new Set(keys)];
  const sprites = elements.flatMap(({ position, size, tint }, i) => {
    numberIn(-100, 100)(position, `flare.elements[${i}].position`);
    numbers(2, 0, 16384)(size, `flare.elements[${i}].size`);
    numbers(3, 0, 1e3)(tint, `flare.elements[${i}].tint`);
    return pack(ELEMENT, {
      position,
      axisRotation: [1, 0],
      movement: [1, 1],
      offset: [0, 0],
      size,
      rotation: [1, 0],
      tint,
      intensity: 1,
      lightColor: 0,
      stretch: [0, 0],
      cutoff: 0,
      softFrom: Infinity,
      isAligned: 0,
      unit: 1,
      list: 2,
      dimming: 0,
      shapeRow: CURVE_STEPS + distinct.indexOf(keys[i]) * SHAPE_ROWS,
      curveRows: [0, 0],
      standsIn: 0,
    });
  });
  const responses = {
    respond,
    factors: Array.from({ length: 8 }, () => new Float64Array()),
    edgeFadePixels,
    referenceLux: 0,
    luxExponent: 0.5,
    referenceDisc: 0,
    discExponent: 1,
  };
  return toFlare({
    name: '',
    visibilityCurves: plainCurves(),
    curvePoints: [],
    shapes: distinct.map((key) => JSON.parse(key)),
    elements: new Float64Array(sprites),
    traits: elements.length ? UNMANAGED : 0,
    responses: edgeFadePixels ? responses : null,
    shimmer: null,
    largestScale: 1,
    gain: 1,
    scale: 1,
    margin: 0,
    fadeWidth: 0,
    follow: 0,
  });
}
