import {
  computeSunCameras,
  cullOccluders,
  emitSprites,
  type Flares,
  type FlareView,
  queuePasses,
  resetFades,
  selectLights,
} from 'ecs-flare';
import { reject, type ViewFrame } from 'ecs-flare/internal';
import { loadAllImages } from '../planning/images.js';
import type { Gpu } from './gpu/gpu.js';
import { finishProgram } from './gpu/program.js';
import { Surface } from './gpu/surface.js';
import type { FlareRenderer } from './renderer.js';
import { shapeAtlas } from './shapes/shape-atlas.js';
import { spritePass } from './sprites/sprite-pass.js';
import { LINEAR, POINTS, spriteProgram } from './sprites/sprite-programs.js';

/** The steps of a rehearsal that differ between a plain game and an engine. */
export interface Rehearsal {
  /** Runs the view's systems up to `queuePasses`. */
  plan(): FlareView;
  /** Runs GL calls, and leaves the game as its next frame expects. */
  borrow(work: () => void): void;
}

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
  spritePass(gpu, frame).link(gpu, frame, device);
  const { traits } = shapeAtlas(gpu, frame);
  for (const flags of traits ? [0, POINTS, LINEAR, LINEAR | POINTS] : []) spriteProgram(gpu.scope, traits | flags);
}

/** Runs a frame into one pixel of our own, since drivers finish a shader only at its first draw. */
function drawAside(gpu: Gpu, frame: ViewFrame, device: FlareRenderer): void {
  const { gl, scope } = gpu;
  for (const program of scope.programs) program.uniforms ??= finishProgram(gl, program);
  const { target, passes } = frame;
  // There is no scene yet for a screen-space method to read.
  const kept = passes.slice(0, frame.passCount).filter(({ kind }) => kind !== 'screen');
  passes.splice(0, kept.length, ...kept);
  frame.passCount = kept.length;
  frame.target = { framebuffer: new Surface(scope.of(kept)).reserve(gl.RGBA8, 1, 1).framebuffer };
  try {
    device.measure(frame);
    device.stage(frame);
    device.draw(frame);
  } finally {
    frame.target = target;
    scope.release(kept);
  }
}

/** Does all that a first frame would have to, and resolves when the GPU has finished it. */
export async function rehearse(flares: Flares, device: FlareRenderer, { plan, borrow }: Rehearsal): Promise<void> {
  const run = (step: typeof link): void => {
    if (!device.gpu) return;
    const view = plan();
    emitSprites(flares, view);
    borrow(() => device.within((gpu) => step(gpu, view.frame, device), null));
    // The first real frame must not fade from here, nor reuse a result that was never drawn.
    resetFades(view);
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
  if (!device?.within) reject("the flares' device", device, 'from createFlareRenderer');
  const plan = (): FlareView => {
    for (const system of [selectLights, computeSunCameras, cullOccluders, queuePasses]) system(flares, view);
    return view;
  };
  await loadAllImages(device, flares);
  await rehearse(flares, device, { plan, borrow: (work) => work() });
}
