import type { OcclusionMethod, ViewFrame } from 'ecs-flare/internal';
import { Footprints } from '../../../planning/footprints.js';
import { Counter, defineReadback, type ReadbackOptions } from '../../../planning/methods/readback.js';
import { AsyncReads, withPackBuffer } from '../../gpu/async-read.js';
import { bindColors, colorSourceOf } from '../../gpu/color-source.js';
import fillVertex from '../../gpu/fill.vert.glsl';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program } from '../../gpu/program.js';
import type { Scope } from '../../gpu/scope.js';
import { Surface } from '../../gpu/surface.js';
import type { Measure } from '../../renderer.js';
import depthGlsl from '../depth-mapping.glsl';
import { drawWithDepth } from '../game-depth.js';
import distancesFragment from './distances.frag.glsl';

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
  const method = defineReadback(name, options);
  const { source, threshold } = method.settings;
  const measure: Measure = (gpu, frame, batch) => {
    const scope = gpu.scope.of(frame).of(method);
    const counter = scope.once(createCounter);
    const usesDepth = source ? source === 'depth' : frame.depthTexture;
    counter.footprints.capture(frame, batch, usesDepth ? 'distances' : colorSourceOf(gpu).isFloat ? 'floats' : 'bytes');
    if (frame.viewport[2] > 0 && frame.viewport[3] > 0) {
      read(scope, counter, bindSource(gpu, frame, counter.footprints), threshold);
    }
    counter.results.apply(frame, batch);
  };
  return Object.assign(method, { measure });
}

/**
 * Reads the frame back and counts each light's pixels. It makes the CPU wait for the GPU in each frame, so it is a
 * baseline to measure against, and not a method to ship.
 */
export function readback(options: ReadbackOptions = {}): OcclusionMethod {
  return createMethod('readback', options, ({ gl }, counter, [x, y, width, height, type], threshold) => {
    withPackBuffer(gl, null, () =>
      gl.readPixels(x, y, width, height, gl.RGBA, type, counter.pixelsFor(counter.footprints)),
    );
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
