import { CURVE_STEPS, type FlareData, type SpriteShape } from '../device/sprites.js';
import { elementSchemas, type FlareDefinition, flareSchema } from '../format/definition.js';
import { withDefaults } from '../format/field.js';
import { validateFlare } from '../format/validate.js';
import { pointsAt } from './curve.js';
import { seededRandom } from './random.js';
import { elementShape, type FullElement, shapeOf, softFromPixels } from './shape.js';

// Where each number of a compiled sprite is. Angles are stored as cosine and sine.
export const POSITION = 0;
export const TURN = 1;
export const MOVEMENT = 3;
export const OFFSET = 5;
export const SIZE = 7;
export const ROTATION = 9;
export const TINT = 11;
export const INTENSITY = 14;
export const LIGHT_COLOR = 15;
export const STRETCH = 16;
export const CUTOFF = 18;
export const SOFT_FROM = 19;
export const ALIGNED = 20;
export const UNIT = 21;
export const LIST = 22;
export const SHAPE = 23;
export const DIMMING = 24;
/** Numbers in a compiled sprite. */
export const STRIDE = 25;

type FullFlare = { [Key in keyof FlareDefinition]-?: Required<NonNullable<FlareDefinition[Key]>> };

/** A flare with its series expanded and its defaults filled in, as the systems read it. */
export interface CompiledFlare extends FlareData, Omit<FullFlare, 'curves'> {
  readonly sprites: Float64Array;
  readonly curves: Record<keyof FullFlare['curves'], Float64Array>;
  readonly hasCurves: boolean;
  /** The most that visibility, which only the GPU knows, can scale a sprite by. */
  readonly largestScale: number;
}

function cosSin(degrees: number): number[] {
  return [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
}

/** Turns a colour about the grey axis. */
function turnHue(rgb: readonly number[], degrees: number): number[] {
  const [cos, sin] = cosSin(degrees);
  const grey = (rgb[0] + rgb[1] + rgb[2]) / 3;
  return rgb.map((value, i) =>
    Math.max(0, value * cos + grey * (1 - cos) + ((rgb[(i + 2) % 3] - rgb[(i + 1) % 3]) * sin) / Math.sqrt(3)),
  );
}

function expandSeries(element: FullElement, shape: number): number[] {
  const series = element.series as Required<FullElement['series']>;
  const random = seededRandom(series.seed);
  const either = (): number => random() * 2 - 1;
  return Array.from({ length: series.count }, (_, copy) => {
    // Each copy draws the same count of numbers, so that tuning one variation leaves the others as they were.
    const t = copy / (series.count - 1 || 1);
    const place = { even: t, curve: series.curve.length ? pointsAt(series.curve, t) : t, random: random() };
    const scale = (1 + (series.endScale - 1) * t) * 4 ** (either() * series.sizeVariation);
    return [
      element.position + series.spread * place[series.layout],
      cosSin(element.angleOffsetDeg + series.bendDeg * copy),
      element.movement,
      element.offset,
      element.size.map((size) => size * scale),
      cosSin(element.rotationDeg + either() * series.rotationVariationDeg),
      turnHue(element.tint, either() * series.hueVariation * 180),
      element.intensity * (1 - random() * series.intensityVariation),
      element.lightColor,
      element.edgeStretch,
      element.edgeCutoff,
      softFromPixels(element),
      +element.alignToAxis,
      ['height', 'width', 'pixels'].indexOf(element.sizeUnit),
      // The full-resolution list of its blend; the soft one stands just before.
      ['alpha', 'add', 'screen'].indexOf(element.blend) * 2,
      shape,
      element.dimWithDistance,
    ];
  }).flat(2);
}

const compiled = /* @__PURE__ */ new WeakMap<FlareDefinition, CompiledFlare>();

/** Validates and compiles a flare, once for each object. The shape of any dirt is the last. */
export function compileFlare(definition: FlareDefinition): CompiledFlare {
  const known = compiled.get(definition);
  if (known) return known;
  const full = withDefaults(flareSchema, validateFlare(definition)) as FullFlare;
  const { curves, dirt } = full;
  const shapes: SpriteShape[] = [];
  const sprites = definition.elements.flatMap((given) => {
    const element = withDefaults(elementSchemas[given.kind], given) as FullElement;
    return element.enabled ? expandSeries(element, shapes.push(elementShape(element, full.aperture)) - 1) : [];
  });
  if (dirt.intensity) {
    const image = { image: dirt.image, colorSpace: 'srgb', useAlpha: true, colorManaged: true };
    shapes.push(dirt.image ? shapeOf('image', image, 0, 0) : shapeOf('dirt', { seed: dirt.seed }, 1024, 512));
  }
  const result: CompiledFlare = {
    ...full,
    shapes,
    masked: dirt.intensity > 0 || definition.elements.some((element) => element.edgeCutoff),
    sprites: new Float64Array(sprites),
    curves: Object.fromEntries(
      Object.entries(curves).map(([name, points]) => [name, new Float64Array(points.flat())]),
    ) as CompiledFlare['curves'],
    hasCurves: Object.values(curves).some((points) => points.length),
    largestScale: Math.max(1, ...curves.scaleByVisibility.map((point) => point[1])),
    visibilityCurves: new Float32Array(CURVE_STEPS * 4).map((_, i) => {
      const visible = ((i >> 2) + (i & 1)) / CURVE_STEPS;
      if (i & 2) return pointsAt(curves.scaleByVisibility, visible);
      return curves.brightnessByVisibility.length ? pointsAt(curves.brightnessByVisibility, visible) : visible;
    }),
  };
  compiled.set(definition, result);
  return result;
}
