import type { FlareDefinition, LensElement } from '../format/definition.js';
import { surfaceSchema } from '../format/definition.js';
import { withDefaults } from '../format/field.js';
import type { Optics } from '../lens/lens-plan.js';

type FullLens = Required<LensElement>;

/** A flare's `lens` element as the tracer reads it. It is plain data, so a game without the tracer ships none of that. */
export interface LensData
  extends Pick<
    FullLens,
    'tint' | 'intensity' | 'lightColor' | 'dispersion' | 'softness' | 'ripples' | 'blend' | 'resolution'
  > {
  readonly optics: Optics;
  /** For `curveAt`. */
  readonly brightnessByScreen: readonly number[];
  readonly aperture: Required<Required<FlareDefinition>['aperture']>;
}

/** Copies what the tracer needs of an element. */
export function lensDataOf(element: FullLens, aperture: LensData['aperture']): LensData {
  const { fNumber, sensorMm, keep, grid, intensity, lightColor, dispersion, softness, ripples, blend, resolution } =
    element;
  const surfaces = element.surfaces.map((surface) => withDefaults(surfaceSchema, surface));
  const ghosts = element.ghosts.map(([front, back, gain]) => [front, back, gain] as const);
  return {
    optics: { surfaces, fNumber, sensorMm, coatingsNm: [...element.coatingsNm], keep, ghosts, grid },
    tint: [...element.tint],
    brightnessByScreen: element.brightnessByScreen.flat(),
    aperture,
    intensity,
    lightColor,
    dispersion,
    softness,
    ripples,
    blend,
    resolution,
  };
}
