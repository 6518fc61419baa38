import { hasAxes } from '../components/lamp-shape.js';
import type { Light } from '../components/light-source.js';
import { endTick } from '../data/change-tick.js';
import { grow } from '../data/grow.js';
import { PROJECTED } from '../device/light.js';
import { BALL_DISC, BODY, DISC } from '../geometry/disc.js';
import { SHAPED_CAMERA, SUN_CAMERA } from '../geometry/frustum.js';
import type { SunCameras } from '../views/sun-camera.js';
import type { FlareView } from '../views/view.js';
import { aimAtShape, ROUNDING, STRETCHED, stretchRows, writeBox, writeShapedDisc } from './stretch-sun-camera.js';

// Rolled by 17°, level and upright edges cross the texel grid and do not step a whole row at a time.
const ROLL_COS = /* @__PURE__ */ Math.cos(0.2967);
const ROLL_SIN = /* @__PURE__ */ Math.sin(0.2967);

/** The widest camera, 179°: the sine of its half angle. An eye inside a lamp gets this. */
const MAX_SINE = 0.99996192;

/** Under this half angle, in radians, even a 64-bit dot product is too near 1, and the sine itself is exact. */
const MIN_DOT_ANGLE = 5e-6;

/** A view's planes are taken as for a light no farther off its axis than this cosine. */
const MIN_PLANE_COSINE = 0.25;

/** A rotation of the view moves those planes a little. Under this part, that is no reason to draw a sun map again. */
const PLANE_TOLERANCE = 0.01;

/** What lies nearer than a flat lamp by less than this part of its depth lies in its plane, and does not hide it. */
const FLAT_CLEARANCE = 2e-4;

/** A flat lamp's sphere, as a part of its depth. It is too small to matter, but a radius of 0 means a directional light. */
const FLAT_RADIUS = 1e-6;

const stretched = /* @__PURE__ */ new Float64Array(STRETCHED.stride);

type SunCameraView = Pick<FlareView, 'camera' | 'frame' | 'selection' | 'sunCameras' | 'occluderNear' | 'occluderFar'>;

const partOf = (all: Float64Array, at: number, width: number): Float64Array => all.subarray(at, at + width);

/** A slot's item of `ViewFrame.discs`. */
function discOf({ records, shaped }: SunCameras, slot: number): Float64Array {
  const ball = partOf(records, slot * SUN_CAMERA.stride + SUN_CAMERA.disc, BALL_DISC.stride);
  return ball[DISC.body] === BODY.ball
    ? ball
    : partOf(shaped, slot * SHAPED_CAMERA.stride + SHAPED_CAMERA.disc, DISC.stride);
}

/** Writes the `SUN_CAMERA` of a slot from its `PROJECTED`. Returns whether its frustum has changed. */
function computeSunCamera(view: SunCameraView, { slot, shape }: Light): boolean {
  const { toX, toY, toZ, eye } = SUN_CAMERA;
  const { matrix: v, projection } = view.camera;
  const { projected, forward } = view.frame;
  const { records } = view.sunCameras;
  const from = slot * PROJECTED.stride;
  const at = slot * SUN_CAMERA.stride;
  let distance = projected[from + PROJECTED.distance];
  let radius = projected[from + PROJECTED.radius];
  const isLamp = radius > 0;
  const isFlat = isLamp && shape !== null && shape.form === 'disc';
  const isStretched = isLamp && shape !== null && hasAxes(shape);
  const isOrthographic = isLamp && projection[11] === 0;
  const ex = projected[from + PROJECTED.rayOrigin];
  const ey = projected[from + PROJECTED.rayOrigin + 1];
  const ez = projected[from + PROJECTED.rayOrigin + 2];
  let fx = projected[from + PROJECTED.rayDirection];
  let fy = projected[from + PROJECTED.rayDirection + 1];
  let fz = projected[from + PROJECTED.rayDirection + 2];

  // The view's planes lie across its own axis, so a light off that axis meets them later.
  const viewScale = Math.sqrt(v[2] * v[2] + v[6] * v[6] + v[10] * v[10]);
  const axisCosine = ((v[2] * fx + v[6] * fy + v[10] * fz) * forward) / viewScale;

  if (isFlat) radius = shape.discRadius || radius;
  if (isStretched) {
    // From here on the lamp is a ball, until the rows take its space back to the world.
    aimAtShape(stretched, shape, projected, from + PROJECTED.rayDirection);
    fx = stretched[STRETCHED.basis + 6];
    fy = stretched[STRETCHED.basis + 7];
    fz = stretched[STRETCHED.basis + 8];
    distance *= stretched[STRETCHED.zPerUnit];
    radius = stretched[STRETCHED.radius];
  }

  // a is forward × y, and forward × x near the poles, where that vanishes. b is a × forward.
  const isPolar = Math.abs(fy) > 0.999;
  const perSide = 1 / Math.sqrt(isPolar ? fy * fy + fz * fz : fx * fx + fz * fz);
  const ax = isPolar ? 0 : -fz * perSide;
  const ay = isPolar ? fz * perSide : 0;
  const az = (isPolar ? -fy : fx) * perSide;
  const bx = ay * fz - az * fy;
  const by = az * fx - ax * fz;
  const bz = ax * fy - ay * fx;

  // The limb is where a ray grazes the sphere, so its sine is r/d.
  const sine = isLamp
    ? Math.min(radius / distance, MAX_SINE)
    : Math.sin((projected[from + PROJECTED.angularDiameterDeg] * Math.PI) / 360);
  const cosine = Math.sqrt(1 - sine * sine);
  const dot = fx * (fx * cosine + ax * sine) + fy * (fy * cosine + ay * sine) + fz * (fz * cosine + az * sine);
  const tangent = isOrthographic ? 0 : sine / cosine;
  let width = isOrthographic ? radius : 0;

  // A flat lamp's depth runs along the view's axis, so that its far plane is the plane that it lies in.
  const isSheared = isFlat && !isOrthographic && axisCosine > MIN_PLANE_COSINE;
  let zx = isSheared ? (v[2] * forward) / viewScale : fx;
  let zy = isSheared ? (v[6] * forward) / viewScale : fy;
  let zz = isSheared ? (v[10] * forward) / viewScale : fz;
  const depth = isSheared ? distance * axisCosine : distance;
  let slope = isSheared ? tangent / axisCosine : tangent;
  const angle = isOrthographic ? 0 : sine < MIN_DOT_ANGLE ? sine : Math.acos(dot);
  let fov = 2 * (isSheared ? Math.atan(slope) : angle);
  const sphereRadius = isFlat ? depth * FLAT_RADIUS : radius;
  const perDepth =
    (isStretched ? stretched[STRETCHED.zPerUnit] : 1) /
    (viewScale * (isSheared ? 1 : Math.max(axisCosine, MIN_PLANE_COSINE)));
  // Parallel rays start on the near plane.
  const near = isOrthographic ? 0 : Math.max(view.occluderNear, 0) * perDepth;
  let far = Math.min(
    isFlat ? depth * (1 - FLAT_CLEARANCE) : depth,
    (view.occluderFar - (isOrthographic ? view.occluderNear : 0)) * perDepth,
  );

  let xx = ax * ROLL_COS + bx * ROLL_SIN;
  let xy = ay * ROLL_COS + by * ROLL_SIN;
  let xz = az * ROLL_COS + bz * ROLL_SIN;
  let yx = bx * ROLL_COS - ax * ROLL_SIN;
  let yy = by * ROLL_COS - ay * ROLL_SIN;
  let yz = bz * ROLL_COS - az * ROLL_SIN;
  const reach = isOrthographic ? radius : isLamp ? tangent * distance : tangent;
  let bodyDepth = sphereRadius;
  if (isStretched) {
    const { basis, rows } = STRETCHED;
    stretched[basis] = xx;
    stretched[basis + 1] = xy;
    stretched[basis + 2] = xz;
    stretched[basis + 3] = yx;
    stretched[basis + 4] = yy;
    stretched[basis + 5] = yz;
    stretched[STRETCHED.reach] = reach / radius;
    stretchRows(stretched, shape, projected, from + PROJECTED.distance);
    xx = stretched[rows];
    xy = stretched[rows + 1];
    xz = stretched[rows + 2];
    yx = stretched[rows + 3];
    yy = stretched[rows + 4];
    yz = stretched[rows + 5];
    zx = stretched[rows + 6];
    zy = stretched[rows + 7];
    zz = stretched[rows + 8];
    width *= stretched[STRETCHED.zoom];
    slope *= stretched[STRETCHED.zoom];
    fov = 2 * Math.atan(slope);
    const rounding = ROUNDING * projected[from + PROJECTED.distance];
    far = Math.min(far, depth - rounding);
    if (shape.form === 'box') bodyDepth *= (Math.abs(fx) + Math.abs(fy) + Math.abs(fz)) * stretched[STRETCHED.boxSize];
    else bodyDepth += rounding;
  }

  const lastFar = records[at + SUN_CAMERA.far];
  const isSame =
    zx === records[at + toZ] &&
    zy === records[at + toZ + 1] &&
    zz === records[at + toZ + 2] &&
    xx === records[at + toX] &&
    xy === records[at + toX + 1] &&
    xz === records[at + toX + 2] &&
    yx === records[at + toY] &&
    yy === records[at + toY + 1] &&
    yz === records[at + toY + 2] &&
    bodyDepth === records[at + SUN_CAMERA.bodyDepth] &&
    ex === records[at + eye] &&
    ey === records[at + eye + 1] &&
    ez === records[at + eye + 2] &&
    slope === records[at + SUN_CAMERA.slope] &&
    width === records[at + SUN_CAMERA.width] &&
    sphereRadius === records[at + SUN_CAMERA.radius] &&
    depth === records[at + SUN_CAMERA.distance] &&
    Math.abs(near - records[at + SUN_CAMERA.near]) <= near * PLANE_TOLERANCE &&
    (far === lastFar || Math.abs(far - lastFar) < far * PLANE_TOLERANCE);
  if (!isSame) {
    records[at + toX] = xx;
    records[at + toX + 1] = xy;
    records[at + toX + 2] = xz;
    records[at + toX + 3] = -(xx * ex + xy * ey + xz * ez);
    records[at + toY] = yx;
    records[at + toY + 1] = yy;
    records[at + toY + 2] = yz;
    records[at + toY + 3] = -(yx * ex + yy * ey + yz * ez);
    records[at + toZ] = zx;
    records[at + toZ + 1] = zy;
    records[at + toZ + 2] = zz;
    records[at + toZ + 3] = -(zx * ex + zy * ey + zz * ez);
    records[at + eye] = ex;
    records[at + eye + 1] = ey;
    records[at + eye + 2] = ez;
    for (let i = 0; i < 3; i++) records[at + SUN_CAMERA.forward + i] = projected[from + PROJECTED.rayDirection + i];
    records[at + SUN_CAMERA.slope] = slope;
    records[at + SUN_CAMERA.width] = width;
    records[at + SUN_CAMERA.near] = near;
    records[at + SUN_CAMERA.far] = far;
    records[at + SUN_CAMERA.slack] =
      1e-14 * (Math.abs(ex) + Math.abs(ey) + Math.abs(ez) + (isLamp ? Math.abs(distance) : 0));
    records[at + SUN_CAMERA.fov] = fov;
    records[at + SUN_CAMERA.distance] = depth;
    records[at + SUN_CAMERA.radius] = sphereRadius;
    records[at + SUN_CAMERA.bodyDepth] = bodyDepth;
    records[at + SUN_CAMERA.zoom] = isStretched ? stretched[STRETCHED.zoom] : 1;
    records[at + SUN_CAMERA.rowLengths] = isStretched ? stretched[STRETCHED.rowLengths] : 1;
    records[at + SUN_CAMERA.rowLengths + 1] = isStretched ? stretched[STRETCHED.rowLengths + 1] : 1;
    if (isStretched && shape.form === 'box') writeBox(view.sunCameras.shaped, slot * SHAPED_CAMERA.stride, stretched);
  }

  const disc = at + SUN_CAMERA.disc;
  for (let i = 0; i < 3; i++) {
    records[disc + DISC.u + i] = (v[i] * xx + v[4 + i] * xy + v[8 + i] * xz) * reach;
    records[disc + DISC.v + i] = (v[i] * yx + v[4 + i] * yy + v[8 + i] * yz) * reach;
    records[disc + DISC.centre + i] = projected[from + PROJECTED.centre + i];
  }
  records[disc + DISC.radius] = sphereRadius * viewScale;
  const lastBody = records[disc + DISC.body];
  records[disc + DISC.body] = BODY.ball;
  if (isStretched) writeShapedDisc(view.sunCameras, slot, stretched, shape, view.camera);
  if (records[disc + DISC.body] !== lastBody) view.frame.discs[slot] = discOf(view.sunCameras, slot);
  return !isSame;
}

/** Makes room for a record in each of a view's slots. */
function reserveRecords({ sunCameras, frame, selection }: SunCameraView): void {
  const { stride, eye, forward } = SUN_CAMERA;
  const records = grow(sunCameras.records, selection.bySlot.length * stride);
  const slots = Array.from({ length: records.length / stride }, (_, slot) => slot);
  const vectorOfEach = (field: number): Float64Array[] =>
    slots.map((slot) => partOf(records, slot * stride + field, 3));
  sunCameras.records = records;
  sunCameras.shaped = grow(sunCameras.shaped, slots.length * SHAPED_CAMERA.stride);
  sunCameras.eyes = vectorOfEach(eye);
  sunCameras.forwards = vectorOfEach(forward);
  frame.discs = slots.map((slot) => discOf(sunCameras, slot));
}

/** Points a sun camera at each selected light, with FOV = 2·acos(centre · limb), all in 64 bits. */
export function computeSunCameras(view: SunCameraView): void {
  const { sunCameras, selection, frame } = view;
  const since = sunCameras.computedAt;
  if (selection.changedAt <= since) return;
  if (frame.discs.length < selection.bySlot.length) reserveRecords(view);
  const tick = endTick();
  sunCameras.computedAt = tick;
  for (let i = 0; i < frame.lightCount; i++) {
    const viewLight = selection.lights[i];
    if (viewLight.changedAt > since && computeSunCamera(view, viewLight.light as Light))
      viewLight.frustumChangedAt = sunCameras.changedAt = tick;
  }
}
