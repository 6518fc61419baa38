import type { Batch, OcclusionMethod, Pass } from '../device/passes.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';

/** Collects the lights of one method in one view. */
export interface MethodQueue {
  readonly method: OcclusionMethod;
  /** What to run if any light is in `batch` at the end. */
  readonly passes: readonly Pass[];
  readonly batch: Batch;
  clear(): void;
  add(seen: ViewLight, lane: number): void;
}

/** A method of this package, which does work on the CPU before any pass. */
export interface QueuedMethod extends OcclusionMethod {
  createQueue?(flares: Flares, view: FlareView): MethodQueue;
}

/** Puts a light into a batch. */
export function addToBatch(batch: Batch, seen: ViewLight, lane: number): void {
  batch.lanes[batch.count] = lane;
  batch.lights[batch.count++] = seen;
  if (batch.method.onGpu) seen.gpuLanes |= 1 << lane;
}

/** A screen-space method is all the device's work. It can only measure a light whose centre is in the picture. */
function createScreenQueue(method: OcclusionMethod): MethodQueue {
  const batch: Batch = { method, lights: [], lanes: [], count: 0 };
  return {
    method,
    batch,
    passes: [{ kind: 'screen', batch }],
    clear(): void {
      batch.count = 0;
    },
    add(seen, lane): void {
      if (Math.abs(seen.ndcX) <= 1 && Math.abs(seen.ndcY) <= 1) addToBatch(batch, seen, lane);
      else seen.hold = true;
    },
  };
}

function queueFor(flares: Flares, view: FlareView, method: QueuedMethod): MethodQueue {
  const { queues } = view;
  for (let i = 0; i < queues.length; i++) if (queues[i].method === method) return queues[i];
  if (!flares.device && (method.onGpu || method.screenSpace)) {
    throw new Error(`ecs-flare: ${method.name} needs a GPU. Pass a device to createFlares, or method: rayCast().`);
  }
  const queue = method.createQueue?.(flares, view) ?? createScreenQueue(method);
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
