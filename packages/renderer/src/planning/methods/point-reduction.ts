import { checkOptions, isBoolean, type Reduction, type SunMaps } from 'ecs-flare/internal';
import { refuse } from './screen-method.js';

/** Options of `pointReduction`. */
export interface PointReductionOptions {
  /** Lets each point average four texels, for a quarter of the points. Default false. */
  bilinear?: boolean;
}

/** The points that add into one texel. The shaders have the same number. */
export const POINTS_PER_ACCUMULATOR = 64;

/** By stride. */
const made: (Reduction & { stride: number })[] = [];

/** Checks the options, and returns their one reduction, to which each device's factory adds its pass. */
export function definePointReduction(options: PointReductionOptions): Reduction & { stride: number } {
  checkOptions('pointReduction', options, { bilinear: isBoolean });
  const reduction = {
    name: options.bilinear ? 'points-bilinear' : 'points',
    stride: options.bilinear ? 2 : 1,
    reduce: (): never => refuse('pointReduction', 'WebGL2', '@ecs-flare/renderer'),
    encode: (): never => refuse('pointReduction', 'WebGPU', '@ecs-flare/renderer/webgpu'),
  };
  made[reduction.stride] ??= reduction;
  return made[reduction.stride];
}

/** What the points of an empty map add up to. A point is worth 252, so that a quarter of it is a whole number. */
export function sumOfEmptyMap({ mapSize, sampling }: SunMaps, stride: number): number {
  const half = mapSize / 2;
  let texels = 0;
  for (let y = 0.5 - half; y < half; y++) {
    for (let x = 0.5 - half; x < half; x++) if (sampling === 'square' || x * x + y * y < half * half) texels++;
  }
  return (texels * 252) / stride ** 2;
}
