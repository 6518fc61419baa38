import { pack } from '../data/layout.js';
import {
  CURVE_STEP,
  CURVE_STEPS,
  ELEMENT,
  MANAGED,
  MASKED,
  SHAPE_ROWS,
  type SpriteShape,
  UNMANAGED,
} from '../device/sprites.js';
import {
  type AnyFlareDefinition,
  type AnyFlareElement,
  elementSchemas,
  type FlareInput,
  flareSchema,
  type LensElement,
} from '../format/definition.js';
import { withDefaults } from '../format/field.js';
import { validateFlare } from '../format/validate.js';
import { pointsAt } from './curve.js';
import { type Flare, toFlare } from './flare.js';
import { lensDataOf } from './lens-data.js';
import { seededRandom } from './random.js';
import { type Responses, respond } from './responses.js';
import { dirtShape, elementShape, type FullElement, softFromPixels } from './shape.js';

type FullFlare = { [Key in keyof AnyFlareDefinition]-?: Required<NonNullable<AnyFlareDefinition[Key]>> };

function cosSin(degrees: number): number[] {
  return [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
}

/** Rotates a colour about the grey axis. */
function rotateHue(rgb: readonly number[], degrees: number): number[] {
  const [cos, sin] = cosSin(degrees);
  const grey = (rgb[0] + rgb[1] + rgb[2]) / 3;
  return rgb.map((value, i) =>
    Math.max(0, value * cos + grey * (1 - cos) + ((rgb[(i + 2) % 3] - rgb[(i + 1) % 3]) * sin) / Math.sqrt(3)),
  );
}

function expandSeries(element: FullElement, shape: number, standsIn = false): number[] {
  const series = element.series as Required<FullElement['series']>;
  const random = seededRandom(series.seed);
  const either = (): number => random() * 2 - 1;
  return Array.from({ length: series.count }, (_, copy) => {
    // Each copy draws the same count of numbers, so that tuning one variation leaves the others as they were.
    const t = copy / (series.count - 1 || 1);
    const place = { even: t, curve: series.curve.length ? pointsAt(series.curve, t) : t, random: random() };
    const scale = (1 + (series.endScale - 1) * t) * 4 ** (either() * series.sizeVariation);
    return pack(ELEMENT, {
      position: element.position + series.spread * place[series.layout],
      axisRotation: cosSin(element.angleOffsetDeg + series.bendDeg * copy),
      movement: element.movement,
      offset: element.offset,
      size: element.size.map((size) => size * scale),
      rotation: cosSin(element.rotationDeg + either() * series.rotationVariationDeg),
      tint: rotateHue(element.tint, either() * series.hueVariation * 180),
      intensity: element.intensity * (1 - random() * series.intensityVariation),
      lightColor: element.lightColor,
      stretch: element.edgeStretch,
      cutoff: element.edgeCutoff,
      softFrom: softFromPixels(element),
      isAligned: +element.alignToAxis,
      unit: ['height', 'width', 'pixels'].indexOf(element.sizeUnit),
      list: ['alpha', 'add', 'screen'].indexOf(element.blend) * 2,
      shapeRow: CURVE_STEPS + shape * SHAPE_ROWS,
      dimming: element.dimWithDistance,
      standsIn: +standsIn,
    });
  }).flat();
}

const fill = (element: AnyFlareElement): FullElement =>
  withDefaults(elementSchemas[element.kind], element) as FullElement;

/** The polygons that take the place of a lens's ghosts. */
const standInFor = (lens: Required<LensElement>): FullElement =>
  fill({ ...lens, kind: 'polygon', intensity: lens.intensity * lens.standIn, softness: 0.2, rim: 0.45, grain: 0.6 });

/** Dirt is one sprite around the light, whose image stays fixed to the screen. */
function dirtSprite({ radius, intensity }: FullFlare['dirt'], shape: number): number[] {
  const sprite = expandSeries(
    fill({ kind: 'glow', size: [radius * 2, radius * 2], intensity, resolution: 'full' }),
    shape,
  );
  sprite[ELEMENT.cutoff] = -1;
  return sprite;
}

function responsesOf({ curves, edgeFadePixels, referenceLux, luxExponent }: FullFlare): Responses | null {
  const factors = (['Distance', 'Angle', 'Screen'] as const)
    .flatMap((input) => [curves[`brightnessBy${input}`], curves[`scaleBy${input}`]])
    .map((points) => new Float64Array(points.flat()));
  const isUsed = edgeFadePixels || referenceLux || factors.some(({ length }) => length);
  return isUsed ? { respond, factors, fadePixels: edgeFadePixels, unitLux: referenceLux, luxPower: luxExponent } : null;
}

function sampleVisibility({ brightnessByVisibility, scaleByVisibility }: FullFlare['curves']): number[] {
  return Array.from({ length: CURVE_STEPS }, (_, step) => {
    const ends = [step / CURVE_STEPS, (step + 1) / CURVE_STEPS];
    return pack(CURVE_STEP, {
      brightness: brightnessByVisibility.length ? ends.map((end) => pointsAt(brightnessByVisibility, end)) : ends,
      scale: ends.map((end) => pointsAt(scaleByVisibility, end)),
    });
  }).flat();
}

/**
 * Makes a flare from its definition, or throws as `validateFlare` does. The definition is copied, so a later change to it
 * takes a new call.
 */
export function createFlare(definition: FlareInput): Flare {
  const full = withDefaults(flareSchema, validateFlare(definition)) as FullFlare;
  const { curves, dirt } = full;
  const elements = full.elements.map(fill).filter(({ enabled }) => enabled);
  const shapes: SpriteShape[] = [];
  const indices = new Map<string, number>();
  const indexOf = (shape: SpriteShape): number => {
    const key = JSON.stringify(shape);
    if (!indices.has(key)) indices.set(key, shapes.push(shape) - 1);
    return indices.get(key) as number;
  };
  const lens = elements.find((element) => element.kind === 'lens');
  const sprites = elements.flatMap((element) => {
    const drawn = element === lens ? lens.standIn && standInFor(lens) : element;
    return drawn ? expandSeries(drawn, indexOf(elementShape(drawn, full.aperture)), element === lens) : [];
  });
  if (dirt.intensity) sprites.push(...dirtSprite(dirt, indexOf(dirtShape(dirt))));
  const isMasked = dirt.intensity || elements.some(({ edgeCutoff }) => edgeCutoff);
  return toFlare({
    name: full.name,
    shapes,
    traits: shapes.reduce((traits, { fields }) => traits | (fields.raw ? UNMANAGED : MANAGED), isMasked ? MASKED : 0),
    visibilityCurves: sampleVisibility(curves),
    elements: new Float64Array(sprites),
    ...(lens && { lens: lensDataOf(lens, full.aperture) }),
    responses: responsesOf(full),
    largestScale: Math.max(1, ...curves.scaleByVisibility.map((point) => point[1])),
    gain: full.intensity,
    scale: full.scale,
    margin: full.offScreenMargin,
    fadeWidth: full.edgeFade,
    follow: full.followVisiblePart,
  });
}
