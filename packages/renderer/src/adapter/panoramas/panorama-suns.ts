import type { PanoramaSun } from 'ecs-flare';
import { scanForSun } from 'ecs-flare/internal/panorama';
import type { SharedDevice } from '../../planning/device.js';
import type { LightState } from '../light-state.js';
import { PanoramaCopy, type PanoramaSource } from './panorama-copy.js';

/** An image that has changed during this many searches in a row, such as a video, is left alone for some frames after each. */
const RESTLESS_SEARCHES = 2;
const REST_FRAMES = 30;

const NO_SUN =
  "the scene's panorama shows no sun, so it gets no flare. It may be overcast. For a flare all the same, give one to a directional light.";

/**
 * Gives a panorama's texture as it is on the GPU now, or null if it is not there. `isFirst` is true at the start of a copy,
 * and only then may it be uploaded: later, that would bring back a texture that the game has disposed of.
 */
export type Locate = (isFirst: boolean) => PanoramaSource | null;

/** The search of one panorama for its sun, a step in each frame: first a copy, and then a scan of that. */
class Search {
  /** What the last one found; undefined before any has ended. */
  sun: PanoramaSun | null | undefined;
  /** The version that was last searched, or is now. */
  #version: unknown = NaN;
  /** The device's epoch when the copy began. A read does not outlive a lost GPU. */
  #epoch = 0;
  #copy: PanoramaCopy | null = null;
  #scan: ReturnType<typeof scanForSun> | null = null;
  /** True while the texture is not on the GPU. */
  #isStalled = false;
  #ceiling = Infinity;
  #outdatedInARow = 0;
  #restFrames = 0;

  get isRestless(): boolean {
    return this.#outdatedInARow >= RESTLESS_SEARCHES;
  }

  /** Takes one step, and returns whether a later frame will know more. */
  step(shared: SharedDevice, version: unknown, locate: Locate): boolean {
    if (this.#scan) this.#stepScan(this.#scan, version);
    else if (this.#copy || (version !== this.#version && --this.#restFrames < 0))
      return this.#stepCopy(shared, version, locate);
    return !!this.#scan || version !== this.#version;
  }

  /** Returns false while the texture is not on the GPU. The copy goes on if it comes back. */
  #stepCopy(shared: SharedDevice, version: unknown, locate: Locate): boolean {
    const { epoch } = shared.device;
    if (epoch !== this.#epoch || (this.#isStalled && version !== this.#version)) {
      this.#copy = null;
      this.#version = NaN;
    }
    const source = locate(!this.#copy);
    this.#isStalled = !source;
    if (!source) return false;
    if (!this.#copy) {
      this.#copy = new PanoramaCopy(source);
      this.#version = version;
      this.#epoch = epoch;
      this.#ceiling = source.ceiling ?? Infinity;
    }
    if (this.#copy.advance(shared, source)) {
      const { data, width, height } = this.#copy;
      this.#scan = scanForSun({ data, width, height }, true);
      this.#copy = null;
    }
    return true;
  }

  #stepScan(scan: ReturnType<typeof scanForSun>, version: unknown): void {
    const { done, value: sun } = scan.next();
    if (!done) return;
    this.#scan = null;
    // A sun that the format has clipped is at least a usual one.
    this.sun =
      sun && sun.peak > this.#ceiling * 0.95 ? { ...sun, intensity: Math.max(sun.intensity, 1) } : (sun ?? null);
    this.#outdatedInARow = version === this.#version ? 0 : this.#outdatedInARow + 1;
    this.#restFrames = this.isRestless ? REST_FRAMES : 0;
  }
}

/** Finds the suns in an engine's panoramas, and keeps each for as long as its texture lives. */
export class PanoramaSuns {
  readonly #searches = new WeakMap<object, Search>();

  constructor(readonly shared: SharedDevice) {}

  /**
   * Makes `state` the sun of a texture, in the panorama's own axes, and returns that sun. Null if it has none, and undefined
   * while that is not known. A texture that changes keeps its last sun until the next is found.
   */
  read(state: LightState, texture: object, version: unknown, locate: Locate): PanoramaSun | null | undefined {
    const search = this.#searches.get(texture) ?? new Search();
    this.#searches.set(texture, search);
    const isWaiting = search.step(this.shared, version, locate);
    const { sun } = search;
    state.isWaiting ||= isWaiting;
    state.isSearching ||= isWaiting && !search.isRestless;
    state.advice = sun === null && !isWaiting ? NO_SUN : null;
    if (!sun) return sun;
    state.type = 'directional';
    state.angularDiameterDeg = sun.angularDiameterDeg;
    state.intensity = sun.intensity;
    for (let i = 0; i < 3; i++) {
      state.toLight[i] = sun.toLight[i];
      state.color[i] = sun.color[i];
      state.position[i] = 0;
    }
    return sun;
  }
}
