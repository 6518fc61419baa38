import {
  type AlphaMask,
  type AlphaMaskOptions,
  createAlphaMask,
  type Flares,
  freeAlphaMask,
  updateAlphaMask,
} from 'ecs-flare';
import type { SharedDevice } from '../planning/device.js';

/** An engine's texture whose alpha cuts or thins an occluder. */
export interface AlphaSource {
  /** As the device's own type. */
  texture: object;
  width: number;
  height: number;
  /** Changes with the contents. */
  version: unknown;
  /** As in `TextureRead`. The same array each time. */
  channels: readonly number[];
  wrapU: AlphaMaskOptions['wrapU'];
  wrapV: AlphaMaskOptions['wrapV'];
  smooth: boolean;
}

interface Entry extends Pick<AlphaSource, 'wrapU' | 'wrapV' | 'smooth'> {
  mask: AlphaMask | null;
  /** The version that the mask shows, the one that is on its way, and the one that the texture had when last seen. */
  shown: unknown;
  asked: unknown;
  seen: unknown;
  /** The device's epoch when it was asked for. */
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
  /** True if the last walk has had to do without a mask, or with an old one, so that a later frame will know more. */
  isWaiting = false;
  readonly #entries = new Map<object, Map<readonly number[], Entry>>();
  readonly #wanted = new Map<Entry, AlphaSource>();
  readonly #flares: Flares;
  readonly #shared: SharedDevice;

  constructor(flares: Flares, shared: SharedDevice) {
    this.#flares = flares;
    this.#shared = shared;
  }

  beginWalk(): void {
    this.isWaiting = false;
  }

  /**
   * The mask of some channels of an engine's texture, or null until its first copy has arrived. With `exact`, also null
   * while the copy is behind the texture; one that changes in each frame is then never read.
   */
  get(texture: object, source: AlphaSource, exact: boolean): AlphaMask | null {
    const byChannels = this.#entries.get(texture) ?? new Map<readonly number[], Entry>();
    const { version, channels, wrapU, wrapV, smooth } = source;
    const entry = byChannels.get(channels) ?? {
      wrapU,
      wrapV,
      smooth,
      mask: null,
      shown: null,
      asked: null,
      seen: version,
      epoch: -1,
      usedAt: -1,
    };
    this.#entries.set(texture, byChannels.set(channels, entry));
    if (entry.wrapU !== wrapU || entry.wrapV !== wrapV || entry.smooth !== smooth)
      Object.assign(entry, { wrapU, wrapV, smooth, shown: null, asked: null });
    const isAsked = entry.asked === version && entry.epoch === this.#shared.device.epoch;
    if (entry.usedAt !== this.#flares.clock.frameNumber) {
      if (entry.shown !== version && !isAsked && (!exact || entry.seen === version)) this.#wanted.set(entry, source);
      entry.seen = version;
    }
    entry.usedAt = this.#flares.clock.frameNumber;
    this.isWaiting ||= !exact && entry.shown !== version;
    return exact && entry.shown !== version ? null : entry.mask;
  }

  /** Takes the copies that have arrived, and starts those that are wanted. Call it inside the shared device's `borrow`. */
  exchange(): void {
    this.#shared.collectTextures();
    if (!this.#wanted.size) return;
    for (const [entry, source] of this.#wanted) this.#startRead(entry, source);
    this.#wanted.clear();
  }

  #startRead(entry: Entry, { texture, channels, version, ...size }: AlphaSource): void {
    const [width, height] = [size.width, size.height].map((texels) => Math.min(texels, MAX_SIZE));
    const done = (data: Uint8Array): void => {
      if (entry.usedAt < 0) return;
      const { wrapU, wrapV, smooth } = entry;
      const options = { width, height, wrapU, wrapV, smooth, data };
      if (entry.mask) updateAlphaMask(this.#flares, entry.mask, options);
      else entry.mask = createAlphaMask(this.#flares, options);
      entry.shown = version;
    };
    if (!this.#shared.readTexture({ texture, width, height, channels, done })) return;
    entry.asked = version;
    entry.epoch = this.#shared.device.epoch;
  }

  /** Frees the masks that were last used before a frame. */
  evict(before: number): void {
    for (const [texture, byChannels] of this.#entries) {
      for (const [channels, entry] of byChannels) {
        if (entry.usedAt >= before || entry.mask?.users.size) continue;
        if (entry.mask) freeAlphaMask(this.#flares, entry.mask);
        entry.usedAt = -1;
        byChannels.delete(channels);
      }
      if (!byChannels.size) this.#entries.delete(texture);
    }
  }
}
