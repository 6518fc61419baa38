import { layOutForShaders, type OcclusionMethod, type ViewFrame } from 'ecs-flare/internal';
import { Footprints } from '../../../planning/footprints.js';
import { Counter, defineReadback, type ReadbackOptions } from '../../../planning/methods/readback.js';
import { refuse } from '../../../planning/methods/screen-method.js';
import { AsyncReads } from '../../gpu/async-read.js';
import fillWgsl from '../../gpu/fill.wgsl';
import type { Gpu } from '../../gpu/gpu.js';
import { declareSettings } from '../../gpu/record.js';
import type { Scope, Texture } from '../../gpu/scope.js';
import { Surface } from '../../gpu/surface.js';
import { type Attachment, viewOf } from '../../gpu/target.js';
import type { Encode } from '../../renderer.js';
import { DEPTH_FIELDS, readGameDepth } from '../game-depth.js';
import distancesWgsl from './distances.wgsl';
import levelsWgsl from './levels.wgsl';

/** `corner` is the rectangle's lower left. */
const SETTINGS = /* @__PURE__ */ layOutForShaders({ corner: 2, ...DEPTH_FIELDS });

/** What one view keeps for one method. `copy` is of a picture that cannot be sampled. */
interface Reader {
  counter: Counter;
  reads: AsyncReads<Footprints>;
  surface: Surface;
  copy?: Texture;
}

const createReader = (scope: Scope): Reader => ({
  counter: new Counter(),
  reads: new AsyncReads(scope),
  surface: new Surface(scope, 'r32float'),
});

/** The target's picture, as a shader can read it. */
function colorsOf(gpu: Gpu, reader: Reader, { picture }: Attachment): GPUTextureView {
  const usage = picture?.usage ?? 0;
  if (picture && usage & GPUTextureUsage.TEXTURE_BINDING) return viewOf(picture);
  if (!(picture && usage & GPUTextureUsage.COPY_SRC)) {
    throw new Error(
      'ecs-flare: readbackAsync cannot read this target. Give the view a depthTexture, or the target the usage TEXTURE_BINDING or COPY_SRC.',
    );
  }
  const { format, width, height } = picture;
  const old = reader.copy?.texture;
  if (!reader.copy || old?.format !== format || old.width !== width || old.height !== height) {
    reader.surface.scope.free(old);
    reader.copy = reader.surface.scope.texture(format, width, height);
  }
  gpu.encoder.copyTextureToTexture({ texture: picture }, reader.copy, [width, height]);
  return reader.copy.view;
}

/** Writes one number for each pixel under the lights, and starts to read those. */
function startRead(gpu: Gpu, reader: Reader, frame: ViewFrame, target: Attachment, footprints: Footprints): void {
  const { x, y, width, height, holds } = footprints;
  const depth = holds === 'distances' ? readGameDepth(frame, target) : null;
  const source = depth?.view ?? colorsOf(gpu, reader, target);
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
