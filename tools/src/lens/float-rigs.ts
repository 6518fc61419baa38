// A target of half floats on one of the two devices, to read light without a display's limits.
import * as webgl2 from '@ecs-flare/renderer';
import * as webgpu from '@ecs-flare/renderer/webgpu';
import type { ViewOptions } from 'ecs-flare';
import { requestGpuDevice } from '../../../packages/demo-terrain/src/app/gpu-device.js';
import type { DeviceName } from '../scene/scene.js';

/** A device with the lens tracer, and a black target. */
export interface FloatRig {
  device: webgl2.DrawingDevice;
  target: ViewOptions['target'];
  /** The target's r, g, b and a, bottom row first. It is black again afterward. */
  take(): Promise<Float32Array>;
  close(): void;
}

function onWebGL2([width, height]: number[], options: webgl2.DrawingOptions): FloatRig {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl?.getExtension('EXT_color_buffer_float')) throw new Error('this browser has no float targets in WebGL2.');
  const [framebuffer, color] = [gl.createFramebuffer(), gl.createRenderbuffer()];
  gl.bindRenderbuffer(gl.RENDERBUFFER, color);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA16F, width, height);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, color);
  gl.viewport(0, 0, width, height);
  return {
    device: webgl2.createFlareRenderer(gl, { ...options, plugins: [webgl2.tracedLenses()] }),
    target: { framebuffer },
    async take(): Promise<Float32Array> {
      const light = new Float32Array(width * height * 4);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, light);
      gl.clear(gl.COLOR_BUFFER_BIT);
      const error = gl.getError();
      if (error) throw new Error(`WebGL reported error 0x${error.toString(16)}.`);
      return light;
    },
    close: () => gl.getExtension('WEBGL_lose_context')?.loseContext(),
  };
}

/** The value of a half float that is not negative. */
const fromHalf = (bits: number): number =>
  bits >> 10 ? (1 + (bits & 1023) / 1024) * 2 ** ((bits >> 10) - 15) : bits * 2 ** -24;

async function onWebGPU([width, height]: number[], options: webgl2.DrawingOptions): Promise<FloatRig> {
  const device = await requestGpuDevice();
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ format: 'rgba16float', size: [width, height], usage });
  const buffer = device.createBuffer({
    size: width * height * 8,
    usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
  });
  return {
    device: webgpu.createFlareRenderer(device, { ...options, plugins: [webgpu.tracedLenses()] }),
    target: { color: texture, flipY: true },
    async take(): Promise<Float32Array> {
      const encoder = device.createCommandEncoder();
      encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: width * 8 }, [width, height]);
      encoder
        .beginRenderPass({ colorAttachments: [{ view: texture.createView(), loadOp: 'clear', storeOp: 'store' }] })
        .end();
      device.queue.submit([encoder.finish()]);
      await buffer.mapAsync(GPUMapMode.READ);
      const light = Float32Array.from(new Uint16Array(buffer.getMappedRange()), fromHalf);
      buffer.unmap();
      return light;
    },
    close: () => device.destroy(),
  };
}

/** Runs `work` on a new rig of a size in pixels, whose width is a multiple of 32. It throws what the device reports. */
export async function withFloatRig<Result>(
  name: DeviceName,
  size: number[],
  work: (rig: FloatRig) => Promise<Result>,
): Promise<Result> {
  const errors: Error[] = [];
  const rig = await (name === 'webgpu' ? onWebGPU : onWebGL2)(size, { onError: (error) => errors.push(error) });
  try {
    const result = await work(rig);
    if (errors.length) throw errors[0];
    return result;
  } finally {
    rig.close();
  }
}
