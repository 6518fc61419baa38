import type { World } from 'bitecs';
import type { FlaresSettings, ViewOptions } from 'ecs-flare';
import { type Check, checkOptions, checkThat, integerIn, isBoolean, isFunction, oneOf } from 'ecs-flare/internal';
import { HIGHLIGHTS, type SharedDeviceOptions, TRACED_LENSES } from '../planning/device.js';

/**
 * Where the flares are drawn.
 *
 * - `auto`: on the finished picture as it reaches the screen, or where a pass or `draw` comes before that.
 * - `manual`: only by a pass or by `draw`.
 * - `scene`: as linear light inside each render of the scene, before bloom and tone mapping.
 */
export type Placement = 'auto' | 'manual' | 'scene';

/** Allows a `Placement`. */
export const isPlacement: Check = /* @__PURE__ */ oneOf('auto', 'manual', 'scene');

/** Options of `attachFlares`. */
export interface HostOptions extends FlaresSettings, SharedDeviceOptions {
  /** Where the flares are drawn: `auto`, `manual` or `scene`. Default `auto`, or `scene` with stand-ins for the engine's own flares. */
  placement?: Placement;
  /** The game's bitecs world. Default: a new one. */
  world?: World;
  /** Settings for each view, such as `horizon`. They override what is read from the engine. */
  view?: ViewOptions;
  /** The time in seconds, for fades. Default: the page's clock. */
  clock?: () => number;
  /** The most draw calls in a view for occluders that the engine draws. Past it, some lights wait a frame. Default 256. */
  maxEngineDraws?: number;
}

const checkedElsewhere: Check = () => undefined;

/** Throws for an option that no adapter has. The core and the device check the values of theirs. */
export function checkAdapterOptions(options: HostOptions): void {
  checkOptions('attachFlares', options, {
    placement: isPlacement,
    world: checkedElsewhere,
    view: checkedElsewhere,
    reducedResolution: isBoolean,
    plugins: checkThat(
      'a list with at most one each of tracedLenses() and highlights()',
      (list: SharedDeviceOptions['plugins']) =>
        Array.isArray(list) &&
        [TRACED_LENSES, HIGHLIGHTS].filter((name) => list.some((plugin) => plugin?.name === name)).length ===
          list.length,
    ),
    clock: isFunction,
    maxEngineDraws: integerIn(1, 4096),
    onProblem: isFunction,
    onError: isFunction,
    method: checkedElsewhere,
    intensity: checkedElsewhere,
    tint: checkedElsewhere,
    flashLimit: checkedElsewhere,
    maxFlares: checkedElsewhere,
  });
}
