// This folder has faults that users have met in other lens flares. Cases 4, 8, 19 and 22 need more than the shared
// game, and are in the folders beside it. Case 23 is a test of the core.
import { METHOD_NAMES } from '../../../../tools/src/scene/scene.js';
import { within } from '../../../../tools/test/use-module.js';

/** Each case runs in each of these. */
export const HOSTS = ['plain', 'three', 'babylon'];

/** Matches what `measureWithEach` gives when every method finds `value`. */
export const inEachMethod = (value: number, tolerance = 0) =>
  Object.fromEntries(METHOD_NAMES.map((name) => [name, within(value, tolerance)]));
