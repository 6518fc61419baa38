import type { OcclusionMethod, Pass } from '../device/passes.js';
import type { MethodQueue } from '../views/method-queue.js';
import type { FlareView, QueuedMethod } from '../views/view.js';

function queueFor(view: FlareView, method: OcclusionMethod, hasDevice: boolean): MethodQueue {
  const { queues } = view;
  for (let i = 0; i < queues.length; i++) if (queues[i].batch.method === method) return queues[i];
  if (!hasDevice && (method.onGpu || method.screenSpace)) {
    throw new Error(`ecs-flare: ${method.name} needs a GPU. Pass a device to createFlares, or method: rayCast().`);
  }
  const queue = (method as QueuedMethod).createQueue(view);
  queues.push(queue);
  return queue;
}

const RESOLVE: Pass = { kind: 'resolve' };

/** Hands each selected light to its methods, and lists their passes, then the one that merges and fades. */
export function queuePasses(view: FlareView, hasDevice: boolean): void {
  const { frame, queues, counts } = view;
  counts.sunMaps = counts.earlyOuts = counts.reused = 0;
  for (let i = 0; i < queues.length; i++) queues[i].clear();
  for (let i = 0; i < frame.lightCount; i++) {
    const seen = view.selection.lights[i];
    const { methods } = seen.sight;
    seen.result.reset(frame.number);
    for (let lane = 0; lane < methods.length; lane++) queueFor(view, methods[lane], hasDevice).add(seen, lane);
    view.horizon?.hide(seen);
  }
  frame.passCount = 0;
  for (let i = 0; i < queues.length; i++) {
    const { batch, passes } = queues[i];
    for (let pass = 0; batch.count && pass < passes.length; pass++) frame.passes[frame.passCount++] = passes[pass];
  }
  if (frame.lightCount) frame.passes[frame.passCount++] = RESOLVE;
}
