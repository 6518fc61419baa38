import type { OcclusionMethod, ViewFrame } from 'ecs-flare/device';
import { checkOptions, grow, intern, isAmount } from 'ecs-flare/internal';
import { AsyncReads } from '../../gpu/async-read.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { Scope } from '../../gpu/scope.js';
import type { ScreenMethod } from '../../renderer.js';
import { LateResults } from '../late-results.js';
import { Footprints } from './footprints.js';

/** Options of `readback` and `readbackAsync`. */
export interface ReadbackOptions {
  /** A pixel is the light's when a channel reaches this, in the target's own values. Default 0.98. */
  threshold?: number;
}

/** Turns one view's pixels into results. */
class Counter {
  readonly results = new LateResults();
  footprints = new Footprints();
  #bytes = new Uint8Array();
  #floats = new Float32Array();

  pixelsFor({ width, height, isFloat }: Footprints): Uint8Array | Float32Array {
    if (isFloat) this.#floats = grow(this.#floats, width * height * 4);
    else this.#bytes = grow(this.#bytes, width * height * 4);
    return isFloat ? this.#floats : this.#bytes;
  }

  count(footprints: Footprints, threshold: number): void {
    footprints.countInto(this.results, this.pixelsFor(footprints), footprints.isFloat ? threshold : threshold * 255);
  }
}

const createCounter = (): Counter => new Counter();
const createReads = (scope: Scope): AsyncReads<{ footprints: Footprints }> =>
  new AsyncReads(scope, () => ({ footprints: new Footprints() }));

type Read = (gl: WebGL2RenderingContext, scope: Scope, counter: Counter, threshold: number) => void;

function createMethod(name: string, options: ReadbackOptions, read: Read): OcclusionMethod {
  checkOptions(name, options, { threshold: isAmount });
  const { threshold = 0.98 } = options;
  const method: ScreenMethod = {
    name,
    screenSpace: true,
    onGpu: false,
    measure({ gl, scope, target }: Gpu, frame: ViewFrame, batch): void {
      const own = scope.of(frame).of(method);
      const counter = own.once(createCounter);
      counter.footprints.capture(frame, batch);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target);
      if (frame.viewport[2] > 0 && frame.viewport[3] > 0) read(gl, own, counter, threshold);
      counter.results.apply(batch);
    },
  };
  return intern([name, threshold], method);
}

/**
 * Reads the frame back and counts each light's bright pixels. It makes the CPU wait for the GPU in each frame, so it
 * is a baseline to measure against and not a method to ship. The game must have drawn the light itself.
 */
export function readback(options: ReadbackOptions = {}): OcclusionMethod {
  return createMethod('readback', options, (gl, _scope, counter, threshold) => {
    const { footprints } = counter;
    const { x, y, width, height, isFloat } = footprints;
    gl.readPixels(x, y, width, height, gl.RGBA, isFloat ? gl.FLOAT : gl.UNSIGNED_BYTE, counter.pixelsFor(footprints));
    counter.count(footprints, threshold);
  });
}

/**
 * Counts each light's bright pixels through a pixel buffer and a fence, a frame or more late and without waiting.
 * The game must have drawn the light itself, to the canvas or to a target that is not multisampled.
 */
export function readbackAsync(options: ReadbackOptions = {}): OcclusionMethod {
  return createMethod('readback-async', options, (gl, scope, counter, threshold) => {
    const reads = scope.once(createReads);
    for (let done = reads.finished(); done; done = reads.finished()) {
      const { footprints } = done;
      reads.take(counter.pixelsFor(footprints), footprints.width * footprints.height * 4);
      counter.count(footprints, threshold);
    }
    const { x, y, width, height, isFloat } = counter.footprints;
    const note = reads.start(x, y, width, height, isFloat ? gl.FLOAT : gl.UNSIGNED_BYTE);
    if (note) [note.footprints, counter.footprints] = [counter.footprints, note.footprints];
  });
}
