import type { Batch } from 'ecs-flare/internal';
import type { DataList } from './data-list.js';

/** Uploads, for each light of a batch, the texel of the view's raw results that it goes to. */
export function listResultTexels<Texture>(list: DataList<Texture>, batch: Batch): Texture {
  const floats = list.stage(batch.count);
  for (let i = 0; i < batch.count; i++) floats[i * 4] = batch.lights[i].slot * 2 + batch.methodIndices[i];
  return list.update(batch.count);
}
