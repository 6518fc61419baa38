import { HEIGHT, WIDTH } from './scenes.js';

/** One flare system, set up with one scene on a canvas of its own. */
export interface Contender {
  gl: WebGL2RenderingContext;
  /** Moves the lamps to a frame's places and draws the scene, with or without flares. */
  frame(number: number, withFlares: boolean): void;
}

/** A context as each contender gets it. */
export function createContext(): { canvas: HTMLCanvasElement; gl: WebGL2RenderingContext } {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  // The Lensflare of three.js copies from the canvas, which only works if that has alpha.
  const gl = canvas.getContext('webgl2', { antialias: false, stencil: false, depth: true });
  if (!gl) throw new Error('This browser gives no WebGL2 context.');
  return { canvas, gl };
}

const pixel = new Uint8Array(4);

/** Waits until the GPU has finished. `gl.finish` does not, in browsers. */
export function finish(gl: WebGL2RenderingContext): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

/** The pixels of a frame. */
export function capture({ gl, frame }: Contender, number: number, withFlares: boolean): Uint8Array {
  const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
  frame(number, withFlares);
  gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

/** Frees a contender's context, since a page may only have a few. */
export const discard = ({ gl }: Pick<Contender, 'gl'>): void => gl.getExtension('WEBGL_lose_context')?.loseContext();

/** Lets the page paint, and the browser deliver what it loaded. */
export const breathe = (milliseconds = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

const DRAW_CALLS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'] as const;

/** Runs `work` with each draw call of a context replaced by `onDraw`. */
export async function withoutDraws<Result>(
  gl: WebGL2RenderingContext,
  work: () => Result | Promise<Result>,
  onDraw: () => void = () => undefined,
): Promise<Result> {
  for (const name of DRAW_CALLS) gl[name] = onDraw;
  try {
    return await work();
  } finally {
    for (const name of DRAW_CALLS) Reflect.deleteProperty(gl, name);
  }
}
