import { layOutForShaders } from '../data/layout.js';

/** A light's disc in view space. The point (a, b) of the unit disc lies at centre + a·u + b·v. */
export const DISC = /* @__PURE__ */ layOutForShaders({
  u: 3,
  v: 3,
  /** The centre of a lamp, or the unit direction to a directional light. */
  centre: 3,
  /** A lamp's radius in view units, which differ from the world's under a scaled camera. 0 for a directional light. */
  radius: 1,
});
