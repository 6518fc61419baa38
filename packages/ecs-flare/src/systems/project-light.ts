import type { EntityId } from 'bitecs';
import type { LightSourceComponent } from '../components/light-source.js';
import { PROJECTED } from '../device/light.js';
import type { FlareView } from '../views/view.js';

type ProjectingView = Pick<FlareView, 'camera' | 'tile' | 'warp' | 'frame'>;

/** Gives a lamp the parallel ray of an orthographic view. It starts on the near plane, which may lie behind the camera. */
function castParallelRay({ camera, frame }: ProjectingView, at: number, position: readonly number[]): void {
  const { inverse, projection: p } = camera;
  const { projected } = frame;
  const centre = at + PROJECTED.centre;
  const depth = p[2] * projected[centre] + p[6] * projected[centre + 1] + p[10] * projected[centre + 2] + p[14];
  const pastNear = frame.depthEncoding === 'reversed' ? 1 - depth : depth + (frame.depthZeroToOne ? 0 : 1);
  const axis = Math.sqrt(inverse[8] ** 2 + inverse[9] ** 2 + inverse[10] ** 2);
  const distance = (pastNear / Math.abs(p[10])) * axis;
  projected[at + PROJECTED.distance] = distance;
  for (let i = 0; i < 3; i++) {
    const direction = (inverse[8 + i] * frame.forward) / axis;
    projected[at + PROJECTED.rayDirection + i] = direction;
    projected[at + PROJECTED.rayOrigin + i] = position[i] - direction * distance;
  }
}

/** Writes where a view sees a light into the `PROJECTED` at `at`. Returns whether the light is ahead of the eye. */
export function projectLight(
  view: ProjectingView,
  at: number,
  source: LightSourceComponent,
  entity: EntityId,
): boolean {
  const { ndc, fullNdc, centre, rayOrigin, rayDirection, distance, radius } = PROJECTED;
  const { tile, warp } = view;
  const { projected } = view.frame;
  const { matrix: v, inverse, projection: p } = view.camera;
  const isLamp = source.type[entity] !== 'directional';
  const place = (isLamp ? source.position : source.toLight)[entity];
  // The homogeneous coordinate: a lamp is a point, and a directional light is a direction.
  const point = isLamp ? 1 : 0;
  const dx = place[0] - inverse[12] * point;
  const dy = place[1] - inverse[13] * point;
  const dz = place[2] - inverse[14] * point;
  const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const perLength = length > 0 ? 1 / length : 0;
  projected[at + rayOrigin] = inverse[12];
  projected[at + rayOrigin + 1] = inverse[13];
  projected[at + rayOrigin + 2] = inverse[14];
  projected[at + rayDirection] = dx * perLength;
  projected[at + rayDirection + 1] = dy * perLength;
  // An eye at the very centre of a lamp may look anywhere.
  projected[at + rayDirection + 2] = length > 0 ? dz * perLength : -1;
  if (isLamp) projected[at + distance] = length;
  else projected[at + distance] = Infinity;
  projected[at + radius] = isLamp ? source.radius[entity] : 0;
  projected[at + PROJECTED.angularDiameterDeg] = source.angularDiameterDeg[entity];

  const unit = isLamp ? 1 : perLength;
  const x = (v[0] * dx + v[4] * dy + v[8] * dz) * unit;
  const y = (v[1] * dx + v[5] * dy + v[9] * dz) * unit;
  const z = (v[2] * dx + v[6] * dy + v[10] * dz) * unit;
  projected[at + centre] = x;
  projected[at + centre + 1] = y;
  projected[at + centre + 2] = z;
  const isPerspective = p[11] !== 0;
  if (isLamp && !isPerspective) castParallelRay(view, at, place);

  const w = p[3] * x + p[7] * y + p[11] * z + p[15] * point;
  if (!(w > 0 && projected[at + distance] > 0)) {
    projected[at + ndc] = projected[at + ndc + 1] = Infinity;
    return false;
  }
  let ndcX = (p[0] * x + p[4] * y + p[8] * z + p[12] * point) / w;
  let ndcY = (p[1] * x + p[5] * y + p[9] * z + p[13] * point) / w;
  if (warp) [ndcX, ndcY] = warp(ndcX, ndcY);
  projected[at + ndc] = ndcX;
  projected[at + ndc + 1] = ndcY;
  projected[at + fullNdc] = tile ? (ndcX + 1) * tile[2] + 2 * tile[0] - 1 : ndcX;
  projected[at + fullNdc + 1] = tile ? (ndcY + 1) * tile[3] + 2 * tile[1] - 1 : ndcY;
  return true;
}
