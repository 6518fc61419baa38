import { useModule } from '../../../../tools/test/use-module.js';

/** Opens the drawing page for one test file. */
export function useDrawing() {
  const call = useModule(new URL('draw.page.ts', import.meta.url));

  /** Places are in pixels from the centre of the 400-pixel canvas, y up. A sprite of size 1 has a radius of 200. */
  async function draw(element: object | object[], rest: object = {}, setting: object = {}) {
    const elements = [element].flat().map((fields) => ({ size: [1, 1], ...fields }));
    const { pixels, errors } = await call('draw', { version: 1, elements, ...rest }, setting);
    const bytes = Buffer.from(pixels, 'base64');
    const rgb = (x: number, y: number) => [
      ...bytes.subarray((Math.floor(y + 200) * 400 + Math.floor(x + 200)) * 4).subarray(0, 3),
    ];
    const at = (x: number, y: number) => rgb(x, y)[1];
    const polar = (radius: number, degrees: number) =>
      at(radius * Math.cos((degrees * Math.PI) / 180), radius * Math.sin((degrees * Math.PI) / 180));
    const around = (radius: number) => Array.from({ length: 720 }, (_, i) => polar(radius, i / 2));
    const reach = (degrees: number) =>
      Array.from({ length: 199 }, (_, radius) => polar(radius, degrees)).findLastIndex((value) => value > 128);
    return { bytes, errors, rgb, at, polar, around, reach };
  }

  return { call, draw };
}

/** Makes a circle or polygon one even colour with a sharp edge. */
export const FLAT = { rim: 0, grain: 0, softness: 0.03 };

/** The linear light of an sRGB byte above the dark toe. */
export const toLinear = (byte: number) => ((byte / 255 + 0.055) / 1.055) ** 2.4;
