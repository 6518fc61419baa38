import { createFlareRenderer, visibilityReads } from '@ecs-flare/renderer/webgpu';
import { requestGpuDevice } from '../../../demo-terrain/src/app/gpu-device.js';
import { CUBE } from '../../../ecs-flare/test/rig.js';
import { createCanvas, FAR, type Game, type GameOptions, type Target } from './game.js';
import { createGameOn, type Painter } from './plain-world.js';

/** Not the one that this machine prefers, and the one that most others do. */
const CANVAS_FORMAT = 'bgra8unorm';

const shaderOf = (logFar: number) => `
struct Vertex { @builtin(position) at: vec4f, @location(0) away: f32 }
struct Pixel { @location(0) color: vec4f, @builtin(frag_depth) depth: f32 }
@vertex fn place(@location(0) at: vec4f) -> Vertex { return Vertex(at, at.w); }
@fragment fn paint(pixel: Vertex) -> Pixel {
  return Pixel(vec4f(0.2, 0.2, 0.2, 1), ${logFar ? `log2(1 + pixel.away) / ${logFar}` : 'pixel.at.z'});
}`;

/** The cubes' triangles in clip space. */
const verticesOf = (matrices: ArrayLike<number>[]) =>
  new Float32Array(
    matrices.flatMap((m) =>
      Array.from(CUBE.indices).flatMap((vertex) =>
        [0, 1, 2, 3].map((row) =>
          [0, 1, 2].reduce((sum, axis) => sum + m[axis * 4 + row] * CUBE.positions[vertex * 3 + axis], m[12 + row]),
        ),
      ),
    ),
  );

/** The plain game on a device in compatibility mode. */
export async function createPlainWebGPUGame(options: GameOptions): Promise<Game> {
  const canvas = createCanvas();
  const context = canvas.getContext('webgpu') as GPUCanvasContext;
  const { RENDER_ATTACHMENT, TEXTURE_BINDING, COPY_SRC } = GPUTextureUsage;
  const isReversed = options.depth === 'reversed';
  const depthFormat = options.context?.stencil ? 'depth24plus-stencil8' : 'depth24plus';
  let device: GPUDevice;
  let made: Record<string, any>;

  async function start() {
    [device, made] = [await requestGpuDevice(), {}];
    context.configure({
      device,
      format: CANVAS_FORMAT,
      usage: RENDER_ATTACHMENT | COPY_SRC,
      alphaMode: options.transparent ? 'premultiplied' : 'opaque',
    });
  }
  await start();

  function textureOf(format: GPUTextureFormat, sampleCount = 1): GPUTexture {
    const size = [canvas.width || 1, canvas.height || 1];
    made[`${[format, sampleCount, size]}`] ??= device.createTexture({
      format,
      size,
      sampleCount,
      usage: RENDER_ATTACHMENT | TEXTURE_BINDING,
    });
    return made[`${[format, sampleCount, size]}`];
  }

  function partsOf(target: Target) {
    const samples = target === 'msaa' || (target === 'canvas' && options.context?.antialias) ? 4 : 1;
    const format = target === 'canvas' ? CANVAS_FORMAT : target === 'rgba16f' ? 'rgba16float' : 'rgba8unorm';
    const picture = target === 'canvas' ? context : textureOf(format);
    const color = samples > 1 ? textureOf(format, samples) : picture;
    return {
      format,
      samples,
      color,
      resolveTarget: samples > 1 ? picture : undefined,
      depth: textureOf(depthFormat, samples),
    } as const;
  }

  function inPass(
    target: Target,
    clears: { color?: boolean; depth?: boolean },
    draw?: (pass: GPURenderPassEncoder) => void,
  ) {
    if (!canvas.width || !canvas.height) return;
    const { color, resolveTarget, depth } = partsOf(target);
    const viewOf = (from: any) => (from?.getCurrentTexture?.() ?? from)?.createView();
    const encoder = device.createCommandEncoder();
    const clearValue = options.transparent ? [0, 0, 0, 0] : [0.1, 0.1, 0.1, 1];
    const pass = encoder.beginRenderPass({
      colorAttachments: [
        {
          view: viewOf(color),
          resolveTarget: viewOf(resolveTarget),
          loadOp: clears.color ? 'clear' : 'load',
          clearValue,
          storeOp: 'store',
        },
      ],
      depthStencilAttachment: {
        view: viewOf(depth),
        depthLoadOp: clears.depth ? 'clear' : 'load',
        depthClearValue: +!isReversed,
        depthStoreOp: 'store',
        stencilReadOnly: true,
      },
    });
    draw?.(pass);
    pass.end();
    device.queue.submit([encoder.finish()]);
  }

  function pipelineOf(target: Target): GPURenderPipeline {
    const { format, samples } = partsOf(target);
    made.module ??= device.createShaderModule({
      code: shaderOf(options.depth === 'logarithmic' ? Math.log2(1 + FAR) : 0),
    });
    made[target] ??= device.createRenderPipeline({
      layout: 'auto',
      vertex: {
        module: made.module,
        buffers: [{ arrayStride: 16, attributes: [{ shaderLocation: 0, offset: 0, format: 'float32x4' }] }],
      },
      fragment: { module: made.module, targets: [{ format }] },
      depthStencil: {
        format: depthFormat,
        depthWriteEnabled: true,
        depthCompare: isReversed ? 'greater-equal' : 'less-equal',
      },
      multisample: { count: samples },
    });
    return made[target];
  }

  const painter: Painter = {
    canvas,
    webgpu: {
      device: () => device,
      flipsTargets: false,
      async lose(meanwhile) {
        device.destroy();
        meanwhile();
        await device.lost;
        meanwhile();
        await start();
        (game.device as any).setDevice(device);
      },
    },
    createDevice: () => createFlareRenderer(device, { plugins: [visibilityReads(), ...(options.plugins ?? [])] }),
    clear: (target) => inPass(target, { color: true, depth: true }),
    draw(target, { area, scissor, passes }) {
      for (const [i, matrices] of passes.entries()) {
        if (!matrices.length || !(area[2] && area[3])) continue;
        const vertices = verticesOf(matrices);
        const buffer = device.createBuffer({
          size: vertices.byteLength,
          usage: GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST,
        });
        device.queue.writeBuffer(buffer, 0, vertices);
        inPass(target, { depth: i > 0 }, (pass) => {
          pass.setViewport(area[0], canvas.height - area[1] - area[3], area[2], area[3], 0, 1);
          pass.setPipeline(pipelineOf(target));
          pass.setVertexBuffer(0, buffer);
          pass.draw(vertices.length / 4);
        });
        buffer.destroy();
      }
      const { color, resolveTarget, depth } = partsOf(target);
      return { target: { color, resolveTarget }, viewport: area, scissor: scissor ? area : null, depthTexture: depth };
    },
    finish: () => undefined,
    textureOf: (target) => (target === 'canvas' ? null : textureOf(partsOf(target).format)),
  };
  const game = createGameOn(painter, options);
  return game;
}
