// Writes the records that the occlusion pass reads. The GPU takes a vertex through an occluder's rows and then a tile's.
import { grow } from '../../data/grow.js';
import { PLACED_OCCLUDER, SUN_TILE, type SunMaps } from '../../device/passes.js';
import { determinantOf } from '../../geometry/determinant.js';
import { BODY, DISC } from '../../geometry/disc.js';
import { SHAPED_CAMERA, SUN_CAMERA } from '../../geometry/frustum.js';
import type { MeshShape } from '../../geometry/mesh.js';
import type { ListedOccluder } from '../../views/render-list.js';
import type { SunCameras } from '../../views/sun-camera.js';

/** Under this slope, a rotation in 32 bits would move an edge by more than a thousandth of the light's width. */
const MIN_SHARED_SLOPE = 1e-3;

/**
 * Whether the light whose `SUN_CAMERA` is at `camera` can share its occluders' records with other lights. A tiny light
 * cannot, nor one in an orthographic view, which has an eye of its own. Their occluders come in sun space already.
 */
export const sharesOccluders = (cameras: Float64Array, camera: number): boolean =>
  cameras[camera + SUN_CAMERA.slope] >= MIN_SHARED_SLOPE;

/**
 * Writes at `at` the quaternion of the `toBox` at `m`. That matrix is a scaled rotation but for its sign, since sun space is
 * left-handed, and a box is the same with either sign.
 */
function writeQuaternion(tiles: Float32Array, at: number, cameras: Float64Array, m: number): void {
  const scale = Math.sqrt(cameras[m] ** 2 + cameras[m + 1] ** 2 + cameras[m + 2] ** 2);
  const trace = -(cameras[m] + cameras[m + 4] + cameras[m + 8]);
  // The largest of x, y, z and w is found from the diagonal, and the others by dividing by it.
  let largest = 3;
  let square = scale + trace;
  for (let i = 0; i < 3; i++) {
    const candidate = scale - trace - 2 * cameras[m + i * 4];
    if (candidate <= square) continue;
    square = candidate;
    largest = i;
  }
  const factor = 0.5 / Math.sqrt(square);
  tiles[at + largest] = square * factor;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const upper = cameras[m + j * 3 + k] * factor;
    const lower = cameras[m + k * 3 + j] * factor;
    if (largest === j || largest === k) tiles[at + j + k - largest] = -(upper + lower);
    else tiles[at + i + 3 - largest] = upper - lower;
  }
}

/** Writes the `SUN_TILE` of a batch's next light, which is in `slot`. */
export function writeTile(batch: SunMaps, { records: cameras, shaped }: SunCameras, slot: number): void {
  const camera = slot * SUN_CAMERA.stride;
  const at = batch.count * SUN_TILE.stride;
  if (at + SUN_TILE.stride > batch.tiles.length) batch.tiles = grow(batch.tiles, at + SUN_TILE.stride);
  const { tiles } = batch;
  const radius = cameras[camera + SUN_CAMERA.radius];
  const width = cameras[camera + SUN_CAMERA.width];
  // A directional light has no distance to serve as the unit.
  const unit = radius > 0 ? cameras[camera + SUN_CAMERA.distance] : 1;
  const reach = cameras[camera + SUN_CAMERA.slope] * unit + width;
  const perReach = 1 / reach;
  const perUnit = 1 / unit;
  const isShared = sharesOccluders(cameras, camera);
  for (let i = 0; i < 3; i++) {
    tiles[at + SUN_TILE.toX + i] = (isShared ? cameras[camera + SUN_CAMERA.toX + i] : +(i === 0)) * perReach;
    tiles[at + SUN_TILE.toY + i] = (isShared ? cameras[camera + SUN_CAMERA.toY + i] : +(i === 1)) * perReach;
    tiles[at + SUN_TILE.toZ + i] = (isShared ? cameras[camera + SUN_CAMERA.toZ + i] : +(i === 2)) * perUnit;
  }
  tiles[at + SUN_TILE.signedRadius] = (width > 0 ? -radius : radius) * perUnit;
  tiles[at + SUN_TILE.near] = cameras[camera + SUN_CAMERA.near] * perUnit;
  tiles[at + SUN_TILE.far] = Math.min(cameras[camera + SUN_CAMERA.far] * perUnit, 1e38);
  if (cameras[camera + SUN_CAMERA.disc + DISC.body] === BODY.box)
    writeQuaternion(tiles, at + SUN_TILE.toBox, shaped, slot * SHAPED_CAMERA.stride + SHAPED_CAMERA.toBox);
  // No turn and a scale of 2², which is a box of a quarter of the ball's size.
  else for (let i = 0; i < 4; i++) tiles[at + SUN_TILE.toBox + i] = i < 3 ? 0 : 2;
}

/** Adds a `PLACED_OCCLUDER` with all but its rows, and returns where it starts. */
function addRecord(batch: SunMaps, { filter, matrix }: ListedOccluder, mesh: MeshShape): number {
  const at = batch.occluderCount * PLACED_OCCLUDER.stride;
  if (at + PLACED_OCCLUDER.stride > batch.occluders.length)
    batch.occluders = grow(batch.occluders, at + PLACED_OCCLUDER.stride);
  const { occluders } = batch;
  batch.meshes[batch.occluderCount] = mesh;
  for (let i = 0; i < 3; i++) occluders[at + PLACED_OCCLUDER.passes + i] = filter.passes[i];
  occluders[at + PLACED_OCCLUDER.alphaCutoff] = filter.alphaCutoff;
  // Sun space is left-handed, so a front face runs counter-clockwise in a tile, unless the matrix has flipped it.
  batch.culledFaces[batch.occluderCount++] = filter.side && determinantOf(matrix) > 0 ? -filter.side : filter.side;
  if (filter.side) batch.hasSides = true;
  return at;
}

/** Adds an occluder's record for the lights that share it. The eye is that of the `SUN_CAMERA` at `camera`. */
export function addSharedOccluder(
  batch: SunMaps,
  occluder: ListedOccluder,
  mesh: MeshShape,
  cameras: Float64Array,
  camera: number,
): void {
  const at = addRecord(batch, occluder, mesh) + PLACED_OCCLUDER.toX;
  const { occluders } = batch;
  const { matrix } = occluder;
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) occluders[at + row * 4 + column] = matrix[column * 4 + row];
    occluders[at + row * 4 + 3] = matrix[12 + row] - cameras[camera + SUN_CAMERA.eye + row];
  }
}

/** Adds an occluder's record for one light alone, from that light's `FRUSTUM` in the occluder's space. */
export function addOwnOccluder(batch: SunMaps, occluder: ListedOccluder, mesh: MeshShape, frustum: Float64Array): void {
  const at = addRecord(batch, occluder, mesh) + PLACED_OCCLUDER.toX;
  for (let i = 0; i < 12; i++) batch.occluders[at + i] = frustum[i];
}
