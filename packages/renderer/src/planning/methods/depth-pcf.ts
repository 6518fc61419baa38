import { assignOptions, type Batch, checkOptions, DISC, integerIn, numberIn, type ViewFrame } from 'ecs-flare/internal';
import type { DataList } from '../data-list.js';
import { defineScreenMethod, type ScreenMethod } from './screen-method.js';

/** Options of `depthPcf`. */
export interface DepthPcfOptions {
  /** Comparisons for each light, each filtered over four texels; 1 to 1,024. Default 128. */
  taps?: number;
  /** Multiplies the radius of the light's projected disc; 0.01 to 100. Default 1. */
  range?: number;
  /** Above 0, the taps cover this radius in pixels of the target, in place of the disc. Default 0. */
  pixelRadius?: number;
}

const DEFAULTS = { taps: 128, range: 1, pixelRadius: 0 };

/** Checks the options, and returns their method. */
export function defineDepthPcf(options: DepthPcfOptions): ScreenMethod<Required<DepthPcfOptions>> {
  checkOptions('depthPcf', options, {
    taps: integerIn(1, 1024),
    range: numberIn(0.01, 100),
    pixelRadius: numberIn(0, 4096),
  });
  const settings = { ...DEFAULTS };
  assignOptions(settings, options);
  return defineScreenMethod({ name: 'depth-pcf', onGpu: true, needsDepthTexture: true }, settings, DEFAULTS);
}

/** Uploads a `DISC` for each light of a batch. */
export function listDiscs<Texture>(list: DataList<Texture>, frame: ViewFrame, { lights, count }: Batch): Texture {
  const texels = (count * DISC.stride) / 4;
  const floats = list.stage(texels);
  for (let i = 0; i < count; i++) floats.set(frame.discs[lights[i].slot], i * DISC.stride);
  return list.upload(texels);
}
