import type { FlareDefinition } from '../format/definition.js';

/** A sliver of the sun still dazzles. */
export const sunCurves: FlareDefinition['curves'] = {
  brightnessByVisibility: [
    [0, 0],
    [0.1, 0.22],
    [1, 1],
  ],
  scaleByVisibility: [
    [0, 0.7],
    [0.5, 0.95],
    [1, 1],
  ],
};
