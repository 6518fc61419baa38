import type { EntityId } from 'bitecs';
import { type Mat4, reject, type Vec3 } from '../checks/arguments.js';
import { placeLight } from '../components/light-source.js';
import { copyNumbers } from '../data/copy-numbers.js';
import { pullTransforms as pull, type TransformSource } from '../systems/pull-transforms.js';
import type { Flares } from './flares.js';

/** A prefab has no record, so it is placed by the set calls. */
function placePrefab({ lights, occluders }: Flares, entity: EntityId, position: Vec3, matrix?: number[]): void {
  const [isLight, isOccluder] = [lights.has(entity), occluders.has(entity)];
  if (!isLight && !isOccluder) reject('entity', entity, 'one with a LightSource or an Occluder');
  if (isLight) lights.set(entity, { position, toLight: matrix?.slice(8, 11) });
  if (isOccluder) occluders.set(entity, { position, matrix });
}

/** Moves an entity's light and occluder, in world units. Allocates nothing. */
export function setPosition(flares: Flares, entity: EntityId, position: Vec3): void {
  if (position?.length !== 3) reject('position', position, '3 numbers');
  const { lights, occluders } = flares;
  const light = lights.byEntity.get(entity);
  const occluder = occluders.byEntity.get(entity);
  if (light) lights.columns.position.write(entity, position);
  if (occluder && copyNumbers(occluders.matrixOf(occluder), position, 12)) occluders.touch(occluder);
  if (!light && !occluder) placePrefab(flares, entity, position);
}

/** Sets the world matrix of an entity's light and occluder. A light shines along its -z axis, as in glTF. */
export function setTransform(flares: Flares, entity: EntityId, matrix: Mat4): void {
  if (matrix?.length !== 16) reject('matrix', matrix, '16 numbers');
  const { lights, occluders } = flares;
  const light = lights.byEntity.get(entity);
  const occluder = occluders.byEntity.get(entity);
  if (light) placeLight(lights, light, matrix);
  if (occluder && copyNumbers(occluders.matrixOf(occluder), matrix)) occluders.touch(occluder);
  if (!light && !occluder) placePrefab(flares, entity, Array.from(matrix).slice(12, 15), Array.from(matrix));
}

/** Places lights and occluders by the game's own component. Call it in each frame, before measuring. */
export function pullTransforms(flares: Flares, source: TransformSource): void {
  pull(flares.lights, flares.occluders, source);
}
