import type { AbstractEngine, BaseTexture, Engine, InternalTexture } from '@babylonjs/core';
import type { DrawingDevice } from '../planning/device.js';
import { MAX_IMAGE_SIZE } from '../planning/image-sources.js';
import { setImage } from '../planning/images.js';
import { wrapMethod } from '../planning/wrap-method.js';

/** Babylon's formats that both of its back ends read back as they are sampled: its default, RGB and RGBA. */
const READABLE_FORMATS = [-1, 4, 5];

/** Nothing tells when a texture is rendered into, so such a one is read again after this many frames. */
const REREAD_FRAMES = 30;

/** The calls by which an engine writes into a texture. */
const WRITES = ['updateDynamicTexture', 'updateRawTexture', 'updateVideoTexture', 'updateTextureData'] as const;

/** Our copy of one of Babylon's textures. */
export interface TextureCopy {
  /** The name of its image on the device. */
  readonly image: string;
  /** Whether the device has the image, whether the texture has changed since, and whether it is being read. */
  hasImage: boolean;
  isStale: boolean;
  isReading: boolean;
  readAt: number;
  /** Why it cannot be copied. */
  fault: string | null;
}

/** Texels that were read back, with their top row first, as bytes, and within the size limit. */
function toImage(texels: ArrayLike<number>, width: number, height: number): ImageData {
  const step = Math.ceil(Math.max(width, height) / MAX_IMAGE_SIZE);
  const image = new ImageData(Math.ceil(width / step), Math.ceil(height / step));
  const scale = texels instanceof Float32Array ? 255 : 1;
  let to = 0;
  for (let y = height - 1; y >= 0; y -= step) {
    for (let x = 0; x < width; x += step)
      for (let i = 0; i < 4; i++) image.data[to++] = texels[(y * width + x) * 4 + i] * scale;
  }
  return image;
}

/** Copies the textures of `LensFlare`s to the device. It reads them back, so it need not know where they came from. */
export class FlareTextures {
  readonly #copies = new Map<InternalTexture, TextureCopy>();
  #stops: (() => void)[] = [];

  constructor(
    readonly engine: AbstractEngine,
    readonly device: DrawingDevice,
  ) {}

  #watch(): void {
    const noteWrite = (texels: InternalTexture | null, ..._rest: unknown[]): void => {
      const copy = texels && this.#copies.get(texels);
      if (copy) copy.isStale = true;
    };
    this.#stops = WRITES.filter((name) => name in this.engine).map((name) =>
      wrapMethod(this.engine as Engine, name, noteWrite),
    );
  }

  async #read(texture: BaseTexture, texels: InternalTexture, copy: TextureCopy): Promise<void> {
    // A read ends Babylon's pass, so it waits until the frame is over.
    await Promise.resolve();
    if (texture.getInternalTexture() !== texels) return;
    copy.isStale = false;
    const { width, height } = texels;
    const read = await texture.readPixels();
    if (!read) throw new Error('Babylon.js cannot read it back');
    if (this.#copies.get(texels) !== copy) return;
    setImage(this.device, copy.image, toImage(read as Uint8Array, width, height));
    copy.hasImage = true;
  }

  /** The copy of a texture, which is made or brought up to date in the background. Null while the texture loads. */
  copyOf(texture: BaseTexture): TextureCopy | null {
    const texels = texture.isReady() && texture.getInternalTexture();
    if (!texels) return null;
    if (!this.#stops.length) this.#watch();
    const copy = this.#copies.get(texels) ?? {
      image: `Babylon.js texture ${texels.uniqueId}`,
      hasImage: false,
      isStale: true,
      isReading: false,
      readAt: 0,
      fault: READABLE_FORMATS.includes(texels.format) ? null : 'it is compressed, or has fewer than three channels',
    };
    this.#copies.set(texels, copy);
    const { frameId } = this.engine;
    if (texture.isRenderTarget && frameId - copy.readAt > REREAD_FRAMES) copy.isStale = true;
    if (copy.isStale && !copy.isReading && !copy.fault) {
      Object.assign(copy, { isReading: true, readAt: frameId });
      void this.#read(texture, texels, copy)
        .catch((error: Error) => Object.assign(copy, { fault: error.message }))
        .finally(() => Object.assign(copy, { isReading: false }));
    }
    return copy;
  }

  /** Frees the copies of all textures but some. */
  keepOnly(textures: (BaseTexture | null)[]): void {
    const kept = new Set(textures.map((texture) => texture?.getInternalTexture()));
    for (const [texels, { image }] of this.#copies) {
      if (kept.has(texels)) continue;
      this.#copies.delete(texels);
      setImage(this.device, image, null);
    }
  }

  dispose(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#copies.clear();
  }
}
