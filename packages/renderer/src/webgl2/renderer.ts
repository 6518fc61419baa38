import type { FlareView } from 'ecs-flare';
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
import { type Extension, findIn } from '../planning/extension.js';
import { ImageStore } from '../planning/image-store.js';
import { LateModule } from '../planning/late-module.js';
import { FollowedState } from './gpu/followed-state.js';
import { Gpu } from './gpu/gpu.js';
import { createResolve, resolve } from './resolve/resolve-pass.js';
import { spritePass } from './sprites/sprite-pass.js';
import { enlargeProgram } from './sprites/sprite-programs.js';
import { createOcclusion, drawSunMaps, type MultiplyEngineTiles } from './sun-maps/occlusion-pass.js';
import { createReduction, reduceSunMaps } from './sun-maps/reduction-pass.js';

const lateReads = /* @__PURE__ */ new LateModule(() => import('./resolve/copy-visibility.js'));

/** An optional part of the renderer, which is in a game's bundle only if the game imports it. */
export interface RendererPlugin {
  /** Such as `restore-state`. */
  readonly name: string;
  /** @internal */ readonly onWebGL2: WebGL2Extension;
}

/** @internal What a plugin adds to the WebGL2 device. */
export interface WebGL2Extension extends Extension<Gpu, FlareRenderer> {
  /** Does ahead all of its `draw` that needs another target than the game's. */
  stage?(gpu: Gpu, frame: ViewFrame, device: FlareRenderer): void;
  /** The frame with the sprites that it draws for a view. Its shaders start to link. */
  spriteFrameOf?(gpu: Gpu, frame: ViewFrame): ViewFrame;
  /** True to ask the context for its state in each call, and not to trust what has been followed. */
  rereadsState?: boolean;
  /** True to make no GL call for a view with no light. */
  skipsDarkViews?: boolean;
}

/** @internal What an engine needs of the device, beyond what a plain game does. */
export interface ContextOwner {
  /** Called before our passes, with the engine's scissor box if its test was on, and once the engine's state is back. */
  enter?(gpu: Gpu, scissor: Int32Array | null): void;
  leave?(): void;
  dispose?(): void;
  images?: ImageStore;
  multiplyEngineTiles?: MultiplyEngineTiles;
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
  /** @internal The frames with the sprites that its plugins draw for a view. */
  pluginFramesOf(gpu: Gpu, frame: ViewFrame): ViewFrame[];
  /** @internal Runs `work` in a known state, then puts the game's back. */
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
  return createRendererFor({}, gl, options);
}

/** @internal `createFlareRenderer` for any owner of the context. */
export function createRendererFor(
  owner: ContextOwner,
  gl: WebGL2RenderingContext,
  options: FlareRendererOptions,
): FlareRenderer {
  if (!gl?.texStorage2D) reject('gl', gl, "a WebGL2 context, from canvas.getContext('webgl2')");
  checkOptions('FlareRenderer', options, {
    plugins: checkThat('a list such as [restoreState()]', (list: RendererPlugin[]) =>
      list?.every?.((plugin) => plugin?.onWebGL2),
    ),
    reducedResolution: isBoolean,
    onError: isFunction,
  });
  const { plugins = [], reducedResolution = true, onError = console.error } = options;
  const listeners = new AbortController();
  const extensions = plugins.map((plugin) => plugin.onWebGL2);
  const chooseTraced = findIn(extensions, 'chooseTraced');
  const ownCopier = findIn(extensions, 'copyVisibility');
  const copyVisibility = (gpu: Gpu, frame: ViewFrame, maySkip?: boolean): void =>
    (ownCopier ?? lateReads.get()?.copyVisibility)?.(gpu, frame, maySkip);
  const rereadsState = findIn(extensions, 'rereadsState');
  const skipsDarkViews = findIn(extensions, 'skipsDarkViews');
  const state = new FollowedState(gl);
  /** The views whose last measurement had passes. */
  const litViews = new WeakSet<ViewFrame>();
  let isWithin = false;

  function borrow<Input>(gpu: Gpu, work: (gpu: Gpu, input: Input) => void, input: Input): void {
    if (rereadsState) state.read();
    const scissor = state.scissor();
    gpu.enter();
    owner.enter?.(gpu, scissor);
    isWithin = true;
    try {
      work(gpu, input);
    } catch (error) {
      // A context can go in the middle of a call, and then nothing links.
      if (!gl.isContextLost()) throw error;
    } finally {
      isWithin = false;
      gpu.leave();
      owner.leave?.();
    }
  }

  function runPasses(gpu: Gpu, frame: ViewFrame): void {
    takeTarget(gpu, frame);
    for (let i = 0; i < frame.passCount; i++) {
      const pass = frame.passes[i];
      if (pass.kind === 'occlusion') drawSunMaps(gpu, pass.batch, owner.multiplyEngineTiles);
      if (pass.kind === 'reduction') reduceSunMaps(gpu, pass.batch, frame);
      if (pass.kind === 'screen')
        (pass.batch.method as QueuedMethod & { measure: Measure }).measure(gpu, frame, pass.batch);
    }
    // It also runs once after the last light has gone, which no pass asks for.
    resolve(gpu, frame);
    if (frame.visibility) copyVisibility(gpu, frame, frame.visibility.isForBudget);
  }

  function stageSprites(gpu: Gpu, frame: ViewFrame): void {
    takeTarget(gpu, frame);
    spritePass(gpu, frame).stage(gpu, frame, renderer, reducedResolution);
    for (const extension of extensions) extension.stage?.(gpu, frame, renderer);
  }

  function drawSprites(gpu: Gpu, frame: ViewFrame): void {
    const pass = spritePass(gpu, frame);
    if (pass.isStaged) takeTarget(gpu, frame);
    else stageSprites(gpu, frame);
    pass.draw(gpu, frame);
    for (const extension of extensions) extension.draw?.(gpu, frame, renderer);
  }

  const renderer: FlareRenderer & { epoch: number } = {
    gl,
    gpu: null,
    epoch: 0,
    images: owner.images ?? new ImageStore(),
    highlights: findIn(extensions, 'highlights'),
    copyVisibility: (frame) => renderer.within(copyVisibility, frame),
    chooseTraced: chooseTraced && ((view): void => chooseTraced(renderer.gpu, view as FlareView)),
    reducedResolution,
    onError,
    get drawCalls(): number {
      return renderer.gpu?.draws ?? 0;
    },
    defaultViewport: (): ArrayLike<number> => (rereadsState && gl.getParameter(gl.VIEWPORT)) || state.viewport(),
    pluginFramesOf: (gpu, frame) => extensions.flatMap((extension) => extension.spriteFrameOf?.(gpu, frame) ?? []),
    within<Input>(work: (gpu: Gpu, input: Input) => void, input: Input): void {
      if (listeners.signal.aborted) throw new Error('ecs-flare: this renderer was disposed.');
      const { gpu } = renderer;
      if (gpu && isWithin) work(gpu, input);
      else if (gpu && !gl.isContextLost()) borrow(gpu, work, input);
    },
    measure(frame: ViewFrame): void {
      // One more measurement darkens the results of the last lights.
      const wasLit = litViews.has(frame);
      if (frame.passCount) litViews.add(frame);
      else litViews.delete(frame);
      if (frame.passCount || wasLit || !skipsDarkViews) renderer.within(runPasses, frame);
    },
    stage: (frame: ViewFrame): void => renderer.within(stageSprites, frame),
    draw(frame: ViewFrame): void {
      if (frame.passCount || !skipsDarkViews) renderer.within(drawSprites, frame);
    },
    release: (resource: object): void => renderer.gpu?.scope.release(resource),
    dispose(): void {
      listeners.abort();
      owner.dispose?.();
      state.dispose();
      renderer.gpu?.scope.dispose();
      renderer.gpu = null;
    },
  };

  function start(): void {
    if (gl.isContextLost()) return;
    try {
      // Before any link has started, which these reads would wait for.
      state.read();
      const gpu = new Gpu(gl, state, onError);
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
  start();
  return renderer;
}
