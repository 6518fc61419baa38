// This folder has faults that users have met in other lens flares. Cases 4, 8, 19 and 22 need more than the shared
// game, and are in the folders beside it. Case 23 is a test of the core.
import { METHOD_NAMES } from '../../../../tools/src/scene/scene.js';
import { HAS_WEBGPU, within } from '../../../../tools/test/use-module.js';

/** Each case runs in each of these. The other drivers have no WebGPU. */
export const HOSTS = [
  'plain',
  'three',
  'babylon',
  "three's fallback",
  ...(HAS_WEBGPU ? ['plain on WebGPU', 'three on WebGPU', 'babylon on WebGPU'] : []),
];

/** The methods that a host's device has. */
export const methodNamesOf = (host: string) =>
  METHOD_NAMES.filter((name) => name !== 'readback' || !host.endsWith('WebGPU'));

/** Matches what `measureWithEach` gives when every method finds `value`. */
export const inEachMethod = (host: string, value: number, tolerance = 0) =>
  Object.fromEntries(methodNamesOf(host).map((name) => [name, within(value, tolerance)]));
