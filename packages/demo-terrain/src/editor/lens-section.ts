import { type Bounces, fitEntrance, type PlacedSurface, type Tracer } from 'ecs-flare/internal';
import { svg } from './svg.js';

const RAYS = 7;

/** Points along a surface from one rim to the other, as z and x. */
const profileOf = ({ z, curvature: c }: PlacedSurface, radius: number): number[][] =>
  Array.from({ length: 17 }, (_, i) => {
    const x = (i / 8 - 1) * radius;
    return [z + (c * x * x) / (1 + Math.sqrt(Math.max(1 - c * c * x * x, 0))), x];
  });

const line = (kind: string, points: number[][]): SVGElement =>
  svg('polyline', { class: kind, points: points.join(' ') });

function drawRays(tracer: Tracer, ghost: Bounces, slope: number, start: number): SVGElement[] {
  tracer.rimLimit = 1;
  tracer.aim(slope);
  const { centre, halfWidth } = fitEntrance(tracer, ghost, 32);
  const rays: SVGElement[] = [];
  for (let i = 0.5; halfWidth && i < RAYS; i++) {
    const x = centre + ((2 * i) / RAYS - 1) * halfWidth;
    const path: NonNullable<Tracer['path']> = [[start, x + start * slope, -1]];
    tracer.path = path;
    if (!tracer.trace(ghost, x, 0))
      rays.push(
        line(
          'ray',
          path.map((point) => point.slice(0, 2)),
        ),
      );
  }
  tracer.path = null;
  return rays;
}

/**
 * Draws a lens from the side, with one ghost's rays from a light at some slope. `rims` are its surfaces' semi-diameters.
 * Returns whether any ray lands in the frame.
 */
export function drawSection(
  picture: SVGSVGElement,
  tracer: Tracer,
  rims: number[],
  ghost: Bounces,
  slope: number,
): boolean {
  const { surfaces, stop, sensorZ, sensorLimit } = tracer;
  const profiles = surfaces.map((surface, i) => profileOf(surface, rims[i]));
  const half = Math.max(...rims, sensorLimit) * 1.1;
  const start = Math.min(...profiles[0].map(([z]) => z)) - sensorZ * 0.08;
  const glass = surfaces.flatMap(({ behind }, i) =>
    behind > 1 && profiles[i + 1]
      ? [svg('polygon', { points: [...profiles[i], ...[...profiles[i + 1]].reverse()].join(' ') })]
      : [],
  );
  const { z, radius } = surfaces[stop];
  const rays = drawRays(tracer, ghost, slope, start);
  picture.setAttribute('viewBox', [start, -half, sensorZ * 1.02 - start, 2 * half].join(' '));
  picture.replaceChildren(
    ...glass,
    ...[-1, 1].map((side) =>
      line('iris', [
        [z, side * radius],
        [z, side * Math.max(rims[stop] * 1.25, radius)],
      ]),
    ),
    line('iris', [
      [sensorZ, -sensorLimit],
      [sensorZ, sensorLimit],
    ]),
    ...rays,
    ...[ghost.front, ghost.back].map((index) => line('mirror', profiles[index])),
  );
  return rays.length > 0;
}
