import type { Batch, Pass } from '../device/passes.js';
import type { ViewLight } from './view-light.js';

/** Collects the lights of one method in one view. */
export interface MethodQueue {
  /** What to run if any light is in `batch` at the end. */
  readonly passes: readonly Pass[];
  readonly batch: Batch;
  /** Starts a frame. */
  clear(): void;
  /** `methodIndex` is the method's place among the light's. With `isPostponed`, nothing may be drawn for it now. */
  add(viewLight: ViewLight, methodIndex: number, isPostponed: boolean): void;
}

/** Puts a light into a batch. */
export function addToBatch(batch: Batch, viewLight: ViewLight, methodIndex: number): void {
  batch.methodIndices[batch.count] = methodIndex;
  batch.lights[batch.count++] = viewLight;
  if (batch.method.onGpu) viewLight.gpuMethods |= 1 << methodIndex;
}
