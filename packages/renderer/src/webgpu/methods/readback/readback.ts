import { layOutForShaders, type OcclusionMethod, type ViewFrame } from 'ecs-flare/internal';
import { Footprints } from '../../../planning/footprints.js';
import { Counter, defineReadback, type ReadbackOptions } from '../../../planning/methods/readback.js';
import { refuse } from '../../../planning/methods/screen-method.js';
import { AsyncReads } from '../../gpu/async-read.js';
import fillWgsl from '../../gpu/fill.wgsl';
import type { Gpu } from '../../gpu/gpu.js';
import { Picture } from '../../gpu/picture.js';
import { declareSettings } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import { Surface } from '../../gpu/surface.js';
import type { Attachment } from '../../gpu/target.js';
import type { Encode } from '../../renderer.js';
import { DEPTH_FIELDS, readGameDepth } from '../game-depth.js';
import distancesWgsl from './distances.wgsl';
import levelsWgsl from './levels.wgsl';

/** `corner` is the rectangle's lower left. */
const SETTINGS = /* @__PURE__ */ layOutForShaders({ corner: 2, ...DEPTH_FIELDS });

/** What one view keeps for one method. */
interface Reader {
  counter: Counter;
  reads: AsyncReads<Footprints>;
  surface: Surface;
  picture: Picture;
}

const createReader = (scope: Scope): Reader => ({
  counter: new Counter(),
  reads: new AsyncReads(scope),
  surface: new Surface(scope, 'r32float'),
  picture: new Picture(scope),
});

/** Writes one number for each pixel under the lights, and starts to read those. */
function startRead(gpu: Gpu, reader: Reader, frame: ViewFrame, target: Attachment, footprints: Footprints): void {
  const { x, y, width, height, holds } = footprints;
  const depth = holds === 'distances' ? readGameDepth(frame, target) : null;
  const source = depth?.view ?? reader.picture.read(gpu, target, 'readbackAsync', 'depthTexture');
  const pipeline = gpu.pipeline(`read ${holds}, ${depth?.binding}`, () => ({
    code: declareSettings(SETTINGS) + fillWgsl + (depth ? depth.code + distancesWgsl : levelsWgsl),
    bindings: [depth?.binding ?? 'data'],
    targets: [{ format: reader.surface.format }],
  }));
  const pass = gpu.into([reader.surface.reserve(width, height).view], width, height);
  gpu.set(SETTINGS, { corner: [x, y], flipY: +target.flipY, ...depth?.settings });
  gpu.use(pass, pipeline, source);
  gpu.draw(pass);
  pass.end();
  reader.reads.startTexture(gpu, reader.surface.texture, width, height, footprints);
}

/** Counts each light's pixels through a mapped buffer, a frame or more late and without waiting. */
export function readbackAsync(options: ReadbackOptions = {}): OcclusionMethod {
  const method = defineReadback('readback-async', options);
  const { source, threshold } = method.settings;
  const encode: Encode = (gpu, frame, batch, target) => {
    const reader = gpu.scope.of(frame).of(method).once(createReader);
    const { counter, reads } = reader;
    for (let done = reads.finished(); done; done = reads.finished()) {
      reads.take(counter.pixelsFor(done));
      counter.count(done, threshold);
    }
    if (!reads.isFull && frame.viewport[2] > 0 && frame.viewport[3] > 0) {
      const footprints = new Footprints();
      footprints.capture(frame, batch, (source ? source === 'depth' : frame.depthTexture) ? 'distances' : 'levels');
      startRead(gpu, reader, frame, target, footprints);
    }
    counter.results.apply(frame, batch);
  };
  return Object.assign(method, { encode });
}

/** Always throws: WebGPU has no read that waits. Use `readbackAsync`. */
export function readback(_options?: ReadbackOptions): OcclusionMethod {
  return refuse('readback', 'WebGPU', '@ecs-flare/renderer/webgpu');
}
