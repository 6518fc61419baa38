import type { FlareDefinition } from '../format/definition.js';
import { retrofocusSurfaces } from './prescriptions.js';
import { sunCurves } from './sun-curves.js';

/** What the preset `wide` is made from. */
export const wide: FlareDefinition = {
  version: 1,
  name: 'wide',
  aperture: { blades: 6, roundness: 0.12, rotationDeg: 14 },
  offScreenMargin: 0.25,
  edgeFade: 0.35,
  curves: sunCurves,
  elements: [
    { name: 'veil', kind: 'glow', size: [2.2, 2.2], core: 0.06, falloff: 1.6, intensity: 0.2, tint: [1, 0.84, 0.68] },
    { name: 'core', kind: 'glow', size: [0.42, 0.42], core: 0.06, falloff: 2.7, intensity: 4, tint: [1, 0.95, 0.86] },
    {
      name: 'spikes',
      kind: 'starburst',
      size: [1.1, 1.1],
      reach: 1.5,
      grain: 0.35,
      intensity: 1.2,
      tint: [1, 0.96, 0.9],
    },
    {
      kind: 'lens',
      name: 'ghosts',
      fNumber: 7.1,
      grid: 10,
      softness: 0.25,
      ripples: 0.7,
      dispersion: 1.5,
      position: 0.5,
      size: [0.12, 0.12],
      series: { count: 5, layout: 'random', spread: 1.3, seed: 2, sizeVariation: 0.6, intensityVariation: 0.7 },
      coatingsNm: [470, 2180, 640, 520, 2130, 600, 450, 560, 2120, 500, 660, 480],
      keep: 0,
      intensity: 1.4,
      standIn: 0.021,
      ghosts: [
        [0, 3, 3.9],
        [0, 4, 1],
        [1, 2, 0.041],
        [1, 9, 0.69],
        [2, 3, 2.4],
        [2, 5, 2.8],
        [3, 4, 2.6],
        [4, 11, 0.39],
        [4, 12, 0.35],
        [5, 7, 0.42],
        [6, 10, 0.98],
        [6, 12, 1.5],
        [7, 11, 2.4],
      ],
      surfaces: retrofocusSurfaces,
    },
  ],
};
