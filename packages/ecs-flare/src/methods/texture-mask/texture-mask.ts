import { assignOptions, checkOptions, checkThat, integerIn, isBoolean, oneOf, reject } from '../../checks/arguments.js';
import { internMethod } from '../../device/method-names.js';
import type { OcclusionMethod, Reduction } from '../../device/passes.js';
import type { QueuedMethod } from '../../views/view.js';
import { SunMapQueue, type SunMapSettings } from './sun-map-queue.js';

/** Options of `textureMask`. */
export interface TextureMaskOptions {
  /** Texels along a sun map's side: an even number from 16 to 128. Default 32. */
  mapSize?: number;
  /** Which texels count: the light's disc, or the whole square. Default `disc`. */
  sampling?: 'disc' | 'square';
  /** `pointReduction()` of the renderer package sums by blending. Default: a sum in the shader. */
  reduction?: Reduction;
  /** Skips a light that one solid occluder is known to cover. Default true. */
  earlyOut?: boolean;
  /** Draws each light's map in each frame, even when the result is known, so that it can be shown. Default false. */
  keepMaps?: boolean;
}

const DEFAULTS: SunMapSettings = { mapSize: 32, sampling: 'disc', reduction: null, earlyOut: true, keepMaps: false };

function createMethod(settings: SunMapSettings): OcclusionMethod {
  const method: QueuedMethod = {
    name: 'texture-mask',
    screenSpace: false,
    onGpu: true,
    createQueue: (view) => new SunMapQueue(view, method, settings),
  };
  return internMethod(method, settings, DEFAULTS);
}

/** What `textureMask()` returns, for a game that ships without that function and its checks. */
export const createDefaultMethod = (): OcclusionMethod => createMethod(DEFAULTS);

/** Draws the occluders from each sun camera into a small map and sums it, on the GPU and in the same frame. */
export function textureMask(options: TextureMaskOptions = {}): OcclusionMethod {
  checkOptions('textureMask', options, {
    mapSize: integerIn(16, 128),
    sampling: oneOf('disc', 'square'),
    reduction: checkThat('from pointReduction', (reduction: Reduction) => reduction?.name),
    earlyOut: isBoolean,
    keepMaps: isBoolean,
  });
  const settings = { ...DEFAULTS };
  assignOptions(settings, options);
  if (settings.mapSize % 2) reject('textureMask.mapSize', settings.mapSize, 'even');
  return createMethod(settings);
}
