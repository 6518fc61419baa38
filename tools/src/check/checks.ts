import * as presets from 'ecs-flare/presets';
import { runScene } from '../cli/flare.page.js';
import { errorOf, MASKING_BOUNDS } from '../scene/error.js';
import type { DeviceName, Scene } from '../scene/scene.js';
import digests from './preset-digests.json';
import { bytesOf, drawPreset } from './preset-pictures.js';

/** What one check found. */
export interface Finding {
  passes: boolean;
  detail: string;
  picture?: HTMLCanvasElement;
}

type Check = [name: string, run: () => Promise<Finding>];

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

async function checkScene(name: string, device: DeviceName): Promise<Finding> {
  const scene: Scene = (await import(`../../../scenes/${name}.scene.json`)).default;
  const expected: number[] = (await import(`../../../scenes/${name}.expected.json`)).default;
  const { visibility, warnings } = await runScene(scene, 'texture-mask', null, device);
  if (warnings.length) throw new Error(warnings[0]);
  return judge(visibility, expected, MASKING_BOUNDS);
}

async function checkPreset(name: keyof typeof presets, device: DeviceName): Promise<Finding> {
  const { canvas, digest } = await drawPreset({ ...presets }[name], device);
  return { ...judge(bytesOf(digest), bytesOf(digests[name]), PICTURE_BOUNDS), picture: canvas };
}

/** Each check of one device, with its name. One may throw. */
export const checksOf = (device: DeviceName, label: string): Check[] => [
  ...SCENES.map((name): Check => [`${label}, scene ${name}`, () => checkScene(name, device)]),
  ...Object.keys(presets).map(
    (name): Check => [`${label}, preset ${name}`, () => checkPreset(name as keyof typeof presets, device)],
  ),
];
