import type { LensSurface } from '../format/definition.js';

/** The surfaces of a lens from the front, with each default filled in. */
export type Prescription = readonly Required<LensSurface>[];

/** Fraunhofer's lines, in nanometres. An index is stated at d, and an Abbe number compares F with C. */
const LINE = { d: 587.56, F: 486.13, C: 656.27 };

/** The wavelength at which the iris and the grids are fitted, in nanometres. */
export const GREEN_NM = 550;

/** A and B of Cauchy's law, index = A + B / nanometres², for what follows a surface. */
export function cauchyOf({ ior, abbe }: Pick<Required<LensSurface>, 'ior' | 'abbe'>): [number, number] {
  const b = abbe && (ior - 1) / abbe / (LINE.F ** -2 - LINE.C ** -2);
  return [ior - b / LINE.d ** 2, b];
}

/** The index of what follows a surface, at a wavelength. Before the first there is air. */
export function indexAt(surface: Prescription[number] | undefined, nanometres: number): number {
  const [a, b] = surface ? cauchyOf(surface) : [1, 0];
  return a + b / nanometres ** 2;
}

/** 1 over a surface's radius, and 0 for a flat one. */
export const curvatureOf = ({ radiusMm }: Prescription[number]): number => radiusMm && 1 / radiusMm;

/** Follows a ray near the axis. Returns its height at each surface, and its slope behind the last. */
export function nearAxis(
  surfaces: Prescription,
  height: number,
  slope: number,
  nanometres = LINE.d,
): { heights: number[]; slope: number } {
  let [y, u] = [height, slope];
  const heights = surfaces.map((surface, i) => {
    const [before, after] = [indexAt(surfaces[i - 1], nanometres), indexAt(surface, nanometres)];
    const here = y;
    u = (before * u - y * curvatureOf(surface) * (after - before)) / after;
    y += u * surface.thicknessMm;
    return here;
  });
  return { heights, slope: u };
}

/** The focal length, and the distance from the last surface to the focus, in millimetres. */
export function focusOf(surfaces: Prescription): { focalLengthMm: number; backFocusMm: number } {
  const { heights, slope } = nearAxis(surfaces, 1, 0);
  return {
    focalLengthMm: -1 / (slope * indexAt(surfaces.at(-1), LINE.d)),
    backFocusMm: -heights[heights.length - 1] / slope,
  };
}

/** `nearAxis` for the chief ray: that of a slope which passes through the iris's centre. */
export function chiefRayOf(surfaces: Prescription, slope: number): ReturnType<typeof nearAxis> {
  const stop = surfaces.findIndex((surface) => surface.stop);
  const entry = -nearAxis(surfaces, 0, slope).heights[stop] / nearAxis(surfaces, 1, 0).heights[stop];
  return nearAxis(surfaces, entry, slope);
}

/**
 * How far from the axis a far light is drawn, in millimetres for each unit of its slope. That is the focal length, but
 * at a close setting the sensor lies well behind the focus, and it is where the chief ray lands.
 */
export function imageScaleOf(surfaces: Prescription): number {
  const { focalLengthMm, backFocusMm } = focusOf(surfaces);
  if (backFocusMm >= 0) return focalLengthMm;
  const { heights, slope } = chiefRayOf(surfaces, 1);
  const landing = heights[surfaces.length - 1] + slope * surfaces[surfaces.length - 1].thicknessMm;
  return landing > 0 && landing < 1e5 ? landing : focalLengthMm;
}

/** The iris's radius at an f-number, in millimetres. */
export function irisRadiusOf(surfaces: Prescription, fNumber: number): number {
  const { heights } = nearAxis(surfaces, focusOf(surfaces).focalLengthMm / (2 * fNumber), 0);
  return Math.abs(heights[surfaces.findIndex(({ stop }) => stop)]);
}

/** The f-number at which the first rim starts to cut the beam from a light on the axis. */
export function widestFNumberOf(surfaces: Prescription): number {
  const { heights } = nearAxis(surfaces, focusOf(surfaces).focalLengthMm / 2, 0);
  return Math.max(...surfaces.map(({ semiDiameterMm }, i) => Math.abs(heights[i]) / semiDiameterMm));
}

/** The indices of each two surfaces that light can bounce between: first the front one, then the back one. */
export function pairsOf(surfaces: Prescription): [front: number, back: number][] {
  const reflecting = surfaces.flatMap((surface, i) =>
    indexAt(surface, GREEN_NM) === indexAt(surfaces[i - 1], GREEN_NM) ? [] : [i],
  );
  return reflecting.flatMap((front, i) => reflecting.slice(i + 1).map((back): [number, number] => [front, back]));
}
