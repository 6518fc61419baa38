import type { Flares, FlareView } from 'ecs-flare';
import { reject, type ViewFrame } from 'ecs-flare/internal';
import { loadAllImages } from '../planning/images.js';
import { drawInto, plainRehearsal, type Rehearsal, tryFrame } from '../planning/rehearsal.js';
import type { Gpu } from './gpu/gpu.js';
import { finishProgram } from './gpu/program.js';
import { Surface } from './gpu/surface.js';
import type { FlareRenderer } from './renderer.js';
import { shapeAtlas } from './shapes/shape-atlas.js';
import { spritePass } from './sprites/sprite-pass.js';
import { createCeiling, enlargeProgram, LINEAR, POINTS, spriteProgram } from './sprites/sprite-programs.js';

/** Waits without blocking. It also ends when the context goes. */
async function until(device: FlareRenderer, isDone: (gpu: Gpu) => boolean): Promise<void> {
  const { gpu } = device;
  while (gpu && device.gpu === gpu && !gpu.gl.isContextLost() && !isDone(gpu)) {
    await new Promise((resolve) => setTimeout(resolve, 4));
  }
}

function isLinked({ gl, scope }: Gpu): boolean {
  const status = gl.getExtension('KHR_parallel_shader_compile')?.COMPLETION_STATUS_KHR;
  return !status || scope.programs.every(({ program }) => gl.getProgramParameter(program, status));
}

/** For both outputs, since a game may prepare before it binds its target. */
function link(gpu: Gpu, frame: ViewFrame, device: FlareRenderer): void {
  for (const listed of [frame, ...device.pluginFramesOf(gpu, frame)]) {
    spritePass(gpu, listed).link(gpu, listed, device);
    const { traits } = shapeAtlas(gpu, listed);
    for (const flags of traits ? [0, POINTS, LINEAR, LINEAR | POINTS] : []) spriteProgram(gpu.scope, traits | flags);
  }
  enlargeProgram(gpu.scope, LINEAR);
  gpu.scope.once(createCeiling);
}

/** Runs a frame into one pixel of our own, since drivers finish a shader only at its first draw. */
function drawAside(gpu: Gpu, frame: ViewFrame, device: FlareRenderer): void {
  const { gl, scope } = gpu;
  for (const program of scope.programs) program.uniforms ??= finishProgram(gl, program);
  try {
    const { framebuffer } = new Surface(scope.of(drawAside)).reserve(gl.RGBA8, 1, 1);
    drawInto(device, frame, { framebuffer }, scope.of(drawAside).texture(gl.RGBA16F, 1, 1));
  } finally {
    scope.release(drawAside);
  }
}

/** Does all that a first frame would have to, and resolves when the GPU has finished it. */
export async function rehearse(flares: Flares, device: FlareRenderer, rehearsal: Rehearsal): Promise<void> {
  const run = (step: typeof link): void => {
    if (device.gpu) tryFrame(flares, rehearsal, (frame) => device.within((gpu) => step(gpu, frame, device), null));
  };
  run(link);
  await loadAllImages(device, flares);
  await until(device, isLinked);
  run(drawAside);
  if (!device.gpu) return;
  const { gl } = device;
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0) as WebGLSync;
  gl.flush();
  await until(device, () => gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED);
  if (!gl.isContextLost()) gl.deleteSync(fence);
}

/**
 * Spares a view's first frame its hitch. It loads images, links shaders, bakes the world's flares, and uploads the meshes
 * that lie before a light. Call it after `setCamera`, while the game is loading. It draws nothing that shows.
 */
export async function prepareFlares(flares: Flares, view: FlareView): Promise<void> {
  const device = flares?.device as FlareRenderer;
  if (!device?.gl) reject("the flares' device", device, 'from createFlareRenderer of @ecs-flare/renderer');
  await loadAllImages(device, flares);
  await rehearse(flares, device, plainRehearsal(flares, view));
}
