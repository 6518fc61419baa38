import { cameraMatrices } from './populate.js';
import type { Scene, SceneMesh } from './scene.js';
import { lookOf, SKY } from './stage-paint.js';
import code from './stage-webgpu.wgsl';

/** The step between two occluders' uniforms, in floats. */
const UNIFORM_FLOATS = 64;
const DEPTH_FORMAT = 'depth24plus';

interface UploadedMesh {
  vertices: GPUBuffer[];
  indices: GPUBuffer;
  group: GPUBindGroup;
}

/** As `Stage`, on WebGPU: it draws a scene on the canvas, with a depth texture. */
export class WebGPUStage {
  readonly view: number[];
  readonly projection: number[];
  readonly depthTexture: GPUTexture;
  readonly #layout: GPUBindGroupLayout;
  readonly #uniforms: GPUBuffer;
  /** For opaque and for translucent occluders. */
  readonly #pipelines: GPURenderPipeline[];
  readonly #meshes: Map<string, UploadedMesh>;

  constructor(
    readonly device: GPUDevice,
    readonly context: GPUCanvasContext,
    readonly scene: Scene,
  ) {
    ({ view: this.view, projection: this.projection } = cameraMatrices(scene));
    for (const z of [10, 14]) this.projection[z] = (this.projection[z] + this.projection[z + 1]) / 2;
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
    this.depthTexture = device.createTexture({ format: DEPTH_FORMAT, size: scene.viewport, usage });
    const floats = new Float32Array((scene.occluders.length || 1) * UNIFORM_FLOATS);
    for (const [i, occluder] of scene.occluders.entries()) {
      const { modelView, paint } = lookOf(scene, this.view, occluder);
      floats.set(
        [...modelView, ...this.projection, ...paint, scene.meshes[occluder.mesh].alpha?.cutoff ?? 0],
        i * UNIFORM_FLOATS,
      );
    }
    this.#uniforms = this.#bufferOf(floats, GPUBufferUsage.UNIFORM);
    const visibility = GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
    const kinds = [{ buffer: { hasDynamicOffset: true } }, { texture: {} }, { sampler: {} }];
    this.#layout = device.createBindGroupLayout({
      entries: kinds.map((kind, binding) => ({ ...kind, binding, visibility })),
    });
    this.#pipelines = [false, true].map((isTranslucent) => this.#createPipeline(isTranslucent));
    this.#meshes = new Map(Object.entries(scene.meshes).map(([name, mesh]) => [name, this.#upload(mesh)]));
  }

  #bufferOf(data: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>, usage: number): GPUBuffer {
    const buffer = this.device.createBuffer({ size: data.byteLength, usage: usage | GPUBufferUsage.COPY_DST });
    this.device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  }

  #createPipeline(isTranslucent: boolean): GPURenderPipeline {
    const { device } = this;
    const module = device.createShaderModule({ code });
    const buffers = ([3, 2] as const).map((size, shaderLocation) => ({
      arrayStride: size * 4,
      attributes: [{ shaderLocation, offset: 0, format: `float32x${size}` as const }],
    }));
    const blend: GPUBlendState = {
      color: { srcFactor: 'src-alpha', dstFactor: 'one-minus-src-alpha' },
      alpha: { srcFactor: 'zero', dstFactor: 'one' },
    };
    return device.createRenderPipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: [this.#layout] }),
      vertex: { module, buffers },
      fragment: { module, targets: [{ format: navigator.gpu.getPreferredCanvasFormat(), blend }] },
      depthStencil: { format: DEPTH_FORMAT, depthWriteEnabled: !isTranslucent, depthCompare: 'less-equal' },
    });
  }

  #upload({ positions, indices, uvs, alpha }: SceneMesh): UploadedMesh {
    const { device } = this;
    const { width = 1, height = 1, data = [255] } = alpha ?? {};
    const texture = device.createTexture({
      format: 'r8unorm',
      size: [width, height],
      usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
    });
    device.queue.writeTexture({ texture }, new Uint8Array(data), { bytesPerRow: width }, [width, height]);
    const resources = [
      { buffer: this.#uniforms, size: UNIFORM_FLOATS * 4 },
      texture.createView(),
      device.createSampler({ addressModeU: 'repeat', addressModeV: 'repeat' }),
    ];
    const attributes = [
      new Float32Array(positions),
      uvs ? new Float32Array(uvs) : new Float32Array((positions.length / 3) * 2),
    ];
    return {
      vertices: attributes.map((floats) => this.#bufferOf(floats, GPUBufferUsage.VERTEX)),
      indices: this.#bufferOf(new Uint32Array(indices), GPUBufferUsage.INDEX),
      group: device.createBindGroup({
        layout: this.#layout,
        entries: resources.map((resource, binding) => ({ binding, resource })),
      }),
    };
  }

  drawToMeasure(): void {
    const encoder = this.device.createCommandEncoder();
    const pass = encoder.beginRenderPass({
      colorAttachments: [
        { view: this.context.getCurrentTexture().createView(), loadOp: 'clear', clearValue: SKY, storeOp: 'store' },
      ],
      depthStencilAttachment: {
        view: this.depthTexture.createView(),
        depthLoadOp: 'clear',
        depthClearValue: 1,
        depthStoreOp: 'store',
      },
    });
    for (const isTranslucent of [false, true]) {
      pass.setPipeline(this.#pipelines[+isTranslucent]);
      for (const [i, { mesh, opacity = 1 }] of this.scene.occluders.entries()) {
        const { vertices, indices, group } = this.#meshes.get(mesh) as UploadedMesh;
        if (!indices.size || opacity < 1 !== isTranslucent) continue;
        for (const [slot, buffer] of vertices.entries()) pass.setVertexBuffer(slot, buffer);
        pass.setIndexBuffer(indices, 'uint32');
        pass.setBindGroup(0, group, [i * UNIFORM_FLOATS * 4]);
        pass.drawIndexed(indices.size / 4);
      }
    }
    pass.end();
    this.device.queue.submit([encoder.finish()]);
  }

  drawToShow(): void {
    this.drawToMeasure();
  }
}
