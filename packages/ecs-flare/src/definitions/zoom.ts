import type { FlareDefinition } from '../format/definition.js';
import { zoomSurfaces } from './prescriptions.js';
import { sunCurves } from './sun-curves.js';

/** What the preset `zoom` is made from. */
export const zoom: FlareDefinition = {
  version: 1,
  name: 'zoom',
  aperture: { blades: 7, roundness: 0.08, rotationDeg: 12 },
  offScreenMargin: 0.25,
  edgeFade: 0.35,
  curves: sunCurves,
  elements: [
    { name: 'veil', kind: 'glow', size: [2.6, 2.6], core: 0.06, falloff: 1.5, intensity: 0.2, tint: [1, 0.76, 0.52] },
    { name: 'core', kind: 'glow', size: [0.5, 0.5], core: 0.06, falloff: 2.6, intensity: 4, tint: [1, 0.92, 0.78] },
    { name: 'spikes', kind: 'starburst', size: [1, 1], reach: 2, grain: 0.45, intensity: 1.2, tint: [1, 0.93, 0.82] },
    {
      kind: 'lens',
      name: 'ghosts',
      fNumber: 14,
      grid: 7,
      softness: 0.12,
      ripples: 0.8,
      dispersion: 1,
      position: 0.3,
      size: [0.08, 0.08],
      series: { count: 6, layout: 'random', spread: 1.6, seed: 4, sizeVariation: 0.5, intensityVariation: 0.7 },
      coatingsNm: [
        440, 2130, 700, 420, 2150, 430, 720, 450, 2130, 440, 680, 2160, 420, 700, 440, 2130, 470, 700, 420, 2150,
      ],
      keep: 0,
      intensity: 0.24,
      standIn: 0.13,
      ghosts: [
        [0, 2, 2.6],
        [2, 9, 3.1],
        [2, 12, 2.3],
        [2, 18, 0.74],
        [4, 11, 0.079],
        [4, 18, 0.8],
        [4, 19, 0.59],
        [5, 18, 9],
        [7, 13, 3.3],
        [7, 18, 2.8],
        [8, 13, 1.8],
        [8, 20, 8.7],
        [8, 21, 0.13],
        [9, 10, 0.12],
        [9, 12, 0.86],
        [11, 13, 0.11],
        [14, 25, 4.3],
        [25, 29, 1],
        [31, 33, 0.77],
      ],
      surfaces: zoomSurfaces,
    },
  ],
};
