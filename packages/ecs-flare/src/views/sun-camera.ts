import type { EntityId } from 'bitecs';
import * as mat4 from '#mat4';
import type { ViewFrame } from '../device/frame.js';
import { FRUSTUM, SUN_CAMERA } from '../geometry/frustum.js';
import type { ViewLight } from './view-light.js';

/** The sun cameras of one view. `computeSunCameras` writes it, and `ViewFrame.discs`. */
export interface SunCameras {
  /** A `SUN_CAMERA` for each slot. */
  records: Float64Array;
  /** A `SHAPED_CAMERA` for each slot. */
  shaped: Float64Array;
  /** By slot: the parts of `records` that the `SunCamera` component shows. */
  eyes: readonly Float64Array[];
  forwards: readonly Float64Array[];
  /** The ticks at which they were last computed, and at which a frustum last changed. */
  computedAt: number;
  changedAt: number;
}

/** A light's `SUN_CAMERA`, for work that is not done for each light in each frame. */
export const sunCameraOf = ({ records }: SunCameras, { slot }: ViewLight): Float64Array =>
  records.subarray(slot * SUN_CAMERA.stride, (slot + 1) * SUN_CAMERA.stride);

/** The camera that stands at a view's eye and that one light just fills. Matrices are 64-bit and column-major. */
export interface SunCamera {
  /** The light's entity. */
  light: EntityId;
  /** The eye, in world units. In an orthographic view, the point of the near plane in front of the light. */
  position: Float64Array;
  /** 2·acos(centre · limb). 0 in an orthographic view, and 179 when the eye is inside the light. A shape's is about that of its narrower side. */
  fovDeg: number;
  /** World to camera. It looks along -z. For a lamp with a `LampShape` it also stretches and shears. */
  view: Float64Array;
  /**
   * Camera to clip space, with the view's range of depth. The far plane touches the front of a lamp, and is at infinity
   * for a directional light.
   */
  projection: Float64Array;
  /** For positions from which `position` has been subtracted. Safe to narrow to 32 bits anywhere in the world. */
  relativeViewProjection: Float64Array;
  /** Six planes a, b, c, d in world space: left, right, bottom, top, near, far. Inside, ax + by + cz + d ≥ 0. */
  frustum: Float64Array;
}

/** Nearer than this, in world units, a custom occluder is clipped. */
const NEAR = 1e-3;

/** An empty camera for `describeSunCamera` to fill. */
const createSunCamera = (): SunCamera => ({
  light: 0,
  position: new Float64Array(3),
  fovDeg: 0,
  view: new Float64Array(16),
  projection: new Float64Array(16),
  relativeViewProjection: new Float64Array(16),
  frustum: new Float64Array(24),
});

/** Expands a light's `SUN_CAMERA` into matrices and planes. */
export function describeSunCamera(
  entity: EntityId,
  rows: Float64Array,
  { depthZeroToOne }: Pick<ViewFrame, 'depthZeroToOne'>,
  out: SunCamera = createSunCamera(),
): SunCamera {
  const { view, projection, frustum } = out;
  const fov = rows[SUN_CAMERA.fov];
  const { toX, toY, toZ } = FRUSTUM;
  const slope = rows[FRUSTUM.slope];
  const width = rows[FRUSTUM.width];
  out.light = entity;
  out.fovDeg = (fov * 180) / Math.PI;
  for (let i = 0; i < 3; i++) out.position[i] = rows[SUN_CAMERA.eye + i];
  view.fill(0)[15] = 1;
  for (let i = 0; i < 3; i++) {
    view[i * 4] = rows[toX + i];
    view[i * 4 + 1] = rows[toY + i];
    view[i * 4 + 2] = -rows[toZ + i];
  }
  const near = Math.max(rows[FRUSTUM.near], NEAR);
  const far = Math.max(Math.min(rows[SUN_CAMERA.distance] - rows[SUN_CAMERA.bodyDepth], rows[FRUSTUM.far]), 2 * near);
  if (slope) mat4.perspective(projection, fov, 1, near, far);
  else mat4.ortho(projection, -width, width, -width, width, 0, far);
  // Depth from 0 to 1 is half of z + w.
  for (let z = 2; depthZeroToOne && z < 16; z += 4) projection[z] = (projection[z] + projection[z + 1]) / 2;
  mat4.multiply(out.relativeViewProjection, projection, view);
  view[12] = rows[toX + 3];
  view[13] = rows[toY + 3];
  view[14] = -rows[toZ + 3];
  for (let i = 0; i < 4; i++) {
    const reach = slope * rows[toZ + i] + (i === 3 ? width : 0);
    for (let side = 0; side < 4; side++) {
      frustum[side * 4 + i] = reach + (side & 1 ? -1 : 1) * rows[(side < 2 ? toX : toY) + i];
    }
    frustum[16 + i] = rows[toZ + i] - (i === 3 ? rows[FRUSTUM.near] : 0);
    frustum[20 + i] = (i === 3 ? rows[FRUSTUM.far] : 0) - rows[toZ + i];
  }
  for (let plane = 0; plane < 16; plane += 4) {
    const length = Math.sqrt(frustum[plane] ** 2 + frustum[plane + 1] ** 2 + frustum[plane + 2] ** 2);
    for (let i = 0; i < 4; i++) frustum[plane + i] /= length;
  }
  return out;
}
