import { createFlareRenderer } from '@ecs-flare/renderer/webgpu';
import { addEntity, createWorld } from 'bitecs';
import * as flare from 'ecs-flare';
import { sun } from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const gpu = (await (await navigator.gpu.requestAdapter())?.requestDevice()) as GPUDevice;
const context = canvas.getContext('webgpu') as GPUCanvasContext;
const format = navigator.gpu.getPreferredCanvasFormat();
context.configure({ device: gpu, format });

const world = createWorld();
const flares = flare.createFlares(world, { device: createFlareRenderer(gpu, { target: context }) });
const view = flare.createView(flares);

const light = addEntity(world);
flare.addLightSource(flares, light, { toLight: [-0.3, 0.2, -1], angularDiameterDeg: 2 });
flare.addFlareEmitter(flares, light, { flare: sun });

const post = addEntity(world);
const positions = [-0.3, -9, 0, 0.3, -9, 0, 0.3, 9, 0, -0.3, 9, 0];
flare.addOccluder(flares, post, { mesh: flare.createMesh(flares, { positions, indices: [0, 1, 2, 0, 2, 3] }) });

const module = gpu.createShaderModule({
  code: `@vertex fn place(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f { return vec4f(f32(i & 1) * 4 - 1, f32(i >> 1) * 4 - 1, 0, 1); }
    @fragment fn paint() -> @location(0) vec4f { return vec4f(0.03, 0.03, 0.04, 1); }`,
});
const fill = gpu.createRenderPipeline({
  layout: 'auto',
  vertex: { module },
  fragment: { module, targets: [{ format }] },
});

let last = 0;
function frame(now: number): void {
  const { width, height } = canvas;
  const projection = mat4.perspectiveZO(mat4.create(), 0.9, width / height, 0.1, 100);
  const x = -3 + 1.5 * Math.cos(now / 1500);
  flare.setPosition(flares, post, [x, 0, -10]);

  // Your scene goes here. This one is a clear for the sky, and a filled viewport for the post.
  const toPixels = (projection[0] * width) / 20;
  const encoder = gpu.createCommandEncoder();
  const target = context.getCurrentTexture().createView();
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: target, loadOp: 'clear', clearValue: [0.1, 0.17, 0.32, 1], storeOp: 'store' }],
  });
  pass.setViewport(width / 2 + (x - 0.3) * toPixels, 0, 0.6 * toPixels, height, 0, 1);
  pass.setPipeline(fill);
  pass.draw(3);
  pass.end();
  gpu.queue.submit([encoder.finish()]);

  flare.setCamera(view, mat4.create(), projection);
  flare.renderFlares(flares, view, (now - last) / 1000);
  last = now;
  requestAnimationFrame(frame);
}
requestAnimationFrame(frame);
