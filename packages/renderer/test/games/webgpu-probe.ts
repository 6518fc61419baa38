const SPLIT = `
@group(0) @binding(0) var source: texture_2d<f32>;
@vertex fn corner(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f { return vec4f(f32(i & 1) * 4 - 1, f32(i >> 1) * 4 - 1, 0, 1); }
@fragment fn split(@builtin(position) at: vec4f) -> @location(0) vec4f {
  let texel = textureLoad(source, vec2i(at.xy) / vec2i(2, 1), 0);
  return vec4f(select(texel.rgb, texel.aaa, (i32(at.x) & 1) == 1), 1);
}`;

const readers = new WeakMap<GPUDevice, { context: GPUCanvasContext; pipeline: GPURenderPipeline }>();

function readerOf(device: GPUDevice) {
  if (!readers.has(device)) {
    const context = new OffscreenCanvas(1, 1).getContext('webgpu') as GPUCanvasContext;
    const module = device.createShaderModule({ code: SPLIT });
    context.configure({ device, format: 'rgba8unorm' });
    const pipeline = device.createRenderPipeline({
      layout: 'auto',
      vertex: { module },
      fragment: { module, targets: [{ format: 'rgba8unorm' }] },
    });
    readers.set(device, { context, pipeline });
  }
  return readers.get(device)!;
}

/** Reads a texture at once, which WebGPU itself cannot: through an opaque canvas, with each alpha beside its colour. */
export function readTexture(
  device: GPUDevice,
  texture: GPUTexture,
  isBottomUp: boolean,
  { width, height } = texture as { width: number; height: number },
) {
  const { context, pipeline } = readerOf(device);
  const size = { width: texture.width * 2, height: texture.height };
  Object.assign(context.canvas, size);
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: context.getCurrentTexture().createView(), loadOp: 'clear', storeOp: 'store' }],
  });
  pass.setPipeline(pipeline);
  pass.setBindGroup(
    0,
    device.createBindGroup({
      layout: pipeline.getBindGroupLayout(0),
      entries: [{ binding: 0, resource: texture.createView() }],
    }),
  );
  pass.draw(3);
  pass.end();
  device.queue.submit([encoder.finish()]);

  const copy = new OffscreenCanvas(size.width, size.height).getContext('2d', { willReadFrequently: true })!;
  copy.drawImage(context.canvas, 0, 0);
  const split = copy.getImageData(0, 0, size.width, size.height).data;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    const row = (isBottomUp ? y : size.height - 1 - y) * size.width * 4;
    for (let i = 0; i < width * 4; i++) data[y * width * 4 + i] = split[row + (i >> 2) * 8 + (i % 4 < 3 ? i % 4 : 4)];
  }
  return { width, height, data };
}

/** The same for the lower left of a canvas whose texture can be copied. */
export function readCanvas(
  device: GPUDevice,
  canvas: HTMLCanvasElement,
  size: { width: number; height: number } = canvas,
) {
  if (!canvas.width) return { width: 0, height: 0, data: [] };
  const shown = (canvas.getContext('webgpu') as GPUCanvasContext).getCurrentTexture();
  const texture = device.createTexture({
    format: shown.format,
    size: [shown.width, shown.height],
    usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
  });
  const encoder = device.createCommandEncoder();
  encoder.copyTextureToTexture({ texture: shown }, { texture }, [shown.width, shown.height]);
  device.queue.submit([encoder.finish()]);
  const picture = readTexture(device, texture, false, size);
  texture.destroy();
  return picture;
}

/** Our buffers, textures and query sets that live on any device that does, from now on. */
export function trackGpuObjects(): Set<object> {
  const live = new Set<object>();
  for (const name of ['createBuffer', 'createTexture', 'createQuerySet'] as const) {
    const create: any = GPUDevice.prototype[name];
    GPUDevice.prototype[name] = function (this: GPUDevice, descriptor: any): any {
      const object = create.call(this, descriptor);
      if (descriptor.label !== 'ecs-flare') return object;
      const destroy = object.destroy.bind(object);
      live.add(object);
      void this.lost.then(() => live.delete(object));
      return Object.assign(object, { destroy: () => live.delete(object) && destroy() });
    };
  }
  return live;
}
