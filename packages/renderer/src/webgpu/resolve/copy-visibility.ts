import { grow, type ViewFrame, type VisibilityCopy } from 'ecs-flare/internal';
import { ROW_SLOTS, rowsOf } from '../../planning/fade-controls.js';
import { AsyncReads } from '../gpu/async-read.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { viewResults } from './view-results.js';

const createReads = (scope: Scope): AsyncReads<{ frame: number; rows: number }> => new AsyncReads(scope);

/** Collects the copies of the visibility texture that have arrived, and starts one of the rows in use. */
export function copyVisibility(gpu: Gpu, frame: ViewFrame): void {
  const { slots, visibility } = viewResults(gpu, frame);
  const rows = rowsOf(slots);
  const reads = gpu.scope.of(frame).once(createReads);
  const copy = frame.visibility as VisibilityCopy;
  for (let done = reads.finished(); done; done = reads.finished()) {
    copy.bytes = grow(copy.bytes, done.rows * ROW_SLOTS * 4);
    copy.frame = done.frame;
    reads.take(copy.bytes);
  }
  if (rows && !reads.isFull)
    reads.startTexture(gpu, visibility.texture, ROW_SLOTS, rows, { frame: frame.number, rows });
}
