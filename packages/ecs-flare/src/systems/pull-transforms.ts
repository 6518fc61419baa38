import type { EntityId } from 'bitecs';
import { reject } from '../checks/arguments.js';
import { hasComponent } from '../components/bitecs.js';
import { type Light, type LightStore, placeLight } from '../components/light-source.js';
import { moveOccluder, type OccluderStore } from '../components/occluder-store.js';

/** Feeds lights and occluders from the game's own transform component. */
export interface TransformSource {
  /** Only entities with this component are read. */
  component: object;
  /** Writes the entity's world matrix. `matrix` holds the last one, so writing items 12 to 14 just moves it. */
  read(entity: EntityId, matrix: Float64Array): void;
}

const pulled = /* @__PURE__ */ new Float64Array(16);

/** Copies a light's matrix into `pulled`. */
function readMatrix({ columns }: LightStore, { entity, matrix }: Light): void {
  const isSpot = columns.type.values[entity] === 'spot';
  const axis = (isSpot ? columns.direction : columns.toLight).listOf(entity);
  const place = columns.position.listOf(entity);
  for (let i = 0; i < 16; i++) pulled[i] = matrix[i];
  for (let i = 0; i < 3; i++) {
    pulled[8 + i] = isSpot ? 0 - axis[i] : axis[i];
    pulled[12 + i] = place[i];
  }
}

/** Places lights and occluders by the game's own component. */
export function pullTransforms(lights: LightStore, occluders: OccluderStore, source: TransformSource): void {
  if (!source?.component || typeof source.read !== 'function') {
    reject('the transform source', source, '{ component, read }');
  }
  for (let slot = 0; slot < lights.slots.length; slot++) {
    const light = lights.slots[slot];
    if (!light || !hasComponent(lights.world, light.entity, source.component)) continue;
    readMatrix(lights, light);
    source.read(light.entity, pulled);
    placeLight(lights, light, pulled);
  }
  for (let slot = 0; slot < occluders.slots.length; slot++) {
    const occluder = occluders.slots[slot];
    if (!occluder || !hasComponent(occluders.world, occluder.entity, source.component)) continue;
    const matrix = occluders.matrixOf(occluder);
    for (let i = 0; i < 16; i++) pulled[i] = matrix[i];
    source.read(occluder.entity, pulled);
    moveOccluder(occluders, occluder, pulled);
  }
}
