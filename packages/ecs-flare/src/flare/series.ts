import { colorAt, pointsAt } from '../data/curve.js';
import { pack } from '../data/layout.js';
import { ELEMENT } from '../device/sprites.js';
import { randomAt, seededRandom } from './random.js';
import { type FullElement, softFromPixels } from './shape.js';

/** The fields of an `ELEMENT` that depend on the rest of its flare. */
interface SharedFields {
  shapeRow: number;
  curveRows: number[];
  standsIn: number;
}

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

/** A place beside the axis lies on an axis that is turned toward it. So it needs no field, and is steady at the centre. */
const placeOnAxis = (along: number, aside: number, axisDeg: number): { position: number; axisRotation: number[] } => ({
  position: aside ? Math.hypot(along, aside) : along,
  axisRotation: cosSin(axisDeg + (aside ? (Math.atan2(aside, along) * 180) / Math.PI : 0)),
});

/** One `ELEMENT` for each copy of an element. */
export function expandSeries(element: FullElement, shared: SharedFields): number[] {
  const series = element.series as Required<FullElement['series']>;
  const random = seededRandom(series.seed);
  const either = (): number => random() * 2 - 1;
  return Array.from({ length: series.count }, (_, copy) => {
    // Each copy draws the same count of numbers, so that tuning one variation leaves the others as they were.
    const t = copy / (series.count - 1 || 1);
    const place = { even: t, curve: series.curve.length ? pointsAt(series.curve, t) : t, random: random() };
    const scale = (1 + (series.endScale - 1) * t) * 4 ** (either() * series.sizeVariation);
    const along = element.position + series.spread * place[series.layout];
    // From another sequence, since saved flares rely on each number of the first.
    const aside = (randomAt(~series.seed, copy) * 2 - 1) * series.scatter;
    const color = colorAt(series.gradient, series.layout === 'random' ? place.random : t);
    return pack(ELEMENT, {
      ...placeOnAxis(along, aside, element.angleOffsetDeg + series.bendDeg * copy),
      movement: element.movement,
      offset: element.offset,
      size: element.size.map((size) => size * scale),
      rotation: cosSin(element.rotationDeg + either() * series.rotationVariationDeg),
      tint: rotateHue(
        element.tint.map((value, i) => value * color[i]),
        either() * series.hueVariation * 180,
      ),
      intensity: element.intensity * (1 - random() * series.intensityVariation),
      lightColor: element.lightColor,
      stretch: element.edgeStretch,
      cutoff: element.edgeCutoff,
      softFrom: softFromPixels(element),
      isAligned: +element.alignToAxis,
      unit: ['height', 'width', 'pixels'].indexOf(element.sizeUnit),
      list: ['alpha', 'add', 'screen'].indexOf(element.blend) * 2,
      dimming: element.dimWithDistance,
      ...shared,
    });
  }).flat();
}
