import type { AbstractEngine, Camera, Engine, Node, Scene } from '@babylonjs/core';
import { reject } from 'ecs-flare/internal';
import type { CameraChoice, HostOccluderOptions } from '../hosts/attached-flares.js';
import type { Covers } from '../hosts/engine-draws.js';
import { setDarkening } from '../webgl2/hosting/set-darkening.js';
import { createWebGL2Host, type HostFlares, type WebGL2Host } from '../webgl2-host/webgl2-host.js';
import { type CoverTarget, type Drawn, drawCovers } from './draw-covers.js';
import { type BabylonOptions, checkBabylonOptions, DrawPhases } from './draw-phases.js';
import { checkEngine, contextOf, resendState } from './internals.js';
import type { BabylonOccluder } from './scene-reader.js';

/** Flares that are attached to a Babylon.js scene. */
export interface BabylonFlares extends HostFlares<Node, Camera> {
  /** As for any engine. It also takes the scene, a sprite manager or a particle system. */
  addOccluder(object: BabylonOccluder, options?: HostOccluderOptions): void;
  /** Stops what `addOccluder` takes from hiding lights, also inside a marked subtree. */
  removeOccluder(object: BabylonOccluder): void;
}

/** Has Babylon draw covers into a framebuffer of ours, behind its back. */
function drawCoversInto(
  { guest, device, frames }: WebGL2Host<BabylonOccluder, Camera, Drawn>,
  eye: Camera,
  covers: Covers<Drawn>,
  framebuffer: WebGLFramebuffer,
): void {
  const { gl } = device;
  const { scissor } = guest;
  const viewport = device.defaultViewport(null);
  const bound: WebGLFramebuffer | null = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
  const target: CoverTarget = {
    enter({ viewport: [x, y, width, height], area }): void {
      gl.viewport(x, y, width, height);
      gl.scissor(area[0], area[1], area[2], area[3]);
    },
    darken: (paint, stated) => setDarkening(gl, paint, stated),
  };
  try {
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
    gl.enable(gl.SCISSOR_TEST);
    if (!drawCovers(eye, covers, target, frames.reporter)) frames.isWaiting = true;
  } finally {
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, bound);
    gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    if (scissor) gl.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    else gl.disable(gl.SCISSOR_TEST);
    resendState(eye.getEngine());
  }
}

/**
 * Adds flares to a Babylon.js scene. From now on, each `scene.render()` draws them after the meshes and before any
 * post-process, in linear light when the pipeline does the image processing.
 */
export function attachFlares(
  engine: AbstractEngine,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: BabylonOptions = {},
): BabylonFlares {
  if (engine?.isWebGPU)
    throw new Error(
      "ecs-flare: Babylon.js's WebGPUEngine is not supported by this entry. Import attachFlares from @ecs-flare/renderer/babylon-webgpu.",
    );
  if ((engine as Engine | undefined)?.webGLVersion !== 2) reject('engine', engine, 'an Engine of Babylon.js on WebGL2');
  checkEngine(engine);
  const hostOptions = checkBabylonOptions(engine, scene, options);
  const host = createWebGL2Host<BabylonOccluder, Camera, Drawn>(contextOf(engine as Engine), camera, hostOptions);
  const readTarget = (): { viewport: ArrayLike<number> } => ({ viewport: host.device.defaultViewport(null) });
  const phases = new DrawPhases(host, scene, options, {
    readTarget,
    finish({ eye, entry, covers }): void {
      host.frames.views.configure(entry, readTarget());
      const drawInto = (all: Covers<Drawn>): undefined =>
        host.drawCovers(entry, all, (framebuffer) => drawCoversInto(host, eye, all, framebuffer));
      host.finish(entry, covers, drawInto, true);
    },
  });
  host.engine = { resendState: () => resendState(engine), planAhead: (eye) => phases.planAhead(eye) };
  return host as BabylonFlares;
}
