import { createFlare, type Flare } from 'ecs-flare';

/** The default flare of a highlight. It is small and has no ghosts, since a picture may have dozens. */
export const GLINT: Flare = /* @__PURE__ */ createFlare({
  version: 1,
  name: 'glint',
  elements: [
    { kind: 'glow', size: [0.09, 0.09], intensity: 0.8 },
    { kind: 'streak', size: [0.24, 0.02], rotationDeg: 20, intensity: 0.8 },
    { kind: 'streak', size: [0.16, 0.02], rotationDeg: 110, intensity: 0.8 },
  ],
});
