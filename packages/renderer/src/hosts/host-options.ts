import type { World } from 'bitecs';
import type { FlaresSettings, ViewOptions } from 'ecs-flare';
import { type Check, checkOptions, checkThat, integerIn, isBoolean, isFunction } from 'ecs-flare/internal';
import type { GuestOptions } from '../planning/device.js';
import { TRACED_LENSES } from '../planning/lens/options.js';

/** Options of `attachFlares`. */
export interface HostOptions extends FlaresSettings, GuestOptions {
  /** The game's bitecs world. Default: a new one. */
  world?: World;
  /** Settings for each view, such as `horizon`. They override what is read from the engine. */
  view?: ViewOptions;
  /** The time in seconds, for fades. Default: the page's clock. */
  clock?: () => number;
  /** The most draw calls in a view for occluders that the engine draws. Past it, lights take turns. Default 256. */
  maxEngineDraws?: number;
}

const checkedElsewhere: Check = () => undefined;

/** Throws for an option that no adapter has. The core and the device check the values of theirs. */
export function checkHostOptions(options: HostOptions): void {
  checkOptions('attachFlares', options, {
    world: checkedElsewhere,
    view: checkedElsewhere,
    reducedResolution: isBoolean,
    plugins: checkThat(
      '[tracedLenses()], or empty',
      (list: GuestOptions['plugins']) =>
        Array.isArray(list) && list.every((plugin, i) => !i && plugin?.name === TRACED_LENSES),
    ),
    clock: isFunction,
    maxEngineDraws: integerIn(1, 4096),
    onProblem: isFunction,
    onError: isFunction,
    method: checkedElsewhere,
    flashLimit: checkedElsewhere,
    maxFlares: checkedElsewhere,
  });
}
