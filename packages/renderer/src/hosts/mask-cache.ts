import {
  type AlphaMask,
  type AlphaMaskOptions,
  createAlphaMask,
  type Flares,
  freeAlphaMask,
  updateAlphaMask,
} from 'ecs-flare';
import type { GuestDevice } from '../planning/device.js';

/** An engine's texture whose alpha cuts or thins an occluder. */
export interface AlphaSource {
  /** As the device's own type. */
  texture: object;
  width: number;
  height: number;
  /** Changes with the contents. */
  version: unknown;
  /** Weights of r, g, b and a. */
  channels: readonly number[];
  wrapU: AlphaMaskOptions['wrapU'];
  wrapV: AlphaMaskOptions['wrapV'];
  smooth: boolean;
}

interface Entry {
  mask: AlphaMask | null;
  /** The version that was last asked for, and the device's epoch then. */
  version: unknown;
  epoch: number;
  usedAt: number;
}

/** A sun map has 32 texels across, so a larger mask adds nothing. */
const MAX_SIZE = 512;

/**
 * Alpha masks from an engine's textures. They are read from the GPU, without waiting, because that works alike for
 * images, canvases, videos and compressed textures, and for engines that do not keep the source.
 */
export class MaskCache {
  readonly #entries = new Map<object, Entry>();
  readonly #flares: Flares;
  readonly #guest: GuestDevice;

  constructor(flares: Flares, guest: GuestDevice) {
    this.#flares = flares;
    this.#guest = guest;
  }

  /** The mask of an engine's texture, or null until its first copy has arrived. */
  get(key: object, source: AlphaSource): AlphaMask | null {
    const entry = this.#entries.get(key) ?? { mask: null, version: null, epoch: -1, usedAt: 0 };
    this.#entries.set(key, entry);
    entry.usedAt = this.#flares.clock.frameNumber;
    if (entry.version !== source.version || entry.epoch !== this.#guest.device.epoch) this.#startRead(entry, source);
    return entry.mask;
  }

  #startRead(entry: Entry, { texture, channels, version, wrapU, wrapV, smooth, ...size }: AlphaSource): void {
    const [width, height] = [size.width, size.height].map((texels) => Math.min(texels, MAX_SIZE));
    const done = (data: Uint8Array): void => {
      if (entry.usedAt < 0) return;
      const options = { width, height, wrapU, wrapV, smooth, data };
      if (entry.mask) updateAlphaMask(this.#flares, entry.mask, options);
      else entry.mask = createAlphaMask(this.#flares, options);
    };
    if (!this.#guest.readAlpha({ texture, width, height, channels, done })) return;
    entry.version = version;
    entry.epoch = this.#guest.device.epoch;
  }

  /** Frees the masks that were last used before a frame. */
  evict(before: number): void {
    for (const [key, entry] of this.#entries) {
      if (entry.usedAt >= before) continue;
      if (entry.mask) freeAlphaMask(this.#flares, entry.mask);
      entry.usedAt = -1;
      this.#entries.delete(key);
    }
  }
}
