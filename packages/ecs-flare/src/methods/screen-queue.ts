import type { Batch, OcclusionMethod } from '../device/passes.js';
import { addToBatch, type MethodQueue } from '../views/method-queue.js';

/** A screen-space method is all the device's work. It can only measure a light whose centre is in the picture. */
export function createScreenQueue(method: OcclusionMethod): MethodQueue {
  const batch: Batch = { method, lights: [], lanes: [], count: 0 };
  return {
    batch,
    passes: [{ kind: 'screen', batch }],
    clear(): void {
      batch.count = 0;
    },
    add(seen, lane): void {
      if (Math.abs(seen.sight.ndcX) <= 1 && Math.abs(seen.sight.ndcY) <= 1) addToBatch(batch, seen, lane);
      else seen.result.hold = true;
    },
  };
}
