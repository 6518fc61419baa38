import { HEIGHT, WIDTH } from './scenes.js';

/** A canvas that is drawn by WebGPU. */
export interface GpuCanvas {
  canvas: HTMLCanvasElement;
  device: GPUDevice;
}

/** What a contender draws with. */
export type Gpu = WebGL2RenderingContext | GpuCanvas;

/** One flare system, set up with one scene on a canvas of its own. */
export interface Contender {
  gpu: Gpu;
  /** Moves the lamps to a frame's places and draws the scene, with or without flares. */
  frame(number: number, withFlares: boolean): void;
}

/** The same with its lamps standing still. */
export const atRest = ({ gpu, frame }: Contender): Contender => ({
  gpu,
  frame: (_, withFlares) => frame(0, withFlares),
});

/** A canvas as each contender gets it. */
export const createCanvas = (): HTMLCanvasElement =>
  Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });

/** The same with a WebGL2 context. */
export function createContext(): { canvas: HTMLCanvasElement; gl: WebGL2RenderingContext } {
  const canvas = createCanvas();
  // The Lensflare of three.js copies from the canvas, which only works if that has alpha.
  const gl = canvas.getContext('webgl2', { antialias: false, stencil: false, depth: true });
  if (!gl) throw new Error('This browser gives no WebGL2 context.');
  return { canvas, gl };
}

const pixel = new Uint8Array(4);

/** Waits until the GPU has finished. `gl.finish` does not, in browsers. */
export function finish(gpu: Gpu): Promise<undefined> | undefined {
  if ('device' in gpu) return gpu.device.queue.onSubmittedWorkDone();
  gpu.readPixels(0, 0, 1, 1, gpu.RGBA, gpu.UNSIGNED_BYTE, pixel);
  return undefined;
}

/** The pixels of a frame. */
export function capture({ gpu, frame }: Contender, number: number, withFlares: boolean): Uint8Array {
  const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
  frame(number, withFlares);
  if ('device' in gpu) {
    const copy = createCanvas().getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    copy.drawImage(gpu.canvas, 0, 0);
    pixels.set(copy.getImageData(0, 0, WIDTH, HEIGHT).data);
  } else gpu.readPixels(0, 0, WIDTH, HEIGHT, gpu.RGBA, gpu.UNSIGNED_BYTE, pixels);
  return pixels;
}

/** Frees a context or a device, since a page may only have a few. */
export const discard = (gpu: Gpu): void =>
  'device' in gpu ? gpu.device.destroy() : gpu.getExtension('WEBGL_lose_context')?.loseContext();

/** Lets the page paint, and the browser deliver what it loaded. */
export const breathe = (milliseconds = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

const GL_DRAWS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'];

/** Replaces some methods of a prototype, and returns the function that puts them back. */
function replace(owner: object, names: string[], replacement: () => void): () => void {
  const originals = Object.fromEntries(names.map((name) => [name, Reflect.get(owner, name)]));
  for (const name of names) Reflect.set(owner, name, replacement);
  return () => Object.assign(owner, originals);
}

/** Runs `work` with each draw call replaced by `onDraw`, and with no clear and no copy of pixels on WebGL2. */
export async function withoutDraws<Result>(
  gpu: Gpu,
  work: () => Result | Promise<Result>,
  onDraw: () => void = () => undefined,
): Promise<Result> {
  const undo =
    'device' in gpu
      ? [replace(GPURenderPassEncoder.prototype, ['draw', 'drawIndexed'], onDraw)]
      : [
          replace(WebGL2RenderingContext.prototype, GL_DRAWS, onDraw),
          replace(WebGL2RenderingContext.prototype, ['clear', 'copyTexSubImage2D'], () => undefined),
        ];
  try {
    return await work();
  } finally {
    for (const step of undo) step();
  }
}
