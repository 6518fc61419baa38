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
import { copyCanvas, withRig } from '../scene/rigs.js';
import type { DeviceName } from '../scene/scene.js';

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

/** Draws a flare on a canvas of its own. It throws on any error of the GPU's or of ours. */
export async function drawPreset(flare: Flare, deviceName: DeviceName = 'webgl2'): Promise<PresetPicture> {
  const errors: Error[] = [];
  const context = await withRig(
    deviceName,
    [WIDTH, HEIGHT],
    { onError: (error) => errors.push(error) },
    ({ canvas, device, clear }) => {
      const flares = createFlares(createWorld(), { device });
      const [lamp, view] = [addEntity(flares.world), createView(flares)];
      addLightSource(flares, lamp, { position: [-2.6, 1.4, -12], radius: 0.14 });
      addFlareEmitter(flares, lamp, { flare });
      setCamera(view, mat4.create(), mat4.perspective([], 0.6, WIDTH / HEIGHT, 0.1, 100));
      clear(0);
      renderFlares(flares, view, 1);
      return copyCanvas(canvas);
    },
  );
  if (errors.length) throw errors[0];
  return { canvas: context.canvas, digest: digestOf(context.getImageData(0, 0, WIDTH, HEIGHT)) };
}

/** The bytes of a digest. */
export const bytesOf = (digest: string): number[] => Array.from(atob(digest), (letter) => letter.charCodeAt(0));
