import texelsWgsl from './texels.wgsl';

/** The bytes of one pass's uniforms, which is also the step between two in their buffer. */
export const SETTINGS_BYTES = 256;

/** What a shader can bind. Compatibility mode has no storage buffers in the vertex stage, and cannot load from a depth type. */
const BINDINGS = {
  data: { texture: { sampleType: 'unfilterable-float' } },
  samples: { texture: { sampleType: 'unfilterable-float', multisampled: true } },
  cube: { texture: { sampleType: 'unfilterable-float', viewDimension: 'cube' } },
  uint: { texture: { sampleType: 'uint' } },
  color: { texture: { sampleType: 'float' } },
  sampler: { sampler: {} },
  nearest: { sampler: { type: 'non-filtering' } },
} satisfies Record<string, Partial<GPUBindGroupLayoutEntry>>;

/** A shader with the entry points `vertexMain` and `fragmentMain`, and how it draws. */
export interface PipelineOptions extends Pick<GPURenderPipelineDescriptor, 'label' | 'depthStencil' | 'multisample'> {
  code: string;
  /** From binding 1 on. */
  bindings: (keyof typeof BINDINGS)[];
  targets: GPUColorTargetState[];
  /** Default triangles. */
  topology?: GPUPrimitiveTopology;
}

/** What goes into a binding. */
export type Bound = GPUTextureView | GPUSampler;

/** A pipeline keeps the bind groups of this many of its latest uses. */
const KEPT_GROUPS = 16;

/** A render pipeline with one bind group. */
export class Pipeline {
  readonly pipeline: GPURenderPipeline;
  readonly #layout: GPUBindGroupLayout;
  readonly #groups: { bound: readonly Bound[]; group: GPUBindGroup }[] = [];

  constructor(
    readonly device: GPUDevice,
    { code, bindings, targets, topology, ...rest }: PipelineOptions,
  ) {
    const label = `ecs-flare: ${rest.label}`;
    const module = device.createShaderModule({ label, code: texelsWgsl + code });
    const visibility = GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
    const kinds = [{ buffer: { hasDynamicOffset: true } }, ...bindings.map((name) => BINDINGS[name])];
    this.#layout = device.createBindGroupLayout({
      label,
      entries: kinds.map((kind, binding) => ({ ...kind, binding, visibility })),
    });
    this.pipeline = device.createRenderPipeline({
      ...rest,
      label,
      layout: device.createPipelineLayout({ bindGroupLayouts: [this.#layout] }),
      vertex: { module, entryPoint: 'vertexMain' },
      fragment: targets.length ? { module, entryPoint: 'fragmentMain', targets } : undefined,
      primitive: { topology },
    });
  }

  /** The bind group of the uniforms' buffer and some resources. */
  groupOf(buffer: GPUBuffer, bound: readonly Bound[]): GPUBindGroup {
    const known = this.#groups.find((entry) => entry.bound.every((resource, i) => resource === bound[i]));
    if (known) return known.group;
    const resources = [{ buffer, size: SETTINGS_BYTES }, ...bound];
    const group = this.device.createBindGroup({
      layout: this.#layout,
      entries: resources.map((resource, binding) => ({ binding, resource })),
    });
    if (this.#groups.unshift({ bound, group }) > KEPT_GROUPS) this.#groups.pop();
    return group;
  }
}

/** A blend that adds source and destination with these factors, in colour and by default in alpha. */
export const blendOf = (
  srcFactor: GPUBlendFactor,
  dstFactor: GPUBlendFactor,
  alphaFactor = dstFactor,
): GPUBlendState => ({
  color: { operation: 'add', srcFactor, dstFactor },
  alpha: { operation: 'add', srcFactor, dstFactor: alphaFactor },
});
