import type { Panorama } from 'ecs-flare';
import type { PanoramaRead, SharedDevice } from '../../planning/device.js';

/** The widest copy of an equirectangular image and of a cube's face. Both have texels of about 0.2°. */
const MAX_WIDTH = 2048;
const MAX_FACE_WIDTH = 512;

/** A copy comes in bands of at most this many texels, so that no frame takes much from the GPU. */
const BAND_TEXELS = 2 ** 17;
const MAX_BANDS_UNDER_WAY = 2;

/** The region of a cube map's face, and of an image whose first row is its top. */
export const WHOLE_TEXTURE: readonly number[] = [0, 0, 1, 1];

/** The region of an image that has its top at v = 1. */
export const TOP_AT_ONE: readonly number[] = [0, 1, 1, -1];

/** An engine's texture, and where a panorama lies in it. */
export interface PanoramaSource
  extends Pick<PanoramaRead, 'texture' | 'encoding'>,
    Partial<Pick<PanoramaRead, 'repeats'>> {
  /** Of the whole texture, or of a cube map's face, in texels. 0 if the engine no longer knows. */
  width: number;
  height: number;
  /** In a 2D texture, the region of an equirectangular image or those of six faces. Null for a cube map. */
  regions: readonly (readonly number[])[] | null;
  /** The light at which its format clips, if that is over 1. */
  ceiling?: number;
}

/** Divides a length by the least whole number that brings it to `most` or under. */
const shrink = (texels: number, most: number): number => (texels ? Math.ceil(texels / Math.ceil(texels / most)) : most);

/** A small RGBE copy of a panorama. It is read from the GPU without waiting, which works alike for any image and compression. */
export class PanoramaCopy implements Panorama {
  readonly data: Uint8Array | Uint8Array[];
  readonly width: number;
  readonly height: number;
  readonly #faces: Uint8Array[];
  /** How many rows of all faces have been asked for, and how many bands are on their way. */
  #askedRows = 0;
  #underWay = 0;

  constructor({ width, height, regions }: PanoramaSource) {
    const isCube = regions?.length !== 1;
    const [, , uSpan, vSpan] = regions?.[0] ?? WHOLE_TEXTURE;
    this.width = shrink(Math.round(width * Math.abs(uSpan)), isCube ? MAX_FACE_WIDTH : MAX_WIDTH);
    this.height = isCube ? this.width : shrink(Math.round(height * Math.abs(vSpan)), MAX_WIDTH / 2);
    this.#faces = Array.from({ length: isCube ? 6 : 1 }, () => new Uint8Array(this.width * this.height * 4));
    this.data = isCube ? this.#faces : this.#faces[0];
  }

  /** Takes the bands that have come, and asks for another. Returns true once the copy is whole. */
  advance(shared: SharedDevice, source: PanoramaSource): boolean {
    const rows = this.height * this.#faces.length;
    shared.borrow(() => {
      shared.collectTextures();
      if (this.#askedRows < rows && this.#underWay < MAX_BANDS_UNDER_WAY) this.#ask(shared, source);
    });
    return this.#askedRows === rows && !this.#underWay;
  }

  #ask(shared: SharedDevice, { texture, regions, encoding, repeats = [0, 0] }: PanoramaSource): void {
    const { width, height: wholeHeight } = this;
    const index = Math.floor(this.#askedRows / wholeHeight);
    const firstRow = this.#askedRows % wholeHeight;
    const height = Math.min(Math.floor(BAND_TEXELS / width), wholeHeight - firstRow);
    const done = (bytes: Uint8Array): void => {
      this.#faces[index].set(bytes, firstRow * width * 4);
      this.#underWay--;
    };
    const place = {
      face: regions ? -1 : index,
      region: regions?.[index] ?? WHOLE_TEXTURE,
      band: { firstRow, wholeHeight },
    };
    if (!shared.readPanorama({ texture, width, height, ...place, repeats, encoding, done })) return;
    this.#askedRows += height;
    this.#underWay++;
  }
}
