// A host is what draws the test game: one of our devices alone, or an engine with its adapter.
import { METHOD_NAMES } from '../../../../tools/src/scene/scene.js';
import { HAS_WEBGPU, within } from '../../../../tools/test/use-module.js';

const available = (...hosts: string[]) => hosts.filter((host) => HAS_WEBGPU || !host.endsWith('WebGPU'));

/** The game with no engine, on each device. */
export const DEVICES = available('plain', 'plain on WebGPU');

/** The game in each engine, on each of its back ends. */
export const ADAPTERS = available('three', 'babylon', "three's fallback", 'three on WebGPU', 'babylon on WebGPU');

export const HOSTS = [...DEVICES, ...ADAPTERS];

/** The methods that a host's device has. */
export const methodNamesOf = (host: string) =>
  METHOD_NAMES.filter((name) => name !== 'readback' || !host.endsWith('WebGPU'));

/** Matches what `measureWithEach` gives when every method finds `value`. */
export const inEachMethod = (host: string, value: number, tolerance = 0) =>
  Object.fromEntries(methodNamesOf(host).map((name) => [name, within(value, tolerance)]));
