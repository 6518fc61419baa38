import type { FlareDefinition } from '../format/definition.js';

/** What the preset `streetlamp` is made from. */
export const streetlamp: FlareDefinition = {
  version: 1,
  name: 'streetlamp',
  aperture: { blades: 7, roundness: 0.04, rotationDeg: 14 },
  curves: {
    scaleByDisc: [
      [0.0006, 0.09],
      [0.0027, 0.22],
      [0.008, 0.5],
      [0.027, 1],
      [0.09, 1.2],
    ],
    brightnessByDisc: [
      [0.0006, 0.35],
      [0.0027, 0.9],
      [0.0054, 1],
    ],
  },
  elements: [
    {
      name: 'mist',
      kind: 'glow',
      size: [0.7, 0.7],
      core: 0.03,
      falloff: 2.1,
      intensity: 2.2,
      gradient: [
        [0, 1, 0.92, 0.75],
        [0.2, 1, 0.66, 0.34],
        [0.7, 1, 0.52, 0.24],
      ],
    },
    {
      name: 'star',
      kind: 'starburst',
      size: [0.5, 0.5],
      reach: 1.8,
      grain: 0.12,
      intensity: 1.2,
      tint: [1, 0.8, 0.52],
    },
    {
      name: 'corona',
      kind: 'ring',
      size: [0.24, 0.24],
      thickness: 0.3,
      grain: 0.6,
      fringe: 0.25,
      intensity: 0.012,
      tint: [1, 0.8, 0.6],
    },
  ],
};
