import type { FlareDefinition } from '../format/definition.js';

/** What the preset `star` is made from. */
export const star: FlareDefinition = {
  version: 1,
  name: 'star',
  aperture: { blades: 4, rotationDeg: 33 },
  elements: [
    { name: 'halo', kind: 'glow', size: [0.6, 0.6], core: 0.025, falloff: 2.3, intensity: 4, tint: [0.72, 0.84, 1] },
    {
      name: 'spikes',
      kind: 'starburst',
      size: [0.85, 0.85],
      reach: 1.2,
      grain: 0.2,
      intensity: 1.3,
      tint: [0.85, 0.92, 1],
    },
    {
      name: 'scatter',
      kind: 'rays',
      size: [0.32, 0.32],
      count: 90,
      thickness: 0.5,
      variation: 1,
      falloff: 2.5,
      fringe: 0.25,
      intensity: 0.4,
      tint: [0.8, 0.88, 1],
    },
    {
      name: 'pupil ghost',
      kind: 'ring',
      position: 0.03,
      size: [0.2, 0.2],
      thickness: 0.3,
      grain: 0.5,
      intensity: 0.005,
      tint: [0.4, 0.6, 1],
    },
  ],
};
