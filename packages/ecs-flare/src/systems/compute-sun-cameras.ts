import { stamps } from '../data/stamps.js';
import { DISC } from '../geometry/disc.js';
import { FRUSTUM } from '../geometry/frustum.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';

// Rolled by 17°, level and upright edges cross the texel grid and do not step a whole row at a time.
const ROLL_COS = /* @__PURE__ */ Math.cos(0.2967);
const ROLL_SIN = /* @__PURE__ */ Math.sin(0.2967);

/** The widest camera, 179°: the sine of its half angle. An eye inside a lamp gets this. */
const MAX_SINE = 0.99996192;

/** Under this half angle, in radians, even a 64-bit dot product is too near 1, and the sine itself is exact. */
const MIN_DOT_ANGLE = 5e-6;

/** A view's planes are taken as for a light no farther off its axis than this cosine. */
const MIN_PLANE_COSINE = 0.25;

/** A turn of the head moves those planes a little. Under this part, that is no reason to draw a sun map again. */
const PLANE_TOLERANCE = 0.01;

type AimedView = Pick<FlareView, 'camera' | 'frame' | 'selection' | 'occluderNear' | 'occluderFar'>;

function aim(view: AimedView, { sight, camera, disc }: ViewLight): void {
  const { inverse, matrix: v, projection } = view.camera;
  const { distance, radius, toward, position, centre } = sight;
  const { eye, frustum } = camera;
  const { toX, toY, toZ } = FRUSTUM;
  const parallel = radius > 0 && !projection[11];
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
  const sine = radius ? Math.min(radius / distance, MAX_SINE) : Math.sin((sight.angularDiameterDeg * Math.PI) / 360);
  const cosine = Math.sqrt(1 - sine * sine);
  const dot = fx * (fx * cosine + ax * sine) + fy * (fy * cosine + ay * sine) + fz * (fz * cosine + az * sine);
  camera.fov = parallel ? 0 : 2 * (sine < MIN_DOT_ANGLE ? sine : Math.acos(dot));

  const ex = parallel ? position[0] - fx * distance : inverse[12];
  const ey = parallel ? position[1] - fy * distance : inverse[13];
  const ez = parallel ? position[2] - fz * distance : inverse[14];
  const slope = Math.tan(camera.fov / 2);
  const width = parallel ? radius : 0;
  // The view's planes lie across its own axis, so a light off that axis meets them later.
  const depth = (v[2] * fx + v[6] * fy + v[10] * fz) * view.frame.forward;
  const perDepth = 1 / Math.max(depth, Math.sqrt(v[2] * v[2] + v[6] * v[6] + v[10] * v[10]) * MIN_PLANE_COSINE);
  // Parallel rays start on the near plane.
  const near = parallel ? 0 : Math.max(view.occluderNear, 0) * perDepth;
  const far = Math.min(distance, (view.occluderFar - (parallel ? view.occluderNear : 0)) * perDepth);
  const turned = fx !== frustum[toZ] || fy !== frustum[toZ + 1] || fz !== frustum[toZ + 2];
  const resized = slope !== frustum[FRUSTUM.slope] || width !== frustum[FRUSTUM.width];
  const moved = ex !== eye[0] || ey !== eye[1] || ez !== eye[2] || distance !== camera.distance;
  const keepsNear = Math.abs(near - frustum[FRUSTUM.near]) <= near * PLANE_TOLERANCE;
  const keepsFar = far === frustum[FRUSTUM.far] || Math.abs(far - frustum[FRUSTUM.far]) < far * PLANE_TOLERANCE;
  if (turned || resized || moved || !keepsNear || !keepsFar) {
    camera.changedAt = ++stamps.last;
    camera.distance = distance;
    frustum[FRUSTUM.near] = near;
    frustum[FRUSTUM.far] = far;
  }
  eye[0] = ex;
  eye[1] = ey;
  eye[2] = ez;
  frustum[toX] = ax * ROLL_COS + bx * ROLL_SIN;
  frustum[toX + 1] = ay * ROLL_COS + by * ROLL_SIN;
  frustum[toX + 2] = az * ROLL_COS + bz * ROLL_SIN;
  frustum[toY] = bx * ROLL_COS - ax * ROLL_SIN;
  frustum[toY + 1] = by * ROLL_COS - ay * ROLL_SIN;
  frustum[toY + 2] = bz * ROLL_COS - az * ROLL_SIN;
  frustum[toZ] = fx;
  frustum[toZ + 1] = fy;
  frustum[toZ + 2] = fz;
  for (let row = toX; row <= toZ; row += 4) {
    frustum[row + 3] = -(frustum[row] * ex + frustum[row + 1] * ey + frustum[row + 2] * ez);
  }
  frustum[FRUSTUM.slope] = slope;
  frustum[FRUSTUM.width] = width;
  frustum[FRUSTUM.slack] = 1e-14 * (Math.abs(ex) + Math.abs(ey) + Math.abs(ez) + (radius ? Math.abs(distance) : 0));

  const reach = parallel ? radius : slope * (radius ? distance : 1);
  for (let i = 0; i < 3; i++) {
    disc[DISC.u + i] = (v[i] * frustum[toX] + v[4 + i] * frustum[toX + 1] + v[8 + i] * frustum[toX + 2]) * reach;
    disc[DISC.v + i] = (v[i] * frustum[toY] + v[4 + i] * frustum[toY + 1] + v[8 + i] * frustum[toY + 2]) * reach;
    disc[DISC.centre + i] = centre[i];
  }
}

/** Aims a sun camera at each selected light, with FOV = 2·acos(centre · limb), all in 64 bits. */
export function computeSunCameras(view: AimedView): void {
  for (let i = 0; i < view.frame.lightCount; i++) aim(view, view.selection.lights[i]);
}
