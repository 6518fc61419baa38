import type { FlareDefinition } from '../format/definition.js';

/** What the preset `headlamp` is made from. */
export const headlamp: FlareDefinition = {
  version: 1,
  name: 'headlamp',
  aperture: { blades: 8, roundness: 0.45, rotationDeg: 22.5 },
  curves: {
    scaleByDisc: [
      [0.0004, 0.12],
      [0.0018, 0.25],
      [0.0054, 0.5],
      [0.018, 1],
      [0.06, 1.2],
    ],
    brightnessByAngle: [
      [0, 1],
      [15, 0.7],
      [45, 0.3],
    ],
    scaleByAngle: [
      [0, 1],
      [45, 0.6],
    ],
  },
  elements: [
    { name: 'core', kind: 'glow', size: [0.7, 0.62], core: 0.03, falloff: 2.3, intensity: 4, tint: [0.85, 0.92, 1] },
    {
      name: 'needles',
      kind: 'starburst',
      size: [0.5, 0.5],
      reach: 1.4,
      grain: 0.9,
      intensity: 0.9,
      tint: [0.88, 0.94, 1],
    },
    {
      name: 'smear',
      kind: 'streak',
      size: [1.3, 0.06],
      core: 0.1,
      falloff: 2.2,
      grain: 0.7,
      intensity: 0.55,
      tint: [0.35, 0.58, 1],
    },
    {
      name: 'mirrored ghost',
      kind: 'glow',
      position: 2,
      size: [0.07, 0.06],
      core: 0.2,
      falloff: 4,
      intensity: 0.07,
      tint: [0.2, 1, 0.7],
    },
  ],
};
