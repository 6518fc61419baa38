import {
  type Batch,
  checkOptions,
  checkThat,
  isBoolean,
  isFunction,
  type QueuedMethod,
  reject,
  type ViewFrame,
} from 'ecs-flare/internal';
import type { DrawingDevice, DrawingOptions } from '../planning/device.js';
import { Gpu } from './gpu/gpu.js';
import { createResolve, resolve } from './resolve/resolve-pass.js';
import { spritePass } from './sprites/sprite-pass.js';
import { enlargeProgram } from './sprites/sprite-programs.js';
import { createOcclusion, drawSunMaps } from './sun-maps/occlusion-pass.js';
import { createReduction, reduceSunMaps } from './sun-maps/reduction-pass.js';

/** An optional part of the renderer, which is in a game's bundle only if the game imports it. */
export interface RendererPlugin {
  /** Such as `restore-state`. */
  readonly name: string;
  /** @internal */ install(renderer: FlareRenderer): void;
}

/** Options of `createFlareRenderer`. */
export interface FlareRendererOptions extends DrawingOptions {
  /** Parts that only some games need: `tracedLenses()`, `highlights()`, `restoreState()`, `visibilityReads()`, `fewerCalls()`. Default none. */
  plugins?: readonly RendererPlugin[];
}

/** A view's `target` on WebGL2. */
export interface WebGL2Target {
  /** Null is the canvas. */
  framebuffer: WebGLFramebuffer | null;
}

/** The WebGL2 device. Pass it to `createFlares`. */
export interface FlareRenderer extends DrawingDevice {
  /** The context that was given to `createFlareRenderer`. */
  readonly gl: WebGL2RenderingContext;
  /** @internal Null while the context is lost, and after `dispose`. */
  gpu: Gpu | null;
  /** @internal As in its options. */
  readonly reducedResolution: boolean;
  /** @internal Set by `visibilityReads`. */
  copyVisibility?(gpu: Gpu, frame: ViewFrame): void;
  /** @internal Runs `work` in a known state, then puts the game's framebuffers and viewport back. */
  within<Input>(work: (gpu: Gpu, input: Input) => void, input: Input): void;
}

/** What a screen-space method does on this device. */
export type Measure = (gpu: Gpu, frame: ViewFrame, batch: Batch) => void;

/** Makes the view's own target, if it names one, the one that the passes use in place of the bound one. */
function takeTarget(gpu: Gpu, { target }: ViewFrame): void {
  if (!target) return;
  const { framebuffer } = target as WebGL2Target;
  if (framebuffer !== null && !(framebuffer instanceof WebGLFramebuffer)) {
    reject('View.target', target, '{ framebuffer }, with a WebGLFramebuffer or with null for the canvas');
  }
  gpu.target = framebuffer;
}

/** Makes the device on the game's own context. It changes no context option and no size. */
export function createFlareRenderer(gl: WebGL2RenderingContext, options: FlareRendererOptions = {}): FlareRenderer {
  if (!gl?.texStorage2D) reject('gl', gl, "a WebGL2 context, from canvas.getContext('webgl2')");
  checkOptions('FlareRenderer', options, {
    plugins: checkThat('a list such as [restoreState()]', (list: RendererPlugin[]) =>
      list?.every?.((plugin) => plugin?.install),
    ),
    reducedResolution: isBoolean,
    onError: isFunction,
  });
  const { plugins = [], reducedResolution = true, onError = console.error } = options;
  const listeners = new AbortController();
  const noViewport = [0, 0, 0, 0];

  function runPasses(gpu: Gpu, frame: ViewFrame): void {
    takeTarget(gpu, frame);
    for (let i = 0; i < frame.passCount; i++) {
      const pass = frame.passes[i];
      if (pass.kind === 'occlusion') drawSunMaps(gpu, pass.batch);
      if (pass.kind === 'reduction') reduceSunMaps(gpu, pass.batch, frame);
      if (pass.kind === 'screen')
        (pass.batch.method as QueuedMethod & { measure: Measure }).measure(gpu, frame, pass.batch);
    }
    // It also runs once after the last light has gone, which no pass asks for.
    resolve(gpu, frame);
    if (frame.visibility) renderer.copyVisibility?.(gpu, frame);
  }

  function stageSprites(gpu: Gpu, frame: ViewFrame): void {
    takeTarget(gpu, frame);
    spritePass(gpu, frame).stage(gpu, frame, renderer, reducedResolution);
  }

  function drawSprites(gpu: Gpu, frame: ViewFrame): void {
    const pass = spritePass(gpu, frame);
    if (pass.isStaged) takeTarget(gpu, frame);
    else stageSprites(gpu, frame);
    pass.draw(gpu, frame);
  }

  const renderer: FlareRenderer & { epoch: number } = {
    gl,
    gpu: null,
    epoch: 0,
    images: new Map(),
    imagesVersion: 0,
    reducedResolution,
    onError,
    get drawCalls(): number {
      return renderer.gpu?.draws ?? 0;
    },
    defaultViewport: (): ArrayLike<number> => gl.getParameter(gl.VIEWPORT) ?? noViewport,
    within<Input>(work: (gpu: Gpu, input: Input) => void, input: Input): void {
      if (listeners.signal.aborted) throw new Error('ecs-flare: this renderer was disposed.');
      const { gpu } = renderer;
      if (!gpu || gl.isContextLost()) return;
      if (gpu.isHeld) {
        work(gpu, input);
        return;
      }
      const viewport = renderer.defaultViewport(null);
      const source: WebGLFramebuffer | null = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
      const bound: WebGLFramebuffer | null = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
      gpu.target = bound;
      try {
        gpu.reset();
        work(gpu, input);
      } catch (error) {
        // A context can go in the middle of a call, and then nothing links.
        if (!gl.isContextLost()) throw error;
      } finally {
        gpu.isHeld = false;
        gpu.leave();
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, bound);
        gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
        gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
      }
    },
    measure: (frame: ViewFrame): void => renderer.within(runPasses, frame),
    stage: (frame: ViewFrame): void => renderer.within(stageSprites, frame),
    draw: (frame: ViewFrame): void => renderer.within(drawSprites, frame),
    release: (resource: object): void => renderer.gpu?.scope.release(resource),
    dispose(): void {
      listeners.abort();
      renderer.gpu?.scope.dispose();
      renderer.gpu = null;
    },
  };

  function start(): void {
    if (gl.isContextLost()) return;
    try {
      const gpu = new Gpu(gl, onError);
      // The default method's programs link from now on, so that a frame seldom has to wait for them.
      for (const create of [createOcclusion, createReduction, createResolve]) gpu.scope.once<unknown>(create);
      enlargeProgram(gpu.scope);
      renderer.gpu = gpu;
      renderer.epoch++;
    } catch (error) {
      if (!gl.isContextLost()) throw error;
    }
  }

  function stop(event: Event): void {
    // Without this, the browser never restores the context.
    event.preventDefault();
    renderer.gpu = null;
  }

  const canvas: EventTarget = gl.canvas;
  canvas.addEventListener('webglcontextlost', stop, { signal: listeners.signal });
  canvas.addEventListener('webglcontextrestored', start, { signal: listeners.signal });
  for (const plugin of plugins) plugin.install(renderer);
  start();
  return renderer;
}
