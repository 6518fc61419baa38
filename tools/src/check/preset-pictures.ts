import { createFlareRenderer } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import {
  addFlareEmitter,
  addLightSource,
  createFlares,
  createView,
  type Flare,
  renderFlares,
  setCamera,
} from 'ecs-flare';
import { mat4 } from 'gl-matrix';

const [WIDTH, HEIGHT] = [320, 180];

/** A picture is compared by the means of squares this many pixels wide, since no two GPUs filter quite alike. */
const BLOCK = 10;

/** A flare over black. */
export interface PresetPicture {
  canvas: HTMLCanvasElement;
  /** The mean r, g and b of each block, as bytes in base 64. */
  digest: string;
}

function digestOf({ data }: ImageData): string {
  const means = new Float64Array((data.length / 4 / BLOCK ** 2) * 3);
  for (let i = 0; i < data.length; i++) {
    const [x, y] = [(i >> 2) % WIDTH, Math.floor((i >> 2) / WIDTH)].map((pixel) => Math.floor(pixel / BLOCK));
    if (i % 4 < 3) means[((y * WIDTH) / BLOCK + x) * 3 + (i % 4)] += data[i] / BLOCK ** 2;
  }
  return btoa(String.fromCharCode(...Array.from(means, Math.round)));
}

/** Draws a flare on a context of its own. It throws on any error of WebGL's or of ours. */
export function drawPreset(flare: Flare): PresetPicture {
  const createCanvas = (): HTMLCanvasElement =>
    Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const [drawn, canvas] = [createCanvas(), createCanvas()];
  const gl = drawn.getContext('webgl2', { antialias: false, alpha: false });
  if (!gl) throw new Error('this browser gives no WebGL2 context.');
  try {
    const errors: Error[] = [];
    const flares = createFlares(createWorld(), {
      device: createFlareRenderer(gl, { onError: (error) => errors.push(error) }),
    });
    const [lamp, view] = [addEntity(flares.world), createView(flares)];
    addLightSource(flares, lamp, { position: [-2.6, 1.4, -12], radius: 0.14 });
    addFlareEmitter(flares, lamp, { flare });
    setCamera(view, mat4.create(), mat4.perspective([], 0.6, WIDTH / HEIGHT, 0.1, 100));
    renderFlares(flares, view, 1);
    const code = gl.getError();
    if (code || errors.length) throw errors[0] ?? new Error(`WebGL reported error 0x${code.toString(16)}.`);
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.drawImage(drawn, 0, 0);
    return { canvas, digest: digestOf(context.getImageData(0, 0, WIDTH, HEIGHT)) };
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** The bytes of a digest. */
export const bytesOf = (digest: string): number[] => Array.from(atob(digest), (letter) => letter.charCodeAt(0));
