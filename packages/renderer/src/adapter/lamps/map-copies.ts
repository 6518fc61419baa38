import type { EmissiveMap } from 'ecs-flare/lamps';
import type { SharedDevice } from '../../planning/device.js';
import type { MapSource } from './lamp-reader.js';

/** A larger map is copied at this size. A lamp of two texels in 2,048 still shows. */
const MAX_SIZE = 1024;

/** A copy comes in bands of at most this many texels, one at a time, since taking 4 MB from the GPU would use up a frame. */
const BAND_TEXELS = 2 ** 17;

/** The weights that ask for all channels as they are. */
const WHOLE_COLOR = [0, 0, 0, 0];

/** A copy is kept for this many frames after its last use, since the meshes of a model share their maps. */
const KEEP_FRAMES = 120;

interface Copy {
  version: unknown;
  /** That of the device when it was asked for. A read does not outlive a lost GPU. */
  epoch: number;
  map: EmissiveMap & { data: Uint8Array };
  /** How many of its rows have been asked for, and how many have come. */
  askedRows: number;
  rows: number;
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
    const { frameNumber } = this.clock;
    const { epoch } = this.shared.device;
    let copy = this.#copies.get(map);
    const isCurrent = copy && (copy.version === version || copy.askedAt > since);
    if (!copy || !isCurrent || (copy.rows < copy.map.height && copy.epoch !== epoch)) {
      const [width, height] = [size.width, size.height].map((texels) => Math.min(texels, MAX_SIZE));
      const empty = { data: new Uint8Array(width * height * 4), width, height, isSrgb, wrapU, wrapV };
      copy = { version, epoch, map: empty, askedRows: 0, rows: 0, askedAt: frameNumber, usedAt: -1 };
      this.#copies.set(map, copy);
    }
    if (copy.rows < copy.map.height && copy.usedAt !== frameNumber) this.#advance(copy, texture);
    copy.usedAt = frameNumber;
    return copy.rows < copy.map.height ? null : copy.map;
  }

  /** Takes the band that was asked for if it has come, and then asks for the next. */
  #advance(copy: Copy, texture: object): void {
    const { shared } = this;
    const { data, width, height: wholeHeight } = copy.map;
    shared.borrow(() => {
      shared.collectTextures();
      const firstRow = copy.rows;
      const height = Math.min(Math.floor(BAND_TEXELS / width), wholeHeight - firstRow);
      if (copy.askedRows > firstRow || !height) return;
      const done = (bytes: Uint8Array): void => {
        data.set(bytes, firstRow * width * 4);
        copy.rows += height;
      };
      const band = { firstRow, wholeHeight };
      if (shared.readTexture({ texture, width, height, band, channels: WHOLE_COLOR, done })) copy.askedRows += height;
    });
  }

  /** Frees those that are out of use. */
  evict(): void {
    for (const [map, { usedAt }] of this.#copies)
      if (usedAt < this.clock.frameNumber - KEEP_FRAMES) this.#copies.delete(map);
  }
}
