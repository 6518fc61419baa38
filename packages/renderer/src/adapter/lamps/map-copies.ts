import type { EmissiveMap } from 'ecs-flare/lamps';
import type { SharedDevice } from '../../planning/device.js';
import type { MapSource } from './lamp-reader.js';

/** A larger map is copied at this size. A lamp of two texels in 2,048 still shows. */
const MAX_SIZE = 1024;

/** The weights that ask for all channels as they are. */
const WHOLE_COLOR = [0, 0, 0, 0];

/** A copy is kept for this many frames after its last use, since the meshes of a model share their maps. */
const KEEP_FRAMES = 120;

interface Copy {
  version: unknown;
  /** That of the device when it was asked for. A read does not outlive a lost GPU. */
  epoch: number;
  map: EmissiveMap | null;
  /** Frame numbers. */
  askedAt: number;
  usedAt: number;
}

/** Copies of emissive maps. They are read from the GPU, without waiting, which works alike for any image and compression. */
export class MapCopies {
  readonly #copies = new Map<object, Copy>();

  constructor(
    readonly shared: SharedDevice,
    readonly clock: { readonly frameNumber: number },
  ) {}

  /**
   * One version of an engine's map, or null until it has arrived. A copy from after frame `since` does as well, or else the
   * searches of two meshes under one video would each replace the other's for ever.
   */
  get(map: object, version: unknown, since: number, source: MapSource): EmissiveMap | null {
    const { texture, isSrgb, wrapU, wrapV, ...size } = source;
    const { shared } = this;
    const { frameNumber } = this.clock;
    const { epoch } = shared.device;
    const known = this.#copies.get(map);
    if (known && (known.version === version || known.askedAt > since) && (known.map || known.epoch === epoch)) {
      if (!known.map) shared.borrow(() => shared.collectTextures());
      known.usedAt = frameNumber;
      return known.map;
    }
    const [width, height] = [size.width, size.height].map((texels) => Math.min(texels, MAX_SIZE));
    const copy: Copy = { version, epoch, map: null, askedAt: frameNumber, usedAt: frameNumber };
    const done = (data: Uint8Array): void => {
      copy.map = { data, width, height, isSrgb, wrapU, wrapV };
    };
    shared.borrow(() => {
      shared.collectTextures();
      if (shared.readTexture({ texture, width, height, channels: WHOLE_COLOR, done })) this.#copies.set(map, copy);
    });
    return null;
  }

  /** Frees those that are out of use. */
  evict(): void {
    for (const [map, { usedAt }] of this.#copies)
      if (usedAt < this.clock.frameNumber - KEEP_FRAMES) this.#copies.delete(map);
  }
}
