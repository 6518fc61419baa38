import type { FlareDefinition, FlareDevice } from 'ecs-flare';
import type { Batch, OcclusionMethod, ViewFrame } from 'ecs-flare/internal';
import { checkOptions, isBoolean, isFunction, reject } from 'ecs-flare/internal';
import { Gpu } from './gpu/gpu.js';
import type { Scope } from './gpu/scope.js';
import { saveState } from './gpu/state.js';
import { copyVisibility } from './resolve/copy-visibility.js';
import { createResolve, resolve } from './resolve/resolve-pass.js';
import { createViewResults } from './resolve/view-results.js';
import { Images } from './shapes/images.js';
import { ShapeAtlas } from './shapes/shape-atlas.js';
import { SpritePass } from './sprites/sprite-pass.js';
import { createOcclusion, drawSunMaps } from './sun-maps/occlusion-pass.js';
import { createReduction, reduceSunMaps } from './sun-maps/reduction-pass.js';

/** Options of `createFlareRenderer`. */
export interface FlareRendererOptions {
  /** Puts back all GL state after each call, for a host that cannot reset its cache. It stalls. Default false. */
  restoreState?: boolean;
  /** Lets large soft sprites draw at a quarter of the resolution, when that saves work. Default true. */
  reducedResolution?: boolean;
  /** Hears of images that fail to load or to upload. Default `console.error`. */
  onError?: (error: Error) => void;
}

/** The WebGL2 device. Pass it to `createFlares`. */
export interface FlareRenderer extends FlareDevice {
  readonly gl: WebGL2RenderingContext;
  /** Draw calls since the context was made or restored. */
  readonly drawCalls: number;
  /** Gives the picture for a name that flares use as `image`, up to 2,048 pixels each way. Null forgets it. */
  setImage(name: string, image: TexImageSource | null): void;
  /** Resolves once each image of a flare has loaded or been reported. Without it, images show as they arrive. */
  loadImages(flare: FlareDefinition): Promise<void>;
  /** Frees every GL object that the renderer made, and none of the game's. */
  dispose(): void;
  /** @internal Null while the context is lost, and after `dispose`. */
  gpu: Gpu | null;
  /** @internal Runs `work` in a known state, then puts the game's framebuffers and viewport back. */
  within<Input>(work: (gpu: Gpu, input: Input) => void, input: Input): void;
}

/** A screen-space method of this package. */
export interface ScreenMethod extends OcclusionMethod {
  measure(gpu: Gpu, frame: ViewFrame, batch: Batch): void;
}

const createSpritePass = (scope: Scope): SpritePass => new SpritePass(scope);
const createShapeAtlas = (scope: Scope): ShapeAtlas => new ShapeAtlas(scope);

function runPasses(gpu: Gpu, frame: ViewFrame): void {
  for (let i = 0; i < frame.passCount; i++) {
    const pass = frame.passes[i];
    if (pass.kind === 'occlusion') drawSunMaps(gpu, pass.batch);
    if (pass.kind === 'reduction') reduceSunMaps(gpu, pass.batch, gpu.scope.of(frame).once(createViewResults));
    if (pass.kind === 'screen') (pass.batch.method as ScreenMethod).measure(gpu, frame, pass.batch);
  }
  // It also runs once after the last light has gone, which no pass asks for.
  const rows = resolve(gpu, frame);
  if (frame.visibility.wanted) copyVisibility(gpu, frame, rows);
}

/** Makes the device on the game's own context. It changes no context option and no size. */
export function createFlareRenderer(gl: WebGL2RenderingContext, options: FlareRendererOptions = {}): FlareRenderer {
  if (!gl?.texStorage2D) reject('gl', gl, "a WebGL2 context, from canvas.getContext('webgl2')");
  checkOptions('FlareRenderer', options, {
    restoreState: isBoolean,
    reducedResolution: isBoolean,
    onError: isFunction,
  });
  const { restoreState = false, reducedResolution = true, onError = console.error } = options;
  const images = new Images(onError);
  const listeners = new AbortController();
  const noViewport = [0, 0, 0, 0];

  function drawSprites(gpu: Gpu, frame: ViewFrame): void {
    const atlas = gpu.scope.of(frame.sprites.owner).once(createShapeAtlas);
    atlas.update(gpu, frame.sprites.flares, images, onError);
    gpu.scope.once(createSpritePass).draw(gpu, frame, atlas, reducedResolution);
  }

  const renderer = {
    gl,
    gpu: null as Gpu | null,
    epoch: 0,
    get drawCalls(): number {
      return renderer.gpu?.draws ?? 0;
    },
    // Browsers answer for the viewport and the bindings from their own cache, so none of these reads waits.
    currentViewport: (): ArrayLike<number> => gl.getParameter(gl.VIEWPORT) ?? noViewport,
    within<Input>(work: (gpu: Gpu, input: Input) => void, input: Input): void {
      if (listeners.signal.aborted) throw new Error('ecs-flare: this renderer was disposed.');
      const { gpu } = renderer;
      if (!gpu || gl.isContextLost()) return;
      const viewport = renderer.currentViewport();
      const source: WebGLFramebuffer | null = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
      gpu.target = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
      const restore = restoreState ? saveState(gl, gpu.state) : null;
      try {
        gpu.reset();
        work(gpu, input);
      } catch (error) {
        // A context can go in the middle of a call, and then nothing links.
        if (!gl.isContextLost()) throw error;
      } finally {
        gl.bindVertexArray(null);
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, gpu.target);
        gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
        gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
        restore?.();
      }
    },
    measure: (frame: ViewFrame): void => renderer.within(runPasses, frame),
    draw: (frame: ViewFrame): void => renderer.within(drawSprites, frame),
    release: (resource: object): void => renderer.gpu?.scope.release(resource),
    setImage: (name: string, image: TexImageSource | null): void => images.set(name, image),
    async loadImages(flare: FlareDefinition): Promise<void> {
      const names = [flare.dirt, ...flare.elements].map((part) => (part as { image?: string } | undefined)?.image);
      await Promise.all(names.map((name) => name && images.load(name)));
    },
    dispose(): void {
      listeners.abort();
      renderer.gpu?.scope.dispose();
      renderer.gpu = null;
    },
  };

  function start(): void {
    if (gl.isContextLost()) return;
    const gpu = new Gpu(gl);
    renderer.gpu = gpu;
    renderer.epoch++;
    // Linking waits for the compiler, so the default method's programs are made here and not in a frame.
    for (const create of [createOcclusion, createReduction, createResolve, createSpritePass])
      gpu.scope.once<unknown>(create);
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
