import { FAR, SLACK, SLOPE, WIDTH } from '../geometry/frustum.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';

// Rolled by 17°, level and upright edges cross the texel grid and do not step a whole row at a time.
const ROLL_COS = /* @__PURE__ */ Math.cos(0.2967);
const ROLL_SIN = /* @__PURE__ */ Math.sin(0.2967);

/** The widest camera, 179°: the sine of its half angle. An eye inside a lamp gets this. */
const MAX_SINE = 0.99996192;

/** Under this half angle, in radians, even a 64-bit dot product is too near 1, and the sine itself is exact. */
const MIN_DOT_ANGLE = 5e-6;

function aim(flares: Flares, view: FlareView, seen: ViewLight): void {
  const { light, eye, frustum, disc, distance, radius, toward } = seen;
  const { inverse, matrix: v, frame } = view;
  const m = light.matrix;
  const parallel = radius > 0 && !frame.projection[11];
  const fx = toward[0];
  const fy = toward[1];
  const fz = toward[2];

  // Across is forward × y, and forward × x near the poles, where that vanishes.
  const polar = Math.abs(fy) > 0.999;
  const side = 1 / Math.sqrt(polar ? fy * fy + fz * fz : fx * fx + fz * fz);
  const ax = polar ? 0 : -fz * side;
  const ay = polar ? fz * side : 0;
  const az = (polar ? -fy : fx) * side;
  const bx = ay * fz - az * fy;
  const by = az * fx - ax * fz;
  const bz = ax * fy - ay * fx;

  // The limb is where a ray grazes the sphere, so its sine is r/d.
  const sine = radius ? Math.min(radius / distance, MAX_SINE) : Math.sin((light.angularDiameterDeg * Math.PI) / 360);
  const cosine = Math.sqrt(1 - sine * sine);
  const dot = fx * (fx * cosine + ax * sine) + fy * (fy * cosine + ay * sine) + fz * (fz * cosine + az * sine);
  seen.fov = parallel ? 0 : 2 * (sine < MIN_DOT_ANGLE ? sine : Math.acos(dot));

  const ex = parallel ? m[12] - fx * distance : inverse[12];
  const ey = parallel ? m[13] - fy * distance : inverse[13];
  const ez = parallel ? m[14] - fz * distance : inverse[14];
  const slope = Math.tan(seen.fov / 2);
  const turned = fx !== frustum[8] || fy !== frustum[9] || fz !== frustum[10] || slope !== frustum[SLOPE];
  if (turned || ex !== eye[0] || ey !== eye[1] || ez !== eye[2]) seen.aimedAt = ++flares.changes;
  eye[0] = ex;
  eye[1] = ey;
  eye[2] = ez;
  frustum[0] = ax * ROLL_COS + bx * ROLL_SIN;
  frustum[1] = ay * ROLL_COS + by * ROLL_SIN;
  frustum[2] = az * ROLL_COS + bz * ROLL_SIN;
  frustum[4] = bx * ROLL_COS - ax * ROLL_SIN;
  frustum[5] = by * ROLL_COS - ay * ROLL_SIN;
  frustum[6] = bz * ROLL_COS - az * ROLL_SIN;
  frustum[8] = fx;
  frustum[9] = fy;
  frustum[10] = fz;
  for (let row = 0; row < 12; row += 4) {
    frustum[row + 3] = -(frustum[row] * ex + frustum[row + 1] * ey + frustum[row + 2] * ez);
  }
  frustum[SLOPE] = slope;
  frustum[WIDTH] = parallel ? radius : 0;
  frustum[FAR] = distance;
  frustum[SLACK] = 1e-14 * (Math.abs(ex) + Math.abs(ey) + Math.abs(ez) + (radius ? Math.abs(distance) : 0));

  const reach = parallel ? radius : slope * (radius ? distance : 1);
  for (let i = 0; i < 3; i++) {
    disc[i] = (v[i] * frustum[0] + v[4 + i] * frustum[1] + v[8 + i] * frustum[2]) * reach;
    disc[3 + i] = (v[i] * frustum[4] + v[4 + i] * frustum[5] + v[8 + i] * frustum[6]) * reach;
  }
}

/** System 2. Aims a sun camera at each selected light, with FOV = 2·acos(centre · limb), all in 64 bits. */
export function computeSunCameras(flares: Flares, view: FlareView): void {
  for (let i = 0; i < view.frame.lightCount; i++) aim(flares, view, view.selected[i]);
}
