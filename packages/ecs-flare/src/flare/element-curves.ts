// An element's curves over the light's place are read on the GPU, since only that knows where a highlight is.
import { pack } from '../data/layout.js';
import { CURVE_POINT, CURVE_STEPS } from '../device/sprites.js';
import type { FullElement } from './shape.js';

type Curve = FullElement['scaleByScreen'];

const peakOf = (curve: Curve): number => Math.max(0, ...curve.map(([, factor]) => factor)) || 1;

const dividedBy = (curve: Curve, peak: number): Curve => curve.map(([place, factor]) => [place, factor / peak]);

/** The same element with its curves' peaks moved into its size and its intensity, for all that bakes or bounds it. */
export function atPeaks(element: FullElement): FullElement {
  const [brightest, largest] = [element.brightnessByScreen, element.scaleByScreen].map(peakOf);
  return {
    ...element,
    size: [element.size[0] * largest, element.size[1] * largest],
    intensity: element.intensity * brightest,
    scaleByScreen: dividedBy(element.scaleByScreen, largest),
    brightnessByScreen: dividedBy(element.brightnessByScreen, brightest),
  };
}

/** Appends an element's `CURVE_POINT`s to those of its flare, and returns its `curveRows`. */
export const addCurves = (curvePoints: number[], { brightnessByScreen, scaleByScreen }: FullElement): number[] =>
  [brightnessByScreen, scaleByScreen].map((curve) => {
    const row = CURVE_STEPS + curvePoints.length / CURVE_POINT.stride;
    for (const [place, factor] of curve) curvePoints.push(...pack(CURVE_POINT, { place, factor, count: curve.length }));
    return curve.length ? row : 0;
  });
