import { createFlare, type FlareElement } from 'ecs-flare';
import type { Texture } from 'three';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import { StandInFlares } from '../adapter/stand-in.js';
import type { DrawingDevice } from '../planning/device.js';
import { MAX_IMAGE_SIZE } from '../planning/image-sources.js';
import { setImage } from '../planning/images.js';
import { Signature } from '../planning/signature.js';
import { hasSrgbTransfer } from './color-space.js';
import type { LensflareElement } from './lensflare-element.js';

/** A texture's image with its top row first, and within the size limit. */
function imageOf(texture: Texture): TexImageSource {
  const image = texture.image as HTMLCanvasElement & { data?: ArrayLike<number> };
  const { width, height } = image;
  if (image.data && !(image.data.length === width * height * 4 && (image.data as Uint8Array).BYTES_PER_ELEMENT === 1)) {
    throw new Error('its data is not RGBA bytes');
  }
  if ('isCompressedTexture' in texture) throw new Error('it is compressed');
  const source = image.data ? new OffscreenCanvas(width, height) : image;
  if (image.data) {
    const pixels = new ImageData(Uint8ClampedArray.from(image.data), width, height);
    (source as OffscreenCanvas).getContext('2d')?.putImageData(pixels, 0, 0);
  }
  const shrink = Math.min(1, MAX_IMAGE_SIZE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.floor(width * shrink) || 1, Math.floor(height * shrink) || 1);
  const context = canvas.getContext('2d');
  // WebGL ignores flipY for an ImageBitmap.
  if (!texture.flipY || source instanceof ImageBitmap) context?.setTransform(1, 0, 0, -1, 0, canvas.height);
  context?.drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** Turns `Lensflare` objects into flares that draw as the original does. */
export class LensflareReader {
  readonly #device: DrawingDevice;
  readonly #known = new WeakMap<object, { signature: Signature; options: HostFlareOptions | null }>();
  readonly #uploaded = new WeakMap<Texture, { version: number; usable: boolean }>();
  readonly #flares = new StandInFlares(createFlare);

  constructor(device: DrawingDevice) {
    this.#device = device;
  }

  #upload(texture: Texture): boolean {
    const known = this.#uploaded.get(texture);
    if (known?.version === texture.version) return known.usable;
    if (!texture.version || !texture.image) return false;
    const state = { version: texture.version, usable: false };
    this.#uploaded.set(texture, state);
    try {
      setImage(this.#device, texture.uuid, imageOf(texture));
      state.usable = true;
    } catch (error) {
      this.#device.onError(
        new Error(`ecs-flare: the Lensflare texture "${texture.name}" is left out: ${(error as Error).message}.`),
      );
    }
    return state.usable;
  }

  #toElement(
    { texture, size, distance, color: given }: LensflareElement,
    pixelRatio: number,
    isMesh: boolean,
  ): FlareElement[] {
    if (!texture || !this.#upload(texture)) return [];
    // The original of WebGPURenderer takes a colour for sRGB once more.
    const color = isMesh ? given.clone().convertSRGBToLinear() : given;
    const side = Math.abs(size) / pixelRatio;
    return [
      {
        kind: 'image',
        image: texture.uuid,
        colorSpace: hasSrgbTransfer(texture.colorSpace) ? 'srgb' : 'linear',
        colorManaged: false,
        blend: 'add',
        position: distance * 2,
        size: [side, side],
        sizeUnit: 'pixels',
        tint: [color.r, color.g, color.b],
      },
    ];
  }

  /** The options of a `Lensflare`'s flare: the same object until one of its elements changes. */
  read(lensflare: { elements: LensflareElement[] }, pixelRatio: number): HostFlareOptions | null {
    const known = this.#known.get(lensflare) ?? { signature: new Signature(), options: null };
    this.#known.set(lensflare, known);
    const signature = known.signature.add(pixelRatio);
    for (const { texture, size, distance, color } of lensflare.elements) {
      signature.add(texture).add(texture?.version).add(size).add(distance).add(color.r).add(color.g).add(color.b);
    }
    if (!signature.changed()) return known.options;
    const elements = lensflare.elements.flatMap((element) =>
      this.#toElement(element, pixelRatio, 'isLensflareMesh' in lensflare),
    );
    try {
      const fades = { offScreenMargin: 0, edgeFade: 0.03, followVisiblePart: 0 };
      known.options = this.#flares.optionsOf({ version: 1, ...fades, elements });
    } catch (error) {
      known.options = null;
      this.#device.onError(error as Error);
    }
    return known.options;
  }
}
