// Takes a found lamp from its mesh's space into the world.
import type { Mat4 } from 'ecs-flare';
import { determinantOf, IDENTITY } from 'ecs-flare/internal';
import type { FoundLamp } from 'ecs-flare/lamps';
import * as mat4 from '#mat4';
import type { Pose, Rig } from '../deformer.js';
import type { LightState } from '../light-state.js';
import type { Emission } from './lamp-reader.js';

/** A ball whose axes differ in length by less than this part, or meet this near a right angle, is still one. */
const ROUND_TOLERANCE = 0.02;

const dotOf = (m: ArrayLike<number>, a: number, b: number): number =>
  m[a] * m[b] + m[a + 1] * m[b + 1] + m[a + 2] * m[b + 2];

/** Whether a matrix leaves a ball a ball. */
function keepsBalls(m: Mat4): boolean {
  const square = dotOf(m, 0, 0);
  const stretch = Math.max(Math.abs(dotOf(m, 4, 4) - square), Math.abs(dotOf(m, 8, 8) - square));
  const shear = Math.max(Math.abs(dotOf(m, 0, 4)), Math.abs(dotOf(m, 0, 8)), Math.abs(dotOf(m, 4, 8)));
  return Math.max(stretch, shear) <= square * ROUND_TOLERANCE;
}

function turn(out: number[], at: number, m: Mat4, x: number, y: number, z: number): void {
  for (let i = 0; i < 3; i++) out[at + i] = m[i] * x + m[4 + i] * y + m[8 + i] * z;
}

/** Writes a mean normal as a matrix turns it, which is by its cofactors, and keeps its length. */
function turnNormal(out: number[], m: Mat4, normal: ArrayLike<number>, sign: number): void {
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    out[i] =
      normal[0] * (m[4 + j] * m[8 + k] - m[4 + k] * m[8 + j]) +
      normal[1] * (m[8 + j] * m[k] - m[8 + k] * m[j]) +
      normal[2] * (m[j] * m[4 + k] - m[k] * m[4 + j]);
  }
  const scale = Math.sqrt(dotOf(normal, 0, 0) / dotOf(out, 0, 0)) * (determinantOf(m) < 0 ? -sign : sign) || 0;
  for (let i = 0; i < 3; i++) out[i] *= scale;
}

/** Gives `state` the place, the size and the shape of a lamp under a matrix. Its radius is 0 if that has shrunk it to nothing. */
export function placeLamp(state: LightState, lamp: FoundLamp, m: Mat4, side: Emission['side']): void {
  const { position, axes } = state;
  const { shape, radius } = lamp;
  turn(position, 0, m, lamp.position[0], lamp.position[1], lamp.position[2]);
  for (let i = 0; i < 3; i++) position[i] += m[12 + i];
  if (!shape && keepsBalls(m)) {
    state.form = 'ball';
    state.radius = radius * Math.sqrt(Math.max(dotOf(m, 0, 0), dotOf(m, 4, 4), dotOf(m, 8, 8)));
    return;
  }
  state.form = shape?.form ?? 'ellipsoid';
  if (shape) {
    const { axisX, axisY, axisZ } = shape;
    turn(axes, 0, m, axisX[0], axisX[1], axisX[2]);
    turn(axes, 3, m, axisY[0], axisY[1], axisY[2]);
    turn(axes, 6, m, axisZ[0], axisZ[1], axisZ[2]);
  } else for (let i = 0; i < 9; i++) axes[i] = m[i + Math.floor(i / 3)] * radius;
  if (shape && dotOf(shape.facing, 0, 0)) turnNormal(state.facing, m, shape.facing, side === 'back' ? -1 : 1);
  else state.facing.fill(0);
  state.isTwoSided = side === 'both' && !lamp.isBacked;
  const x = dotOf(axes, 0, 0);
  const y = dotOf(axes, 3, 3);
  const z = dotOf(axes, 6, 6);
  state.radius = Math.sqrt(Math.sqrt(Math.max(x * y, y * z, x * z)));
}

/** Whether a point lies in a placed lamp's box, grown by a factor. A flat lamp counts as a tenth as thick as wide. */
export function holdsPoint(
  { position, axes, form, radius }: LightState,
  point: ArrayLike<number>,
  factor: number,
): boolean {
  const offset = position.map((value, i) => point[i] - value);
  if (form === 'ball') return Math.hypot(...offset) < radius * factor;
  let across = dotOf(offset, 0, 0);
  for (let at = 0; at < 9; at += 3) {
    const length = Math.sqrt(dotOf(axes, at, at));
    const along = (offset[0] * axes[at] + offset[1] * axes[at + 1] + offset[2] * axes[at + 2]) / length || 0;
    if (Math.abs(along) > Math.max(length, radius / 10) * factor) return false;
    across -= along * along;
  }
  return across < ((radius / 10) * factor) ** 2;
}

const blend = /* @__PURE__ */ new Float64Array(16);

/** Writes a mesh's matrix times the mean of what a pose does to some vertices, whose rig is given. */
export function poseMatrix(
  out: Float64Array,
  world: Mat4,
  rig: Rig,
  count: number,
  { bones, morphWeights }: Pose,
): Mat4 {
  const { joints, weights, morphs } = rig;
  const moved = [0, 0, 0];
  morphs.forEach((moves, target) => {
    for (let i = 0; morphWeights[target] && i < count * 3; i++)
      moved[i % 3] += (moves[i] * morphWeights[target]) / count;
  });
  if (bones && joints.length) {
    blend.fill(0);
    for (let i = 0; i < joints.length; i++)
      for (let k = 0; weights[i] && k < 16; k++) blend[k] += (bones[joints[i] * 16 + k] * weights[i]) / count;
  } else blend.set(IDENTITY);
  for (let i = 0; i < 3; i++) blend[12 + i] += blend[i] * moved[0] + blend[4 + i] * moved[1] + blend[8 + i] * moved[2];
  return mat4.multiply(out, world as number[], blend);
}
