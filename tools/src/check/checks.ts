import * as presets from 'ecs-flare/presets';
import { runScene } from '../cli/flare.page.js';
import { errorOf, MASKING_BOUNDS } from '../scene/error.js';
import type { Scene } from '../scene/scene.js';
import digests from './preset-digests.json';
import { bytesOf, drawPreset } from './preset-pictures.js';

/** What one check found. */
export interface Finding {
  passes: boolean;
  detail: string;
  picture?: HTMLCanvasElement;
}

/** How far a picture's blocks may be from the reference's, in steps of 255. */
const PICTURE_BOUNDS = { mean: 1, worst: 8 };

const SCENES =
  'bulbs close eclipse edge fence foliage glass horizon mirrored offscreen stars street terrain zenith'.split(' ');

function judge(values: (number | null)[], expected: number[], bounds: typeof PICTURE_BOUNDS): Finding {
  const { mean, worst, count } = errorOf(values, expected);
  return {
    passes: count === expected.length && mean <= bounds.mean && worst <= bounds.worst,
    detail: `mean ${mean.toPrecision(2)} of ${bounds.mean}, worst ${worst.toPrecision(2)} of ${bounds.worst}`,
  };
}

async function checkScene(name: string): Promise<Finding> {
  const scene: Scene = (await import(`../../../scenes/${name}.scene.json`)).default;
  const expected: number[] = (await import(`../../../scenes/${name}.expected.json`)).default;
  const { visibility, warnings } = await runScene(scene, 'texture-mask', null);
  if (warnings.length) throw new Error(warnings[0]);
  return judge(visibility, expected, MASKING_BOUNDS);
}

function checkPreset(name: keyof typeof presets): Finding {
  const { canvas, digest } = drawPreset({ ...presets }[name]);
  return { ...judge(bytesOf(digest), bytesOf(digests[name]), PICTURE_BOUNDS), picture: canvas };
}

/** Each check by name. One may throw. */
export const CHECKS: Record<string, () => Finding | Promise<Finding>> = Object.fromEntries([
  ...SCENES.map((name) => [`Scene ${name}`, () => checkScene(name)]),
  ...Object.keys(presets).map((name) => [`Preset ${name}`, () => checkPreset(name as keyof typeof presets)]),
]);
