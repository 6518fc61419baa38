import type { FieldWidths, Layout } from 'ecs-flare/internal';
import { type GpuLimits, reportOnce } from '../../planning/device.js';
import { type Bound, Pipeline, type PipelineOptions, SETTINGS_BYTES } from './pipeline.js';
import { Scope, type Workshop } from './scope.js';

const SETTINGS_FLOATS = SETTINGS_BYTES / 4;
/** The uniforms that one submit has room for. No pass sets more than half as many. */
const SETTINGS_COUNT = 128;

/** A colour to clear to. */
export const BLACK: readonly number[] = [0, 0, 0, 0];

/** What a pass works with: one GPU device, and the commands that have yet to be submitted to it. */
export class Gpu implements GpuLimits {
  readonly scope: Scope;
  readonly maxSize: number;
  readonly report: GpuLimits['report'];
  /** Filters within the nearest mip level, and clamps. */
  readonly smooth: GPUSampler;
  /** Run once, after the next submit. */
  readonly afterSubmit: (() => void)[] = [];
  /** While the game draws an occluder, the pass that it draws into. */
  occluderPass: GPURenderPassEncoder | null = null;
  /** True inside `run`, so that the calls which it holds share one submit. */
  isHeld = false;
  /** Draw calls so far. */
  draws = 0;
  readonly #workshop: Workshop;
  readonly #pipelines = new Map<string, Pipeline>();
  readonly #settings = new Float32Array(SETTINGS_COUNT * SETTINGS_FLOATS);
  readonly #settingsBuffer: GPUBuffer;
  readonly #reportRefusal = (error: GPUError | null): void => {
    if (error) this.report(`WebGPU refused a call: ${error.message}`);
  };
  #settingsUsed = 0;
  #encoder: GPUCommandEncoder | null = null;

  constructor(
    readonly device: GPUDevice,
    onError: (error: Error) => void,
  ) {
    this.#workshop = { device, trash: [] };
    this.scope = new Scope(this.#workshop);
    this.maxSize = Math.min(8192, device.limits.maxTextureDimension2D);
    this.report = reportOnce(onError);
    this.smooth = device.createSampler({ minFilter: 'linear', magFilter: 'linear' });
    this.#settingsBuffer = this.scope.buffer(GPUBufferUsage.UNIFORM, SETTINGS_COUNT * SETTINGS_BYTES);
  }

  /** The encoder of the next submit. */
  get encoder(): GPUCommandEncoder {
    this.#encoder ??= this.device.createCommandEncoder({ label: 'ecs-flare' });
    return this.#encoder;
  }

  /** The pipeline of a name, which `describe` gives when it is first asked for. */
  pipeline(label: string, describe: () => PipelineOptions): Pipeline {
    if (!this.#pipelines.has(label)) this.#pipelines.set(label, new Pipeline(this.device, { ...describe(), label }));
    return this.#pipelines.get(label) as Pipeline;
  }

  /** Starts a render pass. */
  beginPass(descriptor: GPURenderPassDescriptor): GPURenderPassEncoder {
    if (this.#settingsUsed > SETTINGS_COUNT / 2) this.submit();
    return this.encoder.beginRenderPass(descriptor);
  }

  /** Starts a pass into the first `width` by `height` texels of some textures. They keep their contents unless cleared. */
  into(views: GPUTextureView[], width: number, height: number, clearValue?: readonly number[]): GPURenderPassEncoder {
    const loadOp = clearValue ? 'clear' : 'load';
    const pass = this.beginPass({
      colorAttachments: views.map((view) => ({ view, loadOp, clearValue, storeOp: 'store' })),
    });
    pass.setViewport(0, 0, width, height, 0, 1);
    return pass;
  }

  /** Inside a pass, sets the uniforms of each `use` that follows. A field that is left out is 0. */
  set<Widths extends FieldWidths>(
    layout: Layout<Widths>,
    fields: { [Field in keyof Widths]?: number | ArrayLike<number> },
  ): void {
    const at = this.#settingsUsed++ * SETTINGS_FLOATS;
    this.#settings.fill(0, at, at + layout.stride);
    for (const field in fields) {
      const value = fields[field];
      if (!(field in layout.widths) || value === undefined) continue;
      if (typeof value === 'number') this.#settings[at + layout[field]] = value;
      else this.#settings.set(value, at + layout[field]);
    }
  }

  /** Sets the next draw's settings from a record that is packed already. */
  setAll(record: Float32Array): void {
    this.#settings.set(record, this.#settingsUsed++ * SETTINGS_FLOATS);
  }

  /** Makes a pipeline current, with the last uniforms and with its resources in order. */
  use(pass: GPURenderPassEncoder, pipeline: Pipeline, ...bound: Bound[]): void {
    pass.setPipeline(pipeline.pipeline);
    pass.setBindGroup(0, pipeline.groupOf(this.#settingsBuffer, bound), [
      Math.max(this.#settingsUsed - 1, 0) * SETTINGS_BYTES,
    ]);
  }

  /** Draws vertices that the shader pulls by their index. The default is the triangle of `fill.wgsl`. */
  draw(pass: GPURenderPassEncoder, count = 3, first = 0): void {
    pass.draw(count, 1, first);
    this.draws++;
  }

  /** Runs `work` and submits what it has encoded. What WebGPU refuses of it is reported, some time later. */
  run<Input>(work: (gpu: Gpu, input: Input) => unknown, input: Input): void {
    this.device.pushErrorScope('validation');
    this.isHeld = true;
    try {
      work(this, input);
      this.submit();
    } finally {
      this.abandon();
      this.isHeld = false;
      this.device.popErrorScope().then(this.#reportRefusal, () => undefined);
    }
  }

  /** Hands the commands so far to the GPU, and destroys what has been freed. */
  submit(): void {
    const { queue } = this.device;
    if (this.#settingsUsed)
      queue.writeBuffer(this.#settingsBuffer, 0, this.#settings, 0, this.#settingsUsed * SETTINGS_FLOATS);
    if (this.#encoder) queue.submit([this.#encoder.finish()]);
    this.abandon();
  }

  /** Drops the commands so far, as after an error in the middle of a pass. */
  abandon(): void {
    this.#encoder = this.occluderPass = null;
    this.#settingsUsed = 0;
    for (const step of this.afterSubmit.splice(0)) step();
    for (const object of this.#workshop.trash.splice(0)) object.destroy();
  }
}
