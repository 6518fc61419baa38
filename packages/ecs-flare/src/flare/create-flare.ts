import { pointsAt } from '../data/curve.js';
import { pack } from '../data/layout.js';
import {
  CURVE_POINT,
  CURVE_STEP,
  CURVE_STEPS,
  type FlareData,
  HAS_CURVES,
  MANAGED,
  MASKED,
  SHAPE_ROWS,
  type SpriteShape,
  UNMANAGED,
} from '../device/sprites.js';
import {
  elementSchemas,
  type FlareDefinition,
  type FlareElement,
  type FlareInput,
  flareSchema,
  type LensElement,
} from '../format/definition.js';
import { withDefaults } from '../format/field.js';
import { validateFlare } from '../format/validate.js';
import { addCurves, atPeaks } from './element-curves.js';
import { type Flare, toFlare } from './flare.js';
import { lensDataOf } from './lens-data.js';
import { type Responses, respond } from './responses.js';
import { expandSeries } from './series.js';
import { dirtShape, elementShape, type FullElement } from './shape.js';
import { shimmerFactor } from './shimmer.js';

type FullFlare = { [Key in keyof FlareDefinition]-?: Required<NonNullable<FlareDefinition[Key]>> };

const fill = (element: FlareElement): FullElement => withDefaults(elementSchemas[element.kind], element) as FullElement;

/** The polygons that take the place of a lens's ghosts. */
const standInFor = (lens: Required<LensElement>): FullElement =>
  fill({ ...lens, kind: 'polygon', intensity: lens.intensity * lens.standIn, softness: 0.2, rim: 0.45, grain: 0.6 });

/** Dirt is one sprite around the light, whose image stays fixed to the screen. */
const dirtElement = ({ radius, intensity }: FullFlare['dirt']): FullElement => ({
  ...fill({ kind: 'glow', size: [radius * 2, radius * 2], intensity, resolution: 'full' }),
  edgeCutoff: -1,
});

/** An element that is drawn as sprites. */
interface Drawn {
  element: FullElement;
  shape: SpriteShape;
  standsIn: boolean;
}

/** What is drawn as sprites: the enabled elements, with a lens's stand-ins in its place, and then the dirt. */
function listDrawn(elements: FullElement[], { aperture, dirt }: FullFlare): Drawn[] {
  const drawn = elements
    .filter((given) => given.kind !== 'lens' || given.standIn)
    .map((given) => {
      const element = atPeaks(given.kind === 'lens' ? standInFor(given) : given);
      return { element, shape: elementShape(element, aperture), standsIn: given.kind === 'lens' };
    });
  if (dirt.intensity) drawn.push({ element: dirtElement(dirt), shape: dirtShape(dirt), standsIn: false });
  return drawn;
}

/** A flare's rows of the table, but for its curves over visibility. Equal shapes are listed once. */
function tabulateSprites(drawn: Drawn[]): Pick<FlareData, 'curvePoints' | 'shapes' | 'elements' | 'traits'> {
  const curvePoints: number[] = [];
  const curveRows = drawn.map(({ element }) => addCurves(curvePoints, element));
  const keys = drawn.map(({ shape }) => JSON.stringify(shape));
  const distinct = [...new Set(keys)];
  const shapes = distinct.map((key) => drawn[keys.indexOf(key)].shape);
  const firstShapeRow = CURVE_STEPS + curvePoints.length / CURVE_POINT.stride;
  let traits = curvePoints.length ? HAS_CURVES : 0;
  const sprites = drawn.flatMap(({ element, shape, standsIn }, i) => {
    const shapeRow = firstShapeRow + distinct.indexOf(keys[i]) * SHAPE_ROWS;
    traits |= (shape.fields.raw ? UNMANAGED : MANAGED) | (element.edgeCutoff ? MASKED : 0);
    return expandSeries(element, { shapeRow, curveRows: curveRows[i], standsIn: +standsIn });
  });
  return { curvePoints, shapes, elements: new Float64Array(sprites), traits };
}

function responsesOf({
  curves,
  edgeFadePixels,
  referenceLux,
  luxExponent,
  referenceDisc,
  discExponent,
}: FullFlare): Responses | null {
  const factors = (['Distance', 'Angle', 'Screen', 'Disc'] as const)
    .flatMap((input) => [curves[`brightnessBy${input}`], curves[`scaleBy${input}`]])
    .map((points) => new Float64Array(points.flat()));
  const isUsed = edgeFadePixels || referenceLux || referenceDisc || factors.some(({ length }) => length);
  return isUsed ? { respond, factors, edgeFadePixels, referenceLux, luxExponent, referenceDisc, discExponent } : null;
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
  const { curves, shimmer } = full;
  const elements = full.elements.map(fill).filter(({ enabled }) => enabled);
  const lens = elements.find((element) => element.kind === 'lens');
  return toFlare({
    name: full.name,
    visibilityCurves: sampleVisibility(curves),
    ...tabulateSprites(listDrawn(elements, full)),
    ...(lens && { lens: lensDataOf(lens, full.aperture) }),
    responses: responsesOf(full),
    shimmer: shimmer.intensityVariation || shimmer.sizeVariation ? { ...shimmer, factor: shimmerFactor } : null,
    largestScale: Math.max(1, ...curves.scaleByVisibility.map((point) => point[1])),
    gain: full.intensity,
    scale: full.scale,
    margin: full.offScreenMargin,
    fadeWidth: full.edgeFade,
    follow: full.followVisiblePart,
  });
}
