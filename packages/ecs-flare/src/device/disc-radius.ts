import type { ViewFrame } from './frame.js';
import { PROJECTED } from './light.js';

/**
 * The radius in pixels of the light at `at` of a frame's `projected`. Off the axis a ball's picture is an ellipse, and
 * this is its shorter radius. It is infinite for a lamp that reaches the eye's plane.
 */
export function discRadiusPixels({ projected, projection: p, viewport }: ViewFrame, at: number): number {
  const centre = at + PROJECTED.centre;
  const radius = projected[at + PROJECTED.radius];
  const pixelsPerNdc = Math.abs(p[5] * viewport[3]) / 2;
  if (!p[11]) return (radius / Math.abs(p[15])) * pixelsPerNdc;
  const sine = radius
    ? radius / projected[at + PROJECTED.distance]
    : Math.sin((projected[at + PROJECTED.angularDiameterDeg] * Math.PI) / 360);
  // The squared cosine of the light's angle from the view's axis.
  const zz = projected[centre + 2] ** 2;
  const ahead = zz / (projected[centre] ** 2 + projected[centre + 1] ** 2 + zz);
  return (sine / Math.sqrt(Math.max(ahead - sine * sine, 0)) / Math.abs(p[11])) * pixelsPerNdc;
}
