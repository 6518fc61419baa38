import type { FlareDefinition } from '../format/definition.js';
import { doubleGaussSurfaces } from './prescriptions.js';
import { sunCurves } from './sun-curves.js';

/** What the preset `prime` is made from. */
export const prime: FlareDefinition = {
  version: 1,
  name: 'prime',
  aperture: { blades: 8, roundness: 0.35, rotationDeg: 20 },
  offScreenMargin: 0.25,
  edgeFade: 0.35,
  curves: sunCurves,
  elements: [
    { name: 'veil', kind: 'glow', size: [3, 3], core: 0.08, falloff: 1.4, intensity: 0.2, tint: [1, 0.68, 0.42] },
    { name: 'core', kind: 'glow', size: [0.7, 0.7], core: 0.055, falloff: 2.4, intensity: 4, tint: [1, 0.88, 0.7] },
    {
      name: 'spikes',
      kind: 'starburst',
      size: [0.8, 0.8],
      reach: 1.2,
      grain: 0.7,
      haze: 0.2,
      intensity: 0.9,
      tint: [1, 0.9, 0.76],
    },
    {
      kind: 'lens',
      name: 'ghosts',
      fNumber: 2.8,
      grid: 16,
      dispersion: 0.45,
      softness: 0.25,
      ripples: 0.6,
      position: 1.2,
      size: [0.3, 0.3],
      series: { count: 3, spread: 0.7, endScale: 1.6, intensityVariation: 0.6 },
      coatingsNm: [470, 2150, 460, 600, 560, 640, 440, 2200, 680, 500],
      keep: 0,
      intensity: 0.81,
      standIn: 0.037,
      ghosts: [
        [2, 4, 0.04],
        [2, 6, 0.99],
        [2, 8, 0.76],
        [2, 12, 0.94],
        [4, 6, 1.2],
        [4, 12, 1.8],
        [8, 12, 1.1],
        [9, 11, 0.22],
      ],
      surfaces: doubleGaussSurfaces,
    },
  ],
};
