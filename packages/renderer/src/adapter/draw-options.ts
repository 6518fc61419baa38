import { checkOptions, oneOf } from 'ecs-flare/internal';
import type { DrawOptions } from './attached-flares.js';

/** Throws unless the options of `draw`, or of a pass, are right. `caller` is the name that the error gives. */
export const checkDrawOptions = (caller: string, options: DrawOptions): void =>
  checkOptions(caller, options, { output: oneOf('srgb', 'linear') });
