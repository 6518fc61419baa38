import {
  checkOptions,
  createScreenQueue,
  grow,
  internMethod,
  isAmount,
  type OcclusionMethod,
  oneOf,
  type ViewFrame,
} from 'ecs-flare/internal';
import { Footprints } from '../../../planning/footprints.js';
import { LateResults } from '../../../planning/late-results.js';
import { AsyncReads } from '../../gpu/async-read.js';
import fillVertex from '../../gpu/fill.vert.glsl';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program } from '../../gpu/program.js';
import type { Scope } from '../../gpu/scope.js';
import { Surface } from '../../gpu/surface.js';
import type { ScreenMethod } from '../../renderer.js';
import depthGlsl from '../depth-mapping.glsl';
import { drawWithDepth } from '../game-depth.js';
import { bindColors, colorSourceOf } from './color-source.js';
import distancesFragment from './distances.frag.glsl';

/** Options of `readback` and `readbackAsync`. */
export interface ReadbackOptions {
  /**
   * `depth` counts the pixels that are as far off as the light. `color` counts the bright ones, so the game must draw
   * the light, and bright things in front of it fool the count. Default: `depth` if the view has a `depthTexture`.
   */
  source?: 'color' | 'depth';
  /** For `color`: a pixel is the light's when a channel reaches this, in the target's own values. Default 0.98. */
  threshold?: number;
}

const DEFAULTS: ReadbackOptions & { threshold: number } = { threshold: 0.98 };

/** Turns one view's pixels into results. */
class Counter {
  readonly results = new LateResults();
  footprints = new Footprints();
  #floats = new Float32Array();

  /** Room for a read, as the type that WebGL asks for. */
  pixelsFor({ width, height, holds }: Footprints): Uint8Array | Float32Array {
    const length = width * height * 4;
    this.#floats = grow(this.#floats, holds === 'floats' ? length : length / 4);
    return new (holds === 'floats' ? Float32Array : Uint8Array)(this.#floats.buffer, 0, length);
  }

  count(footprints: Footprints, threshold: number): void {
    const pixels = footprints.holds === 'bytes' ? this.pixelsFor(footprints) : this.#floats;
    const level = footprints.holds === 'bytes' ? threshold * 255 : threshold;
    for (let i = 0; i < footprints.count; i++) {
      this.results.put(footprints.lights[i], footprints.visiblePart(i, pixels, level), footprints.frame);
    }
  }
}

const createCounter = (): Counter => new Counter();
const createReads = (scope: Scope): AsyncReads<{ footprints: Footprints }> =>
  new AsyncReads(scope, () => ({ footprints: new Footprints() }));
const createDistances = (scope: Scope): { program: Program; surface: Surface } => ({
  program: scope.program(fillVertex, depthGlsl + distancesFragment),
  surface: new Surface(scope),
});

/** Binds what is to be read, and returns the arguments of `readPixels` up to the size, then the type. */
function bindSource(gpu: Gpu, frame: ViewFrame, { x, y, width, height, holds }: Footprints): number[] {
  const { gl } = gpu;
  if (holds !== 'distances') {
    bindColors(gpu, gpu.scope.of(frame), x, y, width, height);
    return [x, y, width, height, holds === 'floats' ? gl.FLOAT : gl.UNSIGNED_BYTE];
  }
  const { program, surface } = gpu.scope.once(createDistances);
  gpu.into(surface.reserve(gl.RGBA8, width, height).framebuffer, width, height);
  const uniforms = gpu.use(program);
  uniforms.corner([x, y]);
  drawWithDepth(gpu, frame, uniforms, gl.TRIANGLES, 3);
  return [0, 0, width, height, gl.UNSIGNED_BYTE];
}

type Read = (scope: Scope, counter: Counter, area: number[], threshold: number) => void;

function createMethod(name: string, options: ReadbackOptions, read: Read): OcclusionMethod {
  checkOptions(name, options, { source: oneOf('color', 'depth'), threshold: isAmount });
  const { source, threshold = DEFAULTS.threshold } = options;
  const method: ScreenMethod = {
    name,
    screenSpace: true,
    createQueue: () => createScreenQueue(method),
    onGpu: false,
    needsDepthTexture: source === 'depth',
    measure(gpu, frame, batch): void {
      const scope = gpu.scope.of(frame).of(method);
      const counter = scope.once(createCounter);
      const usesDepth = source ? source === 'depth' : frame.depthTexture;
      counter.footprints.capture(
        frame,
        batch,
        usesDepth ? 'distances' : colorSourceOf(gpu).isFloat ? 'floats' : 'bytes',
      );
      if (frame.viewport[2] > 0 && frame.viewport[3] > 0) {
        read(scope, counter, bindSource(gpu, frame, counter.footprints), threshold);
      }
      counter.results.apply(batch);
    },
  };
  return internMethod(method, { source, threshold }, DEFAULTS);
}

/**
 * Reads the frame back and counts each light's pixels. It makes the CPU wait for the GPU in each frame, so it is a
 * baseline to measure against, and not a method to ship.
 */
export function readback(options: ReadbackOptions = {}): OcclusionMethod {
  return createMethod('readback', options, ({ gl }, counter, [x, y, width, height, type], threshold) => {
    gl.readPixels(x, y, width, height, gl.RGBA, type, counter.pixelsFor(counter.footprints));
    counter.count(counter.footprints, threshold);
  });
}

/** Counts each light's pixels through a pixel buffer and a fence, a frame or more late and without waiting. */
export function readbackAsync(options: ReadbackOptions = {}): OcclusionMethod {
  return createMethod('readback-async', options, (scope, counter, [x, y, width, height, type], threshold) => {
    const reads = scope.once(createReads);
    for (let done = reads.finished(); done; done = reads.finished()) {
      const pixels = counter.pixelsFor(done.footprints);
      reads.take(pixels, pixels.length);
      counter.count(done.footprints, threshold);
    }
    const note = reads.start(x, y, width, height, type);
    if (note) [note.footprints, counter.footprints] = [counter.footprints, note.footprints];
  });
}
