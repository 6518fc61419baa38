import type { Batch, Pass } from '../device/passes.js';
import type { ViewLight } from './view-light.js';

/** Collects the lights of one method in one view. */
export interface MethodQueue {
  /** What to run if any light is in `batch` at the end. */
  readonly passes: readonly Pass[];
  readonly batch: Batch;
  clear(): void;
  add(seen: ViewLight, lane: number): void;
}

/** Puts a light into a batch. */
export function addToBatch(batch: Batch, seen: ViewLight, lane: number): void {
  batch.lanes[batch.count] = lane;
  batch.lights[batch.count++] = seen;
  if (batch.method.onGpu) seen.result.gpuLanes |= 1 << lane;
}
