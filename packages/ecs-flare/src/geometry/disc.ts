import { layOutForShaders } from '../data/layout.js';

/** What a lamp's own body is, for `DISC.body`. */
export const BODY = { ball: 0, ellipsoid: 1, box: 2 } as const;

/** The start of a `DISC`, which is all that a ball needs. */
export const BALL_DISC = /* @__PURE__ */ layOutForShaders({
  u: 3,
  /** One of `BODY`. Only for a ball are u and v sure to be of one length, and at right angles to each other and the ray. */
  body: 1,
  v: 3,
  /** The centre of a lamp, or the unit direction to a directional light. */
  centre: 3,
  /** A lamp's radius in view units, which differ from the world's under a scaled camera. 0 for a directional light. */
  radius: 1,
});

/** A light's disc in view space. The point (a, b) of the unit disc lies at centre + a·u + b·v. */
export const DISC = /* @__PURE__ */ layOutForShaders({
  ...BALL_DISC.widths,
  /** Unless the body is a ball: three rows that take a vector to the space where its half axes are x, y and z. */
  toUnitX: 3,
  toUnitY: 3,
  toUnitZ: 3,
});
