import { grow, type ViewFrame, type VisibilityCopy } from 'ecs-flare/internal';
import { ROW_SLOTS, rowsOf } from '../../planning/fade-controls.js';
import { AsyncReads } from '../gpu/async-read.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { createViewResults, viewResults } from './view-results.js';

/**
 * A copy that may be skipped is made once in this many frames. To take one, even after its fence, Chromium waits a few
 * tenths of a millisecond for its GPU process.
 */
const SPARSE_FRAMES = 4;

interface Copier {
  reads: AsyncReads<{ frame: number; length: number }>;
  source: WebGLFramebuffer;
  /** The frame of the last copy that was started. */
  startedAt: number;
}

const createCopier = (scope: Scope): Copier => ({
  reads: new AsyncReads(scope, () => ({ frame: 0, length: 0 })),
  source: scope.framebuffer(scope.once(createViewResults).visibility),
  startedAt: -Infinity,
});

/** Collects the copies of the visibility texture that have arrived, and starts one of the rows in use. */
export function copyVisibility(gpu: Gpu, frame: ViewFrame, maySkip = false): void {
  const rows = rowsOf(viewResults(gpu, frame).slots);
  const { gl } = gpu;
  const copier = gpu.scope.of(frame).once(createCopier);
  const { reads, source } = copier;
  const copy = frame.visibility as VisibilityCopy;
  for (let done = reads.finished(); done; done = reads.finished()) {
    copy.bytes = grow(copy.bytes, done.length);
    copy.frame = done.frame;
    reads.take(copy.bytes, done.length);
  }
  if (!rows || (maySkip && frame.number < copier.startedAt + SPARSE_FRAMES)) return;
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
  const note = reads.start(0, 0, ROW_SLOTS, rows, gl.UNSIGNED_BYTE);
  if (!note) return;
  note.frame = copier.startedAt = frame.number;
  note.length = ROW_SLOTS * rows * 4;
}
