import { PROJECTED } from '../device/light.js';
import type { Batch, OcclusionMethod } from '../device/passes.js';
import { addToBatch, type MethodQueue } from '../views/method-queue.js';
import type { FlareView } from '../views/view.js';

/** A screen-space method is all the device's work. It can only measure a light whose centre is in the picture. */
export function createScreenQueue(view: FlareView, method: OcclusionMethod): MethodQueue {
  const { frame } = view;
  const batch: Batch = { method, lights: [], methodIndices: [], count: 0 };
  return {
    batch,
    passes: [{ kind: 'screen', batch }],
    clear(): void {
      batch.count = 0;
    },
    add(viewLight, methodIndex): void {
      const { projected } = frame;
      const ndc = viewLight.slot * PROJECTED.stride + PROJECTED.ndc;
      if (Math.abs(projected[ndc]) <= 1 && Math.abs(projected[ndc + 1]) <= 1) addToBatch(batch, viewLight, methodIndex);
      else viewLight.isHeld = true;
    },
  };
}
