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
import { Gpu } from './gpu/gpu.js';
import { type Attachment, attach, checkTarget, sizeOf, type WebGPUTarget } from './gpu/target.js';
import { resolve, resolvePipeline } from './resolve/resolve-pass.js';
import { bakeShapes, spritePass } from './sprites/sprite-pass.js';
import { drawSunMaps, type MultiplyEngineTiles, occlusionPipeline } from './sun-maps/occlusion-pass.js';
import { reduceSunMaps, reductionPipelines } from './sun-maps/reduction-pass.js';

const lateReads = /* @__PURE__ */ new LateModule(() => import('./resolve/copy-visibility.js'));

/** An optional part of the WebGPU renderer, which is in a game's bundle only if the game imports it. */
export interface WebGPUPlugin {
  /** Such as `visibility-reads`. */
  readonly name: string;
  /** @internal */
  readonly onWebGPU: Extension<Gpu, WebGPUFlareRenderer>;
}

/** @internal What an engine's adapter hands to the device. */
export interface EngineParts {
  images?: ImageStore;
  multiplyEngineTiles?: MultiplyEngineTiles;
}

/** Options of `createFlareRenderer` on WebGPU. */
export interface WebGPURendererOptions extends DrawingOptions {
  /** What a view with no `target` of its own draws into, such as the canvas's context. Default none. */
  target?: GPUTexture | GPUCanvasContext | WebGPUTarget;
  /** Parts that only some games need: `tracedLenses()`, `highlights()` and `visibilityReads()`. Default none. */
  plugins?: readonly WebGPUPlugin[];
}

/** The WebGPU device. Pass it to `createFlares`. Each of its calls submits its own commands. */
export interface WebGPUFlareRenderer extends DrawingDevice {
  /** Goes on with another GPU device, as after a loss. Meshes, masks, images and shapes come back by themselves. */
  setDevice(device: GPUDevice): void;
  /** @internal Null while the GPU device is lost, and after `dispose`. */
  gpu: Gpu | null;
  /** @internal As in its options. */
  readonly reducedResolution: boolean;
  /** @internal The textures that a frame draws into now. */
  attachmentOf(frame: ViewFrame): Attachment;
  /** @internal Runs `work`, submits what it has encoded, and reports what WebGPU refuses. */
  within<Input>(work: (gpu: Gpu, input: Input) => void, input: Input): void;
}

/** What a screen-space method does on this device. */
export type Encode = (gpu: Gpu, frame: ViewFrame, batch: Batch, target: Attachment) => void;

function checkDevice(device: GPUDevice): void {
  if (!device?.createRenderPipeline) reject('device', device, 'a GPUDevice, from adapter.requestDevice()');
}

/** Makes the device on the game's own GPU device. It needs no feature, and stays within compatibility mode. */
export function createFlareRenderer(device: GPUDevice, options: WebGPURendererOptions = {}): WebGPUFlareRenderer {
  return createRendererWith({}, device, options);
}

/** @internal `createFlareRenderer` with the parts of an engine's adapter. */
export function createRendererWith(
  engine: EngineParts,
  device: GPUDevice,
  options: WebGPURendererOptions,
): WebGPUFlareRenderer {
  checkDevice(device);
  checkOptions('FlareRenderer', options, {
    target: (target) => checkTarget(target as object),
    plugins: checkThat('a list such as [visibilityReads()], from @ecs-flare/renderer/webgpu', (list: WebGPUPlugin[]) =>
      list?.every?.((plugin) => plugin?.onWebGPU),
    ),
    reducedResolution: isBoolean,
    onError: isFunction,
  });
  const { target: ownTarget = null, plugins = [], reducedResolution = true, onError = console.error } = options;
  const extensions = plugins.map((plugin) => plugin.onWebGPU);
  const chooseTraced = findIn(extensions, 'chooseTraced');
  const ownCopier = findIn(extensions, 'copyVisibility');
  const copyVisibility = (gpu: Gpu, frame: ViewFrame): void =>
    (ownCopier ?? lateReads.get()?.copyVisibility)?.(gpu, frame);
  let isDisposed = false;

  function runPasses(gpu: Gpu, frame: ViewFrame): void {
    let hasSunMaps = false;
    for (let i = 0; i < frame.passCount; i++) {
      const pass = frame.passes[i];
      if (pass.kind === 'occlusion') {
        // Two methods upload into the same lists.
        if (hasSunMaps) gpu.submit();
        hasSunMaps = true;
        drawSunMaps(gpu, pass.batch, engine.multiplyEngineTiles);
      }
      if (pass.kind === 'reduction') reduceSunMaps(gpu, pass.batch, frame);
      if (pass.kind === 'screen')
        (pass.batch.method as QueuedMethod & { encode: Encode }).encode(
          gpu,
          frame,
          pass.batch,
          renderer.attachmentOf(frame),
        );
    }
    // It also runs once after the last light has gone, which no pass asks for.
    resolve(gpu, frame);
    if (frame.visibility) copyVisibility(gpu, frame);
  }

  const stage = (gpu: Gpu, frame: ViewFrame): void => bakeShapes(gpu, frame, renderer);

  function drawSprites(gpu: Gpu, frame: ViewFrame): void {
    stage(gpu, frame);
    if (frame.sprites.lists.some(({ count }) => count))
      spritePass(gpu, frame).draw(gpu, frame, renderer.attachmentOf(frame), reducedResolution);
    for (const extension of extensions) extension.draw?.(gpu, frame, renderer);
  }

  function stop(): void {
    renderer.gpu?.scope.dispose();
    renderer.gpu?.abandon();
    renderer.gpu = null;
  }

  function checkAlive(): void {
    if (isDisposed) throw new Error('ecs-flare: this renderer was disposed.');
  }

  const renderer: WebGPUFlareRenderer & { epoch: number } = {
    gpu: null,
    epoch: 0,
    depthZeroToOne: true,
    images: engine.images ?? new ImageStore(),
    highlights: findIn(extensions, 'highlights'),
    copyVisibility: (frame) => renderer.within(copyVisibility, frame),
    chooseTraced: chooseTraced && ((view): void => chooseTraced(renderer.gpu, view as FlareView)),
    reducedResolution,
    onError,
    get drawCalls(): number {
      return renderer.gpu?.draws ?? 0;
    },
    defaultViewport(target): ArrayLike<number> {
      const { width, height } = sizeOf(checkTarget(target ?? ownTarget));
      return [0, 0, width, height];
    },
    attachmentOf: ({ target }) => attach(checkTarget(target ?? ownTarget)),
    within<Input>(work: (gpu: Gpu, input: Input) => void, input: Input): void {
      checkAlive();
      const { gpu } = renderer;
      if (gpu?.isHeld) work(gpu, input);
      else gpu?.run(work, input);
    },
    measure: (frame) => renderer.within(runPasses, frame),
    stage: (frame) => renderer.within(stage, frame),
    draw: (frame) => renderer.within(drawSprites, frame),
    release(resource): void {
      renderer.gpu?.scope.release(resource);
      if (!renderer.gpu?.isHeld) renderer.gpu?.submit();
    },
    setDevice(next): void {
      checkAlive();
      checkDevice(next);
      stop();
      const gpu = new Gpu(next, onError);
      renderer.gpu = gpu;
      renderer.epoch++;
      // The default method's pipelines compile from now on, so that a frame seldom has to wait for them.
      gpu.run(() => [occlusionPipeline(gpu, false), reductionPipelines(gpu), resolvePipeline(gpu)], null);
      // A device outlives its renderers, and must not keep each of them alive.
      watchLoss(new WeakRef(renderer), next);
    },
    dispose(): void {
      isDisposed = true;
      stop();
    },
  };
  renderer.setDevice(device);
  return renderer;
}

function watchLoss(ref: WeakRef<WebGPUFlareRenderer>, device: GPUDevice): void {
  void device.lost.then(({ reason, message }) => {
    const renderer = ref.deref();
    if (renderer?.gpu?.device !== device) return;
    if (reason !== 'destroyed')
      renderer.gpu.report(`the GPU device was lost, so no flares are drawn until setDevice gets a new one. ${message}`);
    renderer.gpu = null;
  });
}
