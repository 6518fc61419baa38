import type { Batch, OcclusionMethod, Pass } from '../device/passes.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';

/** Collects the lights of one method in one view. */
export interface MethodQueue {
  /** What to run if any light is in `batch` at the end. */
  readonly passes: readonly Pass[];
  readonly batch: Batch;
  clear(): void;
  add(seen: ViewLight, lane: number): void;
}

/** A method as the systems read it. */
export interface QueuedMethod extends OcclusionMethod {
  createQueue(method: OcclusionMethod, flares: Flares, view: FlareView): MethodQueue;
}

/** Puts a light into a batch. */
export function addToBatch(batch: Batch, seen: ViewLight, lane: number): void {
  batch.lanes[batch.count] = lane;
  batch.lights[batch.count++] = seen;
  if (batch.method.onGpu) seen.gpuLanes |= 1 << lane;
}

function queueFor(flares: Flares, view: FlareView, method: OcclusionMethod): MethodQueue {
  const { queues } = view;
  for (let i = 0; i < queues.length; i++) if (queues[i].batch.method === method) return queues[i];
  if (!flares.device && (method.onGpu || method.screenSpace)) {
    throw new Error(`ecs-flare: ${method.name} needs a GPU. Pass a device to createFlares, or method: rayCast().`);
  }
  const queue = (method as QueuedMethod).createQueue(method, flares, view);
  queues.push(queue);
  return queue;
}

const RESOLVE: Pass = { kind: 'resolve' };

/** System 4. Queues the occlusion and reduction passes of each method, then the pass that merges and fades. */
export function queuePasses(flares: Flares, view: FlareView): void {
  const { frame, queues, counts } = view;
  counts.sunMaps = counts.earlyOuts = counts.reused = 0;
  for (let i = 0; i < queues.length; i++) queues[i].clear();
  for (let i = 0; i < frame.lightCount; i++) {
    const seen = view.selected[i];
    const { known, methods } = seen;
    known[0] = known[1] = known[2] = known[3] = 1;
    known[4] = known[5] = 0;
    if (seen.knownFrame < 0) seen.unansweredFrame = frame.number - 1;
    seen.knownFrame = frame.number;
    seen.gpuLanes = 0;
    seen.hold = false;
    for (let lane = 0; lane < methods.length; lane++) queueFor(flares, view, methods[lane]).add(seen, lane);
  }
  frame.passCount = 0;
  for (let i = 0; i < queues.length; i++) {
    const { batch, passes } = queues[i];
    for (let pass = 0; batch.count && pass < passes.length; pass++) frame.passes[frame.passCount++] = passes[pass];
  }
  if (frame.lightCount) frame.passes[frame.passCount++] = RESOLVE;
}
