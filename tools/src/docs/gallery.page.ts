import * as presets from 'ecs-flare/presets';
import { type BACKDROPS, createPreview } from '../../../packages/demo-terrain/src/editor/preview.js';
import { drawPreset } from '../check/preset-pictures.js';

const canvas = Object.assign(document.createElement('canvas'), { width: 960, height: 540 });
const gl = canvas.getContext('webgl2', { antialias: false }) as WebGL2RenderingContext;
const preview = createPreview(gl, console.error);

/** A preset over a backdrop, as the bytes of a JPEG in base 64. */
export function picture(name: keyof typeof presets, backdrop: keyof typeof BACKDROPS): string {
  const light = { day: [-0.45, 0.5], dusk: [0.42, 0.12], night: [-0.4, 0.35] }[backdrop];
  preview.draw({ flare: { ...presets }[name], backdrop, light, occluder: null, glass: false });
  return canvas.toDataURL('image/jpeg', 0.92).split(',')[1];
}

/** What the Check page compares a preset's picture with. */
export const digest = async (name: keyof typeof presets): Promise<string> =>
  (await drawPreset({ ...presets }[name])).digest;
