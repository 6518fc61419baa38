import type { EntityId } from 'bitecs';
import { type Mat4, reject, type Vec3 } from '../checks/arguments.js';
import type { Flares } from './flares.js';
import type { Stored } from './store.js';

/** A record with a place in the world. */
export interface Placed extends Stored {
  /** Local to world, in 64 bits. */
  readonly matrix: number[];
}

/** An identity matrix that V8 stores as doubles from the start, so that no system meets two kinds of array. */
export const createMatrix = (): number[] => Object.assign([0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], { 0: 1 });

const incoming = /* @__PURE__ */ new Float64Array(16);

/** Copies `values` into a matrix from item `at` on, and returns whether that changed it. */
export function writeMatrix(matrix: number[], values: ArrayLike<number>, at: number): boolean {
  // Games pass many kinds of list. Read one by one, each number would then be boxed.
  incoming.set(values);
  let changed = false;
  for (let i = 0, end = values.length; i < end; i++) {
    if (matrix[at + i] !== incoming[i]) changed = true;
    matrix[at + i] = incoming[i];
  }
  return changed;
}

function place(flares: Flares, entity: EntityId, values: ArrayLike<number>, at: number): void {
  const light = flares.lights.byEntity.get(entity);
  const occluder = flares.occluders.byEntity.get(entity);
  if (!light && !occluder) reject('entity', entity, 'one with a LightSource or an Occluder');
  if (light && writeMatrix(light.matrix, values, at)) light.changedAt = ++flares.changes;
  if (occluder && writeMatrix(occluder.matrix, values, at)) flares.index.touch(occluder);
}

/** Moves an entity's light and occluder, in world units. Allocates nothing. */
export function setPosition(flares: Flares, entity: EntityId, position: Vec3): void {
  if (position?.length !== 3) reject('position', position, '3 numbers');
  place(flares, entity, position, 12);
}

/** Sets the world matrix of an entity's light and occluder. A light shines along its -z axis, as in glTF. */
export function setTransform(flares: Flares, entity: EntityId, matrix: Mat4): void {
  if (matrix?.length !== 16) reject('matrix', matrix, '16 numbers');
  place(flares, entity, matrix, 0);
}
