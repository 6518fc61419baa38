import { grow } from '../data/grow.js';
import { CPU_RESULT, mergeResult, resetResult } from '../device/cpu-result.js';
import type { Batch, OcclusionMethod, Pass } from '../device/passes.js';
import type { MethodQueue } from '../views/method-queue.js';
import type { FlareView, QueuedMethod } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';

/** What an engine's adapter cannot do in this frame. */
export interface QueueLimits {
  /** The lights whose engine draws must wait. They keep their last result. */
  readonly postponed: ReadonlySet<ViewLight>;
  /** Whether a screen-space method has what it reads. */
  canMeasure(batch: Batch): boolean;
}

function queueFor(view: FlareView, method: OcclusionMethod, hasDevice: boolean): MethodQueue {
  const { queues } = view;
  for (let i = 0; i < queues.length; i++) if (queues[i].batch.method === method) return queues[i];
  if (!hasDevice && (method.onGpu || method.screenSpace)) {
    throw new Error(`ecs-flare: ${method.name} needs a GPU. Pass a device to createFlares, or method: rayCast().`);
  }
  const queue = (method as QueuedMethod).createQueue(view);
  queue.clear();
  queues.push(queue);
  return queue;
}

const RESOLVE: Pass = { kind: 'resolve' };

/** Takes a batch's lights out again. One with a second method goes by that, and any other must not shine through walls. */
function withdraw({ frame }: FlareView, batch: Batch): void {
  for (let i = 0; i < batch.count; i++) {
    const viewLight = batch.lights[i] as ViewLight;
    viewLight.gpuMethods &= ~(1 << batch.methodIndices[i]);
    if (viewLight.methods.length < 2) mergeResult(frame.cpuResults, viewLight, 0, frame.number);
  }
  batch.count = 0;
}

/** Hands each selected light to its methods, and lists their passes, then the one that merges and fades. */
export function queuePasses(view: FlareView, hasDevice: boolean, limits?: QueueLimits): void {
  const { frame, queues, counts, selection, horizon } = view;
  const postponed = limits?.postponed.size ? limits.postponed : null;
  counts.sunMaps = counts.earlyOuts = counts.reused = 0;
  frame.cpuResults = grow(frame.cpuResults, selection.bySlot.length * CPU_RESULT.stride);
  for (let i = 0; i < queues.length; i++) queues[i].clear();
  for (let i = 0; i < frame.lightCount; i++) {
    const viewLight = selection.lights[i];
    const { methods } = viewLight;
    resetResult(frame.cpuResults, viewLight, frame.number);
    for (let index = 0; index < methods.length; index++)
      queueFor(view, methods[index], hasDevice).add(viewLight, index, !!postponed?.has(viewLight));
    horizon?.hide(view.sunCameras.records, frame.cpuResults, viewLight.slot);
  }
  frame.passCount = 0;
  for (let i = 0; i < queues.length; i++) {
    const { batch, passes } = queues[i];
    if (batch.count && batch.method.screenSpace && limits && !limits.canMeasure(batch)) withdraw(view, batch);
    for (let pass = 0; batch.count && pass < passes.length; pass++) frame.passes[frame.passCount++] = passes[pass];
  }
  if (frame.highlights) frame.passes[frame.passCount++] = frame.highlights.pass;
  if (frame.lightCount) frame.passes[frame.passCount++] = RESOLVE;
}
