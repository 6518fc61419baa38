import { type EntityId, hasComponent } from 'bitecs';
import { reject } from '../checks/arguments.js';
import type { Flares } from '../world/flares.js';
import { type Placed, writeMatrix } from '../world/transforms.js';

/** Feeds lights and occluders from the game's own transform component. */
export interface TransformSource {
  /** Only entities with this component are read. */
  component: object;
  /** Writes the entity's world matrix. `matrix` holds the last one, so writing items 12 to 14 just moves it. */
  read(entity: EntityId, matrix: Float64Array): void;
}

const pulled = /* @__PURE__ */ new Float64Array(16);

function pull(flares: Flares, source: TransformSource, item: Placed): boolean {
  if (!hasComponent(flares.world, item.entity, source.component)) return false;
  for (let i = 0; i < 16; i++) pulled[i] = item.matrix[i];
  source.read(item.entity, pulled);
  return writeMatrix(item.matrix, pulled, 0);
}

/** Places lights and occluders by the game's own component. Call it in each frame, before measuring. */
export function pullTransforms(flares: Flares, source: TransformSource): void {
  if (!source?.component || typeof source.read !== 'function')
    reject('the transform source', source, '{ component, read }');
  const lights = flares.lights.slots;
  for (let slot = 0; slot < lights.length; slot++) {
    const light = lights[slot];
    if (light && pull(flares, source, light)) light.changedAt = ++flares.changes;
  }
  const occluders = flares.occluders.slots;
  for (let slot = 0; slot < occluders.length; slot++) {
    const occluder = occluders[slot];
    if (occluder && pull(flares, source, occluder)) flares.index.touch(occluder);
  }
}
